// Jobs that are one request to one thread: a single call, or a search.
import { valueOf, type Request } from './messages.js';
import { PendingCall, type Control } from './pending-call.js';
import type { Ask, Scheduler } from './scheduler.js';

export function runOnce(
  scheduler: Scheduler,
  request: Request,
  isPinned: boolean,
  call = new PendingCall(),
): Promise<unknown> {
  let hasBegun = false;
  async function step(ask: Ask): Promise<void> {
    hasBegun = true;
    try {
      call.resolve(valueOf(await ask(request, call.report)));
    } catch (error) {
      call.reject(error);
    }
  }
  scheduler.add({ isPinned, hasMore: () => !hasBegun && !call.isSettled, step });
  return call.promise;
}

export function runSearch(
  scheduler: Scheduler,
  name: string,
  args: unknown[],
  control: Control,
): Promise<unknown> {
  // A searching thread reads no messages, so shared memory tells it to stop.
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const call = new PendingCall(control, () => Atomics.store(stop, 0, 1));
  const reports = Boolean(control.onProgress);
  return runOnce(scheduler, { kind: 'search', name, args, stop, reports }, false, call);
}
