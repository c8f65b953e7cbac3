// The promise of one call, with its signal and its reports of progress.
import { settings, watchers } from '../../core/arguments.js';

/** What an async search or batch takes beside its usual options. */
export interface Control {
  /** Rejects the call at once with the signal's reason. The instance stays as it was. */
  signal?: AbortSignal;
  /** Gets the fraction that is done, from 0 to 1. If it throws, the call rejects with that. */
  onProgress?: (done: number) => void;
}

/** Separates `signal` and `onProgress` from the routine's own options, which are `others`. */
export function takeControl(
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

// All the calls on a signal share one listener, since Node warns of a leak at the eleventh.
const watches = new WeakMap<AbortSignal, { calls: Set<PendingCall>; listener: () => void }>();

function watch(signal: AbortSignal, call: PendingCall): void {
  if (!watches.has(signal)) {
    const calls = new Set<PendingCall>();
    const listener = (): void => calls.forEach((each) => each.reject(signal.reason));
    watches.set(signal, { calls, listener });
    signal.addEventListener('abort', listener);
  }
  watches.get(signal)!.calls.add(call);
}

function unwatch(signal: AbortSignal, call: PendingCall): void {
  const { calls, listener } = watches.get(signal)!;
  calls.delete(call);
  if (calls.size > 0) return;
  signal.removeEventListener('abort', listener);
  watches.delete(signal);
}

/** A result, an error or an abort settles it, whichever comes first. */
export class PendingCall {
  readonly promise: Promise<unknown>;
  isSettled = false;
  resolve!: (value: unknown) => void;
  reject!: (reason: unknown) => void;
  private done = 0;

  constructor(
    private readonly control: Control = {},
    onSettled?: () => void,
  ) {
    const { signal } = control;
    const once = (settle: (value: unknown) => void) => (value: unknown) => {
      if (this.isSettled) return;
      this.isSettled = true;
      if (signal) unwatch(signal, this);
      onSettled?.();
      settle(value);
    };
    this.promise = new Promise((resolve, reject) => {
      this.resolve = once(resolve);
      this.reject = once(reject);
    });
    if (signal) watch(signal, this);
  }

  /** Progress never goes back, although work is repeated after a thread has died. */
  report = (done: number): void => {
    try {
      if (!this.isSettled && done >= this.done) this.control.onProgress?.((this.done = done));
    } catch (error) {
      this.reject(error);
    }
  };
}
