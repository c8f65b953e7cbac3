// Shares a batch's rows among the threads, in parts that each take a moment.
import { received, type SentError } from './errors.js';
import type { PendingCall } from './pending-call.js';
import type { Ask, Job } from './scheduler.js';
import type { Output, Split } from './split.js';

const FEWEST_ROWS = 8;
// Long enough to hide the cost of a message, and short enough to abort or to let other calls in.
const MILLISECONDS_A_PART = 20;
// The main thread copies this many numbers in well under a millisecond.
const MOST_NUMBERS = 2 ** 18;
// Copying a string costs about as much as this many numbers.
const NUMBERS_IN_TEXT = 50;

interface FinishedPart {
  /** How many of its rows succeeded. */
  rows: number;
  outputs: Output[];
  error?: unknown;
  doubt?: SentError;
}

export class BatchJob implements Job {
  private sent = 0;
  private written = 0;
  private hasFailed = false;
  /** How many rows have come back with a doubt, for as long as all have. */
  private doubted?: number = 0;
  private size = FEWEST_ROWS;
  private readonly mostRows: number;
  /** Parts that wait for an earlier one, by their first row. */
  private readonly finished = new Map<number, FinishedPart>();

  constructor(
    private readonly split: Split,
    private readonly call: PendingCall,
    readonly isPinned: boolean,
    private readonly threads: number,
  ) {
    const { outputs, widths, count } = split;
    const outputWidths = outputs.map((output) =>
      Array.isArray(output) ? NUMBERS_IN_TEXT : output.length / count,
    );
    this.mostRows =
      MOST_NUMBERS / [...outputWidths, ...Object.values(widths)].reduce((sum, each) => sum + each);
  }

  hasMore(): boolean {
    return this.sent < this.split.count && !this.hasFailed && !this.call.isSettled;
  }

  async step(ask: Ask): Promise<void> {
    const { count } = this.split;
    const start = this.sent;
    // Parts shrink towards the end, so that the threads finish together.
    const share = Math.max((count - start) / (2 * this.threads), this.size / 16);
    const rows = Math.ceil(Math.max(1, Math.min(this.size, share, this.mostRows)));
    this.sent = Math.min(count, start + rows);
    const part = await this.compute(ask, start, this.sent);
    if (part.error) this.hasFailed = true;
    this.finished.set(start, part);
    // As on one thread, a doubt is thrown only if no row has a result. Until then nothing is written.
    if (part.doubt && this.doubted !== undefined) {
      this.doubted += part.rows;
      if (this.doubted === count) this.call.reject(received(part.doubt));
      return;
    }
    this.doubted = undefined;
    try {
      this.writeInOrder();
    } catch (error) {
      // The caller has detached or frozen an `out` array.
      this.call.reject(error);
    }
  }

  private async compute(ask: Ask, start: number, end: number): Promise<FinishedPart> {
    try {
      const { value, error, doubt, milliseconds } = await ask(this.split.part(start, end));
      const outputs = value as Output[];
      if (error) return { rows: error.index ?? 0, outputs, error: this.renumbered(error, start) };
      const rows = end - start;
      this.size = Math.min(8 * this.size, Math.max(1, (rows * MILLISECONDS_A_PART) / milliseconds));
      return { rows, outputs, doubt };
    } catch (error) {
      return { rows: 0, outputs: [], error };
    }
  }

  /** The output may be the input, so no row is written until all rows before it have succeeded. */
  private writeInOrder(): void {
    const { count, result } = this.split;
    while (!this.call.isSettled && this.finished.has(this.written)) {
      const part = this.finished.get(this.written)!;
      this.finished.delete(this.written);
      this.write(this.written, part);
      if (part.error) return this.call.reject(part.error);
      this.written += part.rows;
      this.call.report(this.written / count);
      if (this.written === count) this.call.resolve(result);
    }
  }

  private write(start: number, { rows, outputs }: FinishedPart): void {
    outputs.forEach((part, k) => {
      const whole = this.split.outputs[k];
      const width = whole.length / this.split.count;
      if (Array.isArray(whole)) (part as string[]).forEach((text, i) => (whole[start + i] = text));
      else whole.set((part as Float64Array).subarray(0, rows * width), start * width);
    });
  }

  /** The thread counted rows from the start of its part. */
  private renumbered(error: SentError, start: number): Error {
    const message = error.message.replace(
      /([\w.]+)\[(\d+)\] \(row (\d+)\)/,
      (_, name: string, at: string, row: string) =>
        `${name}[${Number(at) + start * this.split.widths[name]}] (row ${Number(row) + start})`,
    );
    const index = error.index === undefined ? undefined : start + error.index;
    return received({ ...error, message, index });
  }
}
