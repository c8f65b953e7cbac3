// The order of an async instance's work. A change waits for all that came before it, and holds up
// all that comes after. Between changes, jobs share the threads.
import type { ThreadGroup } from './thread-group.js';
import type { Thread } from './thread.js';

export type Ask = Thread['ask'];

/** Work that may come in many pieces. */
export interface Job {
  /** Whether it must run in the first thread, which has the handles. */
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
  /** When it came, or last got a thread. The job that has waited longest goes next. */
  turn: number;
  next?: Queued;
}

export class Scheduler {
  private readonly idle: Set<number>;
  // Only the front of the queue is searched. The rest is a linked list, so its length costs nothing.
  private readonly front = new Set<Queued>();
  private firstBehind?: Queued;
  private lastBehind?: Queued;
  private turns = 0;

  constructor(private readonly threads: ThreadGroup) {
    this.idle = new Set(Array(threads.size).keys());
  }

  get size(): number {
    return this.threads.size;
  }

  add(job: Job): void {
    this.enqueue({ job });
  }

  /** Runs `work` after all earlier work has ended, and before any later work begins. */
  alone<Result>(work: (threads: ThreadGroup) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.enqueue({ alone: () => work(this.threads).then(resolve, reject) });
    });
  }

  close(): Promise<void> {
    return this.alone((threads) => threads.end());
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
      // A pinned job is not repeated after its thread dies, since it could write a file twice.
      void job
        .step((request, onProgress) => this.threads.run(index, request, !job.isPinned, onProgress))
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
