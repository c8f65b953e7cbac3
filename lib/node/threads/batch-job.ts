// Shares a batch's rows among the threads, in parts that each take a moment.
import type { Outcome } from './jobs.js';
import { received, type Reply } from './messages.js';
import type { Ask, Job } from './scheduler.js';
import type { Output, Split } from './split.js';

const FEWEST_ROWS = 8;
// Long enough to hide the cost of a message, and short enough to abort or to let others in.
const MILLISECONDS_A_PART = 20;
// What the main thread copies in well under a millisecond. A string counts as many numbers.
const [MOST_NUMBERS, NUMBERS_IN_TEXT] = [2 ** 18, 50];

export class BatchJob implements Job {
  private next = 0;
  private done = 0;
  private running = 0;
  private size = FEWEST_ROWS;
  private readonly mostRows: number;
  private failure?: { row: number; error: unknown };

  constructor(
    private readonly split: Split,
    private readonly outcome: Outcome,
    readonly isPinned: boolean,
    private readonly threads: number,
  ) {
    const { outputs, widths, count } = split;
    const written = outputs.map((output) =>
      Array.isArray(output) ? NUMBERS_IN_TEXT : output.length / count,
    );
    this.mostRows =
      MOST_NUMBERS / [...written, ...Object.values(widths)].reduce((sum, each) => sum + each);
  }

  hasMore(): boolean {
    return this.next < this.split.count && !this.failure && !this.outcome.isSettled;
  }

  async step(ask: Ask): Promise<void> {
    const { count, result } = this.split;
    const start = this.next;
    // Parts shrink towards the end, so that the threads finish together.
    const share = Math.max((count - start) / (2 * this.threads), this.size / 16);
    const rows = Math.ceil(Math.max(1, Math.min(this.size, share, this.mostRows)));
    const end = (this.next = Math.min(count, start + rows));
    this.running++;
    try {
      this.take(start, end, await ask(this.split.part(start, end)));
    } catch (error) {
      this.fail(start, error);
    }
    if (--this.running > 0 || this.hasMore()) return;
    if (this.failure) this.outcome.reject(this.failure.error);
    else this.outcome.resolve(result);
  }

  private fail(row: number, error: unknown): void {
    if (row < (this.failure?.row ?? Infinity)) this.failure = { row, error };
  }

  private take(start: number, end: number, { value, error, milliseconds }: Reply): void {
    if (this.outcome.isSettled) return;
    const { count, outputs, widths } = this.split;
    const rows = error ? (error.index ?? 0) : end - start;
    (value as Output[]).forEach((part, k) => {
      const [whole, width] = [outputs[k], outputs[k].length / count];
      if (Array.isArray(whole)) (part as string[]).forEach((text, i) => (whole[start + i] = text));
      else whole.set((part as Float64Array).subarray(0, rows * width), start * width);
    });
    if (error) {
      // The thread counted from the start of its part.
      const message = error.message.replace(
        /([\w.]+)\[(\d+)\] \(row (\d+)\)/,
        (_, name: string, at: string, row: string) =>
          `${name}[${Number(at) + start * widths[name]}] (row ${Number(row) + start})`,
      );
      const index = error.index === undefined ? undefined : start + rows;
      return this.fail(start + rows, received({ ...error, message, index }));
    }
    this.size = Math.min(8 * this.size, Math.max(1, (rows * MILLISECONDS_A_PART) / milliseconds));
    this.outcome.report((this.done += rows) / count);
  }
}
