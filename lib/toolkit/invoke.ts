// Checks a toolkit function's arguments and passes them on, in the order in which they are written:
//   invoke('sce2s', { sc: integer, et: finite }, sc, et)
import { call, translate } from '../addon/call.js';
import { requireAddon } from '../addon/load.js';
import { vector } from '../core/arguments.js';
import { INPUT } from '../core/engine.js';

type Check = (routine: string, name: string, value: unknown) => unknown;

export const position: Check = (routine, name, value) => vector(routine, name, value, 3);

export function invoke<Result>(
  routine: string,
  checks: Record<string, Check>,
  ...args: unknown[]
): Result {
  return call(
    routine,
    ...Object.entries(checks).map(([name, check], i) => check(routine, name, args[i])),
  );
}

/** Runs one row of a routine that also has a batch form. The result is in the frame at OUTPUT. */
export function invokeRow(
  routine: string,
  texts: string[],
  numbers: ArrayLike<number>,
): Float64Array {
  const { frame, functions } = requireAddon(routine);
  for (let i = 0; i < numbers.length; i++) frame[INPUT + i] = numbers[i];
  try {
    functions[routine](...texts);
  } catch (error) {
    throw translate(error, routine, texts);
  }
  return frame;
}
