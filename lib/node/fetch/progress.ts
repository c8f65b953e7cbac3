import type { FetchProgress } from './types.js';

const EVERY_MS = 100;
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** One line on standard error, if that is a terminal. */
export function terminalProgress(): {
  onProgress: (progress: FetchProgress) => void;
  clear: () => void;
} {
  let shownAt = 0;
  return {
    onProgress({ url, received, total }) {
      if (!process.stderr.isTTY || Date.now() - shownAt < EVERY_MS) return;
      shownAt = Date.now();
      const of = total
        ? ` of ${megabytes(total)} MB, ${Math.floor((100 * received) / total)}%`
        : ' MB';
      process.stderr.write(
        `\r\x1b[K${url.split('/').at(-1)!.slice(-40)}: ${megabytes(received)}${of}`,
      );
    },
    clear: () => void (shownAt && process.stderr.write('\r\x1b[K')),
  };
}
