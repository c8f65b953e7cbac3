// Node's files, hashes and warnings, for the code that loads kernels.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { KernelFile } from '../../formats/kernel-file.js';
import { emptyFile, Refusal } from '../../formats/refusal.js';
import type { Host } from '../../kernels/host.js';
import { realPath } from './paths.js';

function withFile<T>(name: string, use: (file: KernelFile) => T): T {
  const real = realPath(name);
  // Asked before opening, which would wait for ever on a pipe.
  const stats = fs.statSync(real);
  if (stats.isDirectory())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a folder (directory), not a file.');
  if (!stats.isFile())
    throw new Refusal('SPICE(NOTAKERNEL)', 'it is a device, pipe or socket, not a regular file.');
  if (stats.size === 0) throw emptyFile();
  const descriptor = fs.openSync(real, 'r');
  try {
    return use({
      path: real,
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

function refusalFor(error: unknown): Refusal | undefined {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return undefined;
  if (code !== 'ENOENT' && code !== 'ENOTDIR') return new Refusal('SPICE(FILEOPENFAILED)', message);
  const cause = `there is no such file (the working directory is ${process.cwd()}).`;
  return new Refusal('SPICE(NOSUCHFILE)', cause);
}

function realPathOf(name: string): string {
  for (const [existing, rest] of [
    [name, ''],
    [path.dirname(name), path.basename(name)],
  ]) {
    if (fs.existsSync(existing)) return path.join(realPath(existing), rest);
  }
  return path.isAbsolute(name) ? path.normalize(name) : '';
}

export const nodeHost: Host = {
  files: {
    withFile,
    refusalFor,
    exists: (name) => fs.existsSync(name),
    realPathOf,
    pathOfUrl: (url) => fileURLToPath(url),
    folderOf: (name) => path.dirname(name),
    // Not path.join, which would fold a ".." that follows a symbolic link.
    pathFrom: (folder, entry) => (path.isAbsolute(entry) ? entry : folder + path.sep + entry),
  },
  sha256: (bytes) => createHash('sha256').update(bytes).digest('hex'),
  warn: (warning) => process.emitWarning(warning, { code: 'NODE_CSPICE_KERNEL' }),
};
