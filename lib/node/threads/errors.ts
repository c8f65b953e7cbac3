// Carries errors from a thread to the caller.
import { SpiceError } from '../../core/errors.js';

export interface SentError extends Partial<
  Pick<SpiceError, 'code' | 'routine' | 'index' | 'traceback'>
> {
  name: string;
  message: string;
}

/** Errors made for a thread's reply or its loss. Their own stacks show only our message handlers. */
const fromThreads = new WeakSet<object>();

function fromThread(error: Error): Error {
  fromThreads.add(error);
  return error;
}

export const threadError = (what: string): Error =>
  fromThread(
    Object.assign(new Error(`A thread of this instance ${what}`), { code: 'ERR_SPICE_THREAD' }),
  );

/** Cloning an error would lose its class and its fields. */
export function sendable(error: unknown): SentError {
  const { name, message, code, routine, index, traceback } = error as SpiceError;
  return { name, message, code, routine, index, traceback };
}

export function received({ name, message, code, routine, index, traceback }: SentError): Error {
  if (name === 'SpiceError')
    return fromThread(new SpiceError(code!, routine!, message, { index, traceback }));
  const error = new ({ TypeError, RangeError }[name] ?? Error)(message);
  return fromThread(Object.assign(error, index !== undefined && { index }, code && { code }));
}

/** Gives a thread's error the frames of `callSite`. What the user threw or aborted with is left alone. */
export function withFramesOf(callSite: Error, thrown: unknown): unknown {
  if (!fromThreads.delete(thrown as object)) return thrown;
  const error = thrown as Error;
  const frames = String(callSite.stack).split('\n').slice(1);
  error.stack = [String(error), ...frames].join('\n');
  return error;
}
