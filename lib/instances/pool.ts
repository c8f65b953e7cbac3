// The threads of an async instance, and the order of its work. A change waits for all that came
// before it and holds up all that comes after. Between changes, jobs share the threads.
import { History } from './history.js';
import { received, type Reply, type Request } from './messages.js';
import { lostThread, Thread } from './thread.js';

export type Ask = Thread['ask'];

/** Work that may come in many pieces. */
export interface Job {
  /** Whether only the first thread will do, since that has the handles. */
  isPinned: boolean;
  hasMore(): boolean;
  /** Does the next piece. It never rejects. */
  step(ask: Ask): Promise<void>;
}

interface Queued {
  job?: Job;
  /** In place of a job: something that needs every thread to be idle. */
  alone?: () => Promise<void>;
  running: number;
  /** How many pieces of it have begun. */
  begun: number;
}

export function valueOf({ value, error, warnings }: Reply): unknown {
  for (const [message, code] of warnings) process.emitWarning(message, { code });
  if (error) throw received(error);
  return value;
}

export class Pool {
  private readonly threads: Thread[];
  private readonly idle: Set<number>;
  private readonly history = new History();
  // Only the start of the queue is looked at, however many calls are waiting.
  private readonly queue = new Set<Queued>();

  constructor(readonly size: number) {
    this.threads = Array.from({ length: size }, () => new Thread());
    this.idle = new Set(this.threads.keys());
  }

  add(job: Job): void {
    this.queue.add({ job, running: 0, begun: 0 });
    this.dispatch();
  }

  /** Makes a change in every thread, or in none. */
  change(request: Request): Promise<unknown> {
    return this.alone(async () => {
      // Each thread's changes are all or nothing, so a refusal by the first leaves all as they were.
      const value = valueOf(await this.ask(0, request));
      const others = [...this.threads.keys()].slice(1);
      try {
        await settled(
          others.map(async (i) => valueOf({ ...(await this.ask(i, request)), warnings: [] })),
        );
      } catch (error) {
        // A file has changed in between. New threads will start from the history.
        await this.endThreads();
        throw error;
      }
      this.history.add(request);
      return value;
    });
  }

  close(): Promise<void> {
    return this.alone(() => this.endThreads());
  }

  private async endThreads(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.end()));
  }

  private alone<Result>(run: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.queue.add({ alone: () => run().then(resolve, reject), running: 0, begun: 0 });
      this.dispatch();
    });
  }

  private async alive(index: number): Promise<Thread> {
    if (!this.threads[index].isDead) return this.threads[index];
    const thread = (this.threads[index] = new Thread());
    for (const request of this.history.requests()) {
      const { error } = await thread.ask(request);
      if (!error) continue;
      await thread.end();
      throw lostThread(`could not be replaced: ${error.message}`);
    }
    return thread;
  }

  /** If the thread dies meanwhile, a new one is asked once, unless that could write a file twice. */
  private async ask(
    index: number,
    request: Request,
    onProgress?: (done: number) => void,
    mayRepeat = true,
  ): Promise<Reply> {
    const thread = await this.alive(index);
    try {
      return await thread.ask(request, onProgress);
    } catch (error) {
      if (!mayRepeat || !thread.isDead) throw error;
      return this.ask(index, request, onProgress, false);
    }
  }

  /** The earliest of the jobs that have had the fewest turns, so that a long batch holds up no call. */
  private choose(index: number): Queued | undefined {
    let best: Queued | undefined;
    let seen = 0;
    for (const entry of this.queue) {
      const { job, running } = entry;
      if (!job || ++seen > 8 * this.size) break;
      if (!job.hasMore() && running === 0) this.queue.delete(entry);
      else if (
        job.hasMore() &&
        (index === 0 || !job.isPinned) &&
        entry.begun < (best?.begun ?? Infinity)
      )
        best = entry;
    }
    return best;
  }

  private dispatch(): void {
    // The first thread comes last, so that it is free for what only it can do.
    for (const index of [...this.idle].sort((a, b) => b - a)) {
      const entry = this.choose(index);
      if (!entry) continue;
      const job = entry.job!;
      this.idle.delete(index);
      entry.running++;
      entry.begun++;
      void job
        .step((request, onProgress) => this.ask(index, request, onProgress, !job.isPinned))
        .then(() => {
          this.idle.add(index);
          this.finishStep(entry);
        });
    }
    const [first] = this.queue;
    if (!first || first.running > 0 || this.idle.size < this.size) return;
    // All that was looked at had been aborted.
    if (!first.alone) return queueMicrotask(() => this.dispatch());
    first.running++;
    void first.alone().then(() => this.finishStep(first));
  }

  private finishStep(entry: Queued): void {
    if (--entry.running === 0 && !entry.job?.hasMore()) this.queue.delete(entry);
    this.dispatch();
  }
}

/** Waits for all, and then throws the first error. */
async function settled(promises: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(promises);
  await Promise.all(promises);
}
