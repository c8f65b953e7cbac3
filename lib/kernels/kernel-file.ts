import fs from 'node:fs';
import type { KernelFile } from '../formats/kernel-file.js';
import { realPath } from '../node/files/paths.js';
import { Refusal } from '../formats/refusal.js';
import { digest, memoryKey, type Source } from './source.js';

const empty = (): Refusal => new Refusal('SPICE(NOTAKERNEL)', 'it is empty (0 bytes).');

export function withKernelFile<T>({ name, bytes }: Source, use: (file: KernelFile) => T): T {
  if (!bytes) return withFileOnDisk(name, use);
  if (bytes.length === 0) throw empty();
  return use({
    path: memoryKey(name),
    size: bytes.length,
    version: digest(bytes),
    read: (position, length) => bytes.subarray(position, position + length),
  });
}

function withFileOnDisk<T>(name: string, use: (file: KernelFile) => T): T {
  if (name === '') throw new Refusal('SPICE(EMPTYSTRING)', 'the file name is empty.');
  // CSPICE drops the spaces that end a name.
  const trimmed = name.endsWith(' ') && !fs.existsSync(name) ? name.trimEnd() : name;
  const path = realPath(trimmed);
  // Asked before opening, which would wait for ever on a pipe.
  const stats = fs.statSync(path);
  if (stats.isDirectory())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a folder (directory), not a file.');
  if (!stats.isFile())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a device, pipe or socket, not a regular file.');
  if (stats.size === 0) throw empty();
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
