// The pipeline of every batch: check the arguments, make the result, and give the rows to a loop.
import { isList, settings, typedArrayKind, wrongType } from './arguments.js';
import { batchOptions, output, overlaps, safeFrom } from './batch.js';
import { checked, checkNumber, type Column } from './columns.js';
import { atRow } from './errors.js';
import { nanCodesOf, type Lookups, type NanCodes, type RowErrors } from './row-errors.js';

/** One call of a batch, with its arguments checked. */
export interface Batch {
  inputs: Column[];
  /** For each result, how many numbers a row has. */
  results: Record<string, number | 'text'>;
  found?: boolean;
}

/**
 * What a loop reads and writes. It is plain data, so that parts of it can go to other threads.
 * It has `nanCodes` only with `onError: 'nan'`, and a row with an invalid number is then NaN too.
 */
export interface BatchRows extends Partial<NanCodes> {
  count: number;
  inputs: Column[];
  outputs: Float64Array[];
  texts?: string[][];
  found?: Uint8Array;
  lookups?: Lookups;
}

/** Computes the rows, in one engine. */
export type Loop = (routine: string, rows: BatchRows) => void;

/** What a routine's batch is made of, in either engine. */
export interface BatchRoutine {
  /** How many arguments come before the options. */
  arity: number;
  /** Checks the arguments, and says what the results are. */
  describe(...args: unknown[]): Batch;
  loop: Loop;
  rowErrors?: RowErrors;
}

export type BatchRoutines<Functions> = Record<keyof Functions, BatchRoutine>;

const lengthOf = ({ values, width }: Column): number =>
  typeof values === 'string' ? 1 : values.length / width;

function countRows(routine: string, inputs: Column[]): number {
  const [first, ...others] = inputs.filter((input) => lengthOf(input) !== 1);
  const other = others.find((input) => lengthOf(input) !== lengthOf(first));
  if (!other) return first ? lengthOf(first) : 1;
  throw new TypeError(
    `${routine}: expected ${other.name} to have one row or as many as ${first.name}, which has ${lengthOf(first)}, but it has ${lengthOf(other)}`,
  );
}

/** The error for a row that holds NaN, infinity, or a fraction for an integer. */
export function invalidRow(routine: string, inputs: Column[], index: number): unknown {
  try {
    for (const column of inputs.filter(({ isSingle }) => !isSingle)) {
      for (let i = index * column.width; i < (index + 1) * column.width; i++)
        checkNumber(routine, `${column.name}[${i}] (row ${index})`, column, i);
    }
  } catch (error) {
    return atRow(error, index);
  }
  // The row is valid after all, so another thread must have written to it.
  return atRow(new RangeError(`${routine}: row ${index} changed during the call`), index);
}

/** The array for a text result or for `found`: the caller's, checked, or a new one. */
function textsOrFlags(
  routine: string,
  name: string,
  out: unknown,
  length: number,
  kind: string,
): unknown {
  const isTexts = kind === 'array';
  if (out === undefined) return isTexts ? new Array<string>(length) : new Uint8Array(length);
  const fits = isTexts ? Array.isArray(out) : typedArrayKind(out) === kind;
  if (fits && (out as unknown[]).length === length) return out;
  throw wrongType(routine, name, `${isTexts ? 'an' : 'a'} ${kind} of length ${length}`, out);
}

/** The caller's `out` arrays, checked, or new ones. */
function resultArrays(
  routine: string,
  batch: Batch,
  out: unknown,
  count: number,
): Record<string, unknown> {
  const keys = [...Object.keys(batch.results), ...(batch.found ? ['found'] : [])];
  const isBare = keys.length === 1 || isList(out);
  const given = isBare ? { [keys[0]]: out } : { ...settings(routine, 'options.out', out, keys) };
  const arrays: Record<string, unknown> = {};
  for (const key of keys) {
    const [name, width] = [
      keys.length > 1 ? `options.out.${key}` : 'options.out',
      batch.results[key],
    ];
    arrays[key] =
      typeof width === 'number'
        ? output(routine, name, given[key], count * width)
        : textsOrFlags(routine, name, given[key], count, width ? 'array' : 'Uint8Array');
  }
  const callers = keys.filter((key) => ArrayBuffer.isView(given[key]));
  callers.forEach((key, i) => {
    const clash = callers
      .slice(0, i)
      .find((other) => overlaps(arrays[other] as Float64Array, arrays[key] as Float64Array));
    if (!clash) return;
    throw new TypeError(
      `${routine}: expected options.out.${clash} and options.out.${key} to be separate, but they overlap`,
    );
  });
  return arrays;
}

/** Everything but the loop, which may then run here or, in parts, on other threads. */
export function prepareBatch(
  routine: string,
  definition: BatchRoutine,
  args: unknown[],
  options: unknown,
): { rows: BatchRows; result: unknown } {
  // The options come first, since a getter among them could detach an input.
  const { out, onError } = batchOptions(routine, options);
  const batch = definition.describe(...args);
  const count = countRows(routine, batch.inputs);
  const arrays = resultArrays(routine, batch, out, count);
  const keys = Object.keys(batch.results);
  const textKeys = keys.filter((key) => batch.results[key] === 'text');
  const outputs = keys
    .filter((key) => !textKeys.includes(key))
    .map((key) => arrays[key] as Float64Array);
  const found = arrays.found as Uint8Array | undefined;
  const written = [...outputs, ...(found ? [found] : [])];
  // An array of one row, beside longer ones, is a shared value.
  const inputs = batch.inputs.map((input) => {
    const column =
      !input.isSingle && count !== 1 && lengthOf(input) === 1 ? checked(routine, input) : input;
    const { values } = column;
    return ArrayBuffer.isView(values)
      ? { ...column, values: safeFrom(values, ...written) }
      : column;
  });
  const { rowErrors = {} } = definition;
  const codes = onError === 'nan' ? nanCodesOf(rowErrors, inputs) : undefined;
  const texts = textKeys.map((key) => arrays[key] as string[]);
  return {
    rows: { count, inputs, outputs, texts, found, lookups: rowErrors.lookups, ...codes },
    result: keys.length > 1 || found ? arrays : arrays[keys[0]],
  };
}

/** The members of `batch`, as users call them. */
export function batchFunctions<Functions>(routines: BatchRoutines<Functions>): Readonly<Functions> {
  const entries = Object.entries<BatchRoutine>(routines).map(([routine, definition]) => {
    const run = (...args: unknown[]): unknown => {
      const { rows, result } = prepareBatch(routine, definition, args, args[definition.arity]);
      if (rows.count > 0) definition.loop(routine, rows);
      return result;
    };
    const signature = { name: { value: routine }, length: { value: definition.arity + 1 } };
    return [routine, Object.defineProperties(run, signature)];
  });
  return Object.freeze(Object.fromEntries(entries) as Functions);
}
