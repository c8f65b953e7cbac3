// Calls into the addon, and turns what it throws into the errors that users see.
import { rowNotFinite } from '../core/batch.js';
import { SpiceError } from '../core/errors.js';
import { explain } from './advice/index.js';
import { requireAddon } from './load.js';

interface AddonError extends Error {
  spiceCode?: string;
  traceback?: string;
  row?: number;
}

export function translate(
  thrown: unknown,
  routine: string,
  args: readonly unknown[],
  inBatch = false,
): unknown {
  const { spiceCode: code, message, traceback, row } = thrown as AddonError;
  if (code === undefined) return thrown;
  return new SpiceError(code, routine, explain(code, message, args), {
    traceback,
    index: inBatch ? row : undefined,
  });
}

/** Calls the addon's function `name` for the public function `caller`. */
export function callAs<Result>(caller: string, name: string, ...args: unknown[]): Result {
  const { functions } = requireAddon(caller);
  try {
    return functions[name](...args) as Result;
  } catch (error) {
    throw translate(error, caller, args);
  }
}

export function call<Result>(name: string, ...args: unknown[]): Result {
  return callAs(name, name, ...args);
}

export interface Rows {
  /** The argument's name and its numbers a row, for an error. */
  name: string;
  width: number;
  input: Float64Array;
  out: Float64Array;
  extra?: Float64Array;
}

/** One crossing, in which C++ loops over the rows. */
export function callBatch(routine: string, rows: Rows, keepGoing: boolean, texts: string[]): void {
  const { batch } = requireAddon(routine);
  try {
    batch[routine](rows.input, rows.out, rows.extra, keepGoing, ...texts);
  } catch (error) {
    const { spiceCode, row = 0 } = error as AddonError;
    if (spiceCode === 'NOTFINITE')
      throw rowNotFinite(routine, rows.name, rows.input, rows.width, row);
    throw translate(error, routine, texts, true);
  }
}
