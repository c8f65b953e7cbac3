import { streams } from '../tables/streams.js';

const EVERY_MS = 200;

/** Runs `work`, showing its count of rows on one line of the terminal, if there is one. */
export async function withProgress(
  fractionDone: () => number | undefined,
  wanted: boolean,
  work: (advance: (rows: number) => void) => Promise<void>,
): Promise<void> {
  const { stderr } = streams();
  let total = 0;
  let last = Date.now();
  let shown = false;
  try {
    await work((rows) => {
      total += rows;
      if (!wanted || !stderr.isTTY || Date.now() - last < EVERY_MS) return;
      const fraction = fractionDone();
      stderr.write(
        `\r${total.toLocaleString('en')} rows${fraction === undefined ? '' : `, ${Math.floor(100 * fraction)}%`}`,
      );
      [last, shown] = [Date.now(), true];
    });
  } finally {
    if (shown) stderr.write('\r\x1b[K');
  }
}
