// What passes between an async instance and its threads.
import { SpiceError } from '../../core/errors.js';
import type { Rows } from '../../core/run-batch.js';

/** Some rows of a batch. The thread makes outputs of these widths. */
export interface Part extends Omit<Rows, 'outputs' | 'texts' | 'found'> {
  widths: number[];
  textCount: number;
  hasFound: boolean;
}

export type Request =
  | { kind: 'call'; name: string; args: unknown[] }
  | { kind: 'search'; name: string; args: unknown[]; stop: Int32Array; reports: boolean }
  | { kind: 'rows'; name: string; part: Part }
  | { kind: 'hold'; scope: number; args: unknown[] }
  | { kind: 'release'; scope: number };

interface SentError extends Partial<Pick<SpiceError, 'code' | 'routine' | 'index' | 'traceback'>> {
  name: string;
  message: string;
}

export interface Reply {
  /** After an error in a batch, the rows that were done. */
  value?: unknown;
  error?: SentError;
  warnings: [message: string, code: string][];
  milliseconds: number;
}

/** Cloning an error would lose its class and its fields. */
export function sendable(error: unknown): SentError {
  const { name, message, code, routine, index, traceback } = error as SpiceError;
  return { name, message, code, routine, index, traceback };
}

export function received({ name, message, code, routine, index, traceback }: SentError): Error {
  if (name === 'SpiceError') return new SpiceError(code!, routine!, message, { index, traceback });
  const error = new ({ TypeError, RangeError }[name] ?? Error)(message);
  return Object.assign(error, index !== undefined && { index }, code && { code });
}

/** A copy of a call's arguments that can go to a thread, as they are now. */
export function snapshot(routine: string, args: unknown[]): unknown[] {
  const plain = (value: unknown): unknown => (value instanceof URL ? value.href : value);
  const [first] = args;
  const isListOfUrls = Array.isArray(first) && first.some((item) => item instanceof URL);
  try {
    return structuredClone((isListOfUrls ? args.with(0, first.map(plain)) : args).map(plain));
  } catch (cause) {
    const why = (cause as Error).message;
    throw new TypeError(
      `${routine}: expected arguments that can go to another thread, but ${why}`,
      { cause },
    );
  }
}
