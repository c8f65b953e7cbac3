// The host for places without files, such as a browser. Kernels come as bytes there.
import { Refusal } from '../formats/refusal.js';
import type { Host } from './host.js';
import { sha256 } from './sha256.js';

export const portableHost: Host = {
  files: {
    withFile() {
      throw new Refusal(
        'SPICE(NOTSUPPORTED)',
        "there are no files here. Give the kernel's bytes in place of its path.",
      );
    },
    refusalFor: () => undefined,
    exists: () => false,
    realPathOf: () => '',
    pathOfUrl: (url) => url,
    folderOf: () => '',
    pathFrom: (_, entry) => entry,
  },
  sha256,
  warn: (warning) => console.warn(warning),
};
