// What a downloaded file holds.
import { checkKernel } from '../../kernels/check.js';
import { latin1 } from '../../formats/bytes.js';
import { identify, impostor } from '../../formats/identify.js';
import { withKernelFile } from '../../kernels/kernel-file.js';
import { Refusal } from '../../formats/refusal.js';
import { listedFiles } from '../../kernels/meta-kernel.js';
import { nodeHost } from '../files/host.js';
import { Setback } from './errors.js';

const BINARY = /\.(bsp|bc|bpc|bds|be[seph]|bdb)$/i;

const headOf = (file: string): Uint8Array =>
  withKernelFile(nodeHost, { name: file }, (open) => open.read(0, 1024));

function check(file: string, name: string): void {
  const head = headOf(file);
  const isText = identify(head) === 'text';
  const suspicion = isText && impostor(head);
  if (suspicion) throw suspicion;
  if (isText && BINARY.test(name))
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is text, not a binary kernel.');
  const mayBeEmpty = /^KPL\/|\\begintext/.test(latin1(head));
  const { doubts, type, directions } = checkKernel(
    nodeHost,
    { name: file },
    { anyType: true, mayBeEmpty },
  );
  if (doubts?.includes('may be cut off')) throw new Refusal('SPICE(DAMAGEDKERNEL)', doubts);
  if (type === 'META') listedFiles(directions, () => undefined);
}

/** Refuses what `furnsh` would, and text that seems cut off. `name` is the one on the server. */
export function refuseUnlessKernel(file: string, name: string): void {
  try {
    check(file, name);
  } catch (error) {
    throw error instanceof Refusal
      ? new Setback(`${error.message} To have it all the same, give its SHA-256.`)
      : error;
  }
}

/** A meta-kernel's entries, with their symbols replaced. Nothing for another file. */
export function entriesOf(file: string): string[] | undefined {
  const lists = withKernelFile(nodeHost, { name: file }, (open) => {
    if (/^(DA[FS]|NAIF)\//.test(latin1(open.read(0, 8))) || open.size > 2 ** 26) return false;
    const { buffer, byteOffset, length } = open.read(0, open.size);
    // Without its NULs, UTF-16 text can be searched as ASCII.
    return Buffer.from(buffer, byteOffset, length)
      .toString('latin1')
      .replaceAll('\0', '')
      .includes('KERNELS_TO_LOAD');
  });
  const kernel = lists ? checkKernel(nodeHost, { name: file }, { mayBeEmpty: true }) : undefined;
  return kernel?.type === 'META' ? listedFiles(kernel.directions, () => undefined) : undefined;
}
