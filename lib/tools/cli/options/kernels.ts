import { requireAddon } from '../../../addon/load.js';
import { furnsh, loadLeapSeconds } from '../../../api.js';

export const KERNEL_OPTION = {
  kernel: {
    value: 'FILE',
    multiple: true,
    help: 'a kernel or meta-kernel to load; may be repeated',
  },
} as const;

/** The user's own leap seconds come later, and so take priority. */
export function loadKernels(files: string[] = []): void {
  requireAddon('This command');
  loadLeapSeconds();
  furnsh(files);
}
