import fs from 'node:fs';
import { Refusal } from './refusal.js';

/** A regular file, open for reading in pieces. */
export interface KernelFile {
  /** Its real, absolute path. */
  path: string;
  size: number;
  /** Changes when the contents do. */
  version: string;
  /** Fewer than `length` bytes come back only at the end of the file. */
  read(position: number, length: number): Buffer;
}

export function withKernelFile<T>(name: string, use: (file: KernelFile) => T): T {
  if (name === '') throw new Refusal('SPICE(EMPTYSTRING)', 'the file name is empty.');
  const path = fs.realpathSync.native(name);
  // Asked before opening, which would wait for ever on a pipe.
  const stats = fs.statSync(path);
  if (stats.isDirectory())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a folder (directory), not a file.');
  if (!stats.isFile())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a device, pipe or socket, not a regular file.');
  if (stats.size === 0) throw new Refusal('SPICE(NOTAKERNEL)', 'it is empty (0 bytes).');
  const descriptor = fs.openSync(path, 'r');
  try {
    return use({
      path,
      size: stats.size,
      version: [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(),
      read(position, length) {
        const bytes = Buffer.allocUnsafe(length);
        let filled = 0;
        for (let got = 1; got > 0 && filled < length; filled += got) {
          got = fs.readSync(descriptor, bytes, filled, length - filled, position + filled);
        }
        return bytes.subarray(0, filled);
      },
    });
  } finally {
    fs.closeSync(descriptor);
  }
}
