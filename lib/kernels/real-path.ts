import fs from 'node:fs';

/** The one path of a file that exists, with its links followed and in the case that it has on disk. */
export function realPath(file: string): string {
  if (process.platform !== 'win32') return fs.realpathSync.native(file);
  try {
    if (!/[ .](\\|$)/.test(file)) return fs.realpathSync.native(file);
  } catch {
    // The system's own way fails on some drives and long paths, and can lose a final space or dot.
  }
  return fs.realpathSync(file);
}
