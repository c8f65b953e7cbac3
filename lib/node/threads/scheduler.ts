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
  /** When it came, or last got a thread. */
  turn: number;
  next?: Queued;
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
  // Only the front of the queue is looked at. The rest is a linked list, however long.
  private readonly front = new Set<Queued>();
  private firstBehind?: Queued;
  private lastBehind?: Queued;
  private turns = 0;

  constructor(readonly size: number) {
    this.threads = Array.from({ length: size }, () => new Thread());
    this.idle = new Set(this.threads.keys());
  }

  add(job: Job): void {
    this.enqueue({ job });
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
      this.enqueue({ alone: () => run().then(resolve, reject) });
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

  private enqueue(work: Pick<Queued, 'job' | 'alone'>): void {
    const entry = { ...work, running: 0, turn: 0 };
    if (this.firstBehind) this.lastBehind!.next = entry;
    else this.firstBehind = entry;
    this.lastBehind = entry;
    this.dispatch();
  }

  private refill(): void {
    const isOver = ({ job, running }: Queued): unknown => job && running === 0 && !job.hasMore();
    for (const entry of this.front) if (isOver(entry)) this.front.delete(entry);
    while (this.firstBehind && this.front.size < 8 * this.size) {
      const entry = this.firstBehind;
      [this.firstBehind, entry.next, entry.turn] = [entry.next, undefined, ++this.turns];
      if (!isOver(entry)) this.front.add(entry);
    }
    if (!this.firstBehind) this.lastBehind = undefined;
  }

  /** Jobs take turns, so that a long batch holds up no call. Pinned ones keep their order. */
  private choose(index: number): Queued | undefined {
    let best: Queued | undefined;
    let mayBePinned = index === 0;
    for (const entry of this.front) {
      const { job, turn } = entry;
      if (!job) break;
      if (job.hasMore() && (mayBePinned || !job.isPinned) && turn < (best?.turn ?? Infinity))
        best = entry;
      mayBePinned &&= !job.isPinned;
    }
    return best;
  }

  private dispatch(): void {
    this.refill();
    // The first thread comes last, so that it is free for what only it can do.
    for (const index of [...this.idle].sort((a, b) => b - a)) {
      const entry = this.choose(index);
      if (!entry) continue;
      const job = entry.job!;
      this.idle.delete(index);
      entry.running++;
      entry.turn = ++this.turns;
      void job
        .step((request, onProgress) => this.ask(index, request, onProgress, !job.isPinned))
        .then(() => {
          this.idle.add(index);
          entry.running--;
          this.dispatch();
        });
    }
    const [first] = this.front;
    if (!first?.alone || first.running++ > 0) return;
    void first.alone().then(() => {
      this.front.delete(first);
      this.dispatch();
    });
  }
}

/** Waits for all, and then throws the first error. */
async function settled(promises: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(promises);
  await Promise.all(promises);
}
