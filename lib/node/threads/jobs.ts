// A single call or a search, as work for a pool; and how any work is watched and stopped.
import { settings, watchers } from '../../core/arguments.js';
import type { Request } from './messages.js';
import { valueOf, type Ask, type Pool } from './scheduler.js';

/** What an async search or batch takes beside its usual options. */
export interface Control {
  /** Rejects the call at once with the signal's reason. The instance stays as it was. */
  signal?: AbortSignal;
  /** Gets the fraction that is done, from 0 to 1. If it throws, the call rejects with that. */
  onProgress?: (done: number) => void;
}

/** The options that are for us, and the others. */
export function control(
  routine: string,
  options: unknown,
  others: string[] = [],
): [Control, object] {
  const { signal, onProgress, ...rest } = settings(routine, 'options', options, [
    ...others,
    'signal',
    'onProgress',
  ]);
  return [watchers(routine, signal, onProgress), rest];
}

/** The promise of one call, which the first of a result, an error and an abort settles. */
export class Outcome {
  readonly promise: Promise<unknown>;
  isSettled = false;
  resolve!: (value: unknown) => void;
  reject!: (reason: unknown) => void;
  private done = 0;

  constructor(
    private readonly watch: Control = {},
    onSettled?: () => void,
  ) {
    const abort = (): void => this.reject(watch.signal!.reason);
    const ending = (settle: (value: unknown) => void) => (value: unknown) => {
      this.isSettled = true;
      watch.signal?.removeEventListener('abort', abort);
      onSettled?.();
      settle(value);
    };
    this.promise = new Promise(
      (resolve, reject) => ([this.resolve, this.reject] = [ending(resolve), ending(reject)]),
    );
    watch.signal?.addEventListener('abort', abort);
  }

  /** It never goes back, although work may be repeated after a thread has died. */
  report = (done: number): void => {
    try {
      if (!this.isSettled && done >= this.done) this.watch.onProgress?.((this.done = done));
    } catch (error) {
      this.reject(error);
    }
  };
}

export function runOnce(
  pool: Pool,
  request: Request,
  isPinned: boolean,
  outcome = new Outcome(),
): Promise<unknown> {
  let hasBegun = false;
  async function step(ask: Ask): Promise<void> {
    hasBegun = true;
    try {
      outcome.resolve(valueOf(await ask(request, outcome.report)));
    } catch (error) {
      outcome.reject(error);
    }
  }
  pool.add({ isPinned, hasMore: () => !hasBegun && !outcome.isSettled, step });
  return outcome.promise;
}

export function search(
  pool: Pool,
  name: string,
  args: unknown[],
  watch: Control,
): Promise<unknown> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const outcome = new Outcome(watch, () => Atomics.store(stop, 0, 1));
  return runOnce(
    pool,
    { kind: 'search', name, args, stop, reports: Boolean(watch.onProgress) },
    false,
    outcome,
  );
}
