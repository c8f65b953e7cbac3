// A batch's options, and the checks of its typed arrays.
import { settings, typedArrayKind, wrongType } from './arguments.js';

/** Checks a Float64Array of whole rows. */
export function rows(routine: string, name: string, value: unknown, width: number): Float64Array {
  const array = value as Float64Array;
  if (typedArrayKind(value) !== 'Float64Array' || array.length % width !== 0) {
    const multiple = width > 1 ? ` whose length is a multiple of ${width}` : '';
    throw wrongType(routine, name, `a Float64Array${multiple}`, value);
  }
  if (array.length === 0 && isDetached(array)) {
    throw new TypeError(
      `${routine}: expected ${name} to be a Float64Array, but its buffer is detached`,
    );
  }
  return array;
}

// A detached array reads as empty, which would pass for a batch of no rows.
function isDetached(array: Float64Array): boolean {
  try {
    array.slice();
    return false;
  } catch {
    return true;
  }
}

export function batchOptions(
  routine: string,
  options: unknown,
): { out: unknown; onError: 'throw' | 'nan' } {
  const { out, onError = 'throw' } = settings(routine, 'options', options, ['out', 'onError']);
  if (onError !== 'throw' && onError !== 'nan') {
    throw wrongType(routine, 'options.onError', "'throw' or 'nan'", onError);
  }
  return { out, onError };
}

/** The caller's `out`, checked, or a new array. */
export function output(routine: string, name: string, out: unknown, length: number): Float64Array {
  if (out === undefined) return new Float64Array(length);
  if (typedArrayKind(out) === 'Float64Array' && (out as Float64Array).length === length) {
    return out as Float64Array;
  }
  throw wrongType(routine, name, `a Float64Array of length ${length}`, out);
}

type Written = Float64Array | Uint8Array;

export const isShared = (array: Written): boolean =>
  array.buffer[Symbol.toStringTag] === 'SharedArrayBuffer';

export function overlaps(input: Written, out: Written): boolean {
  const start = Math.max(input.byteOffset, out.byteOffset);
  const end = Math.min(input.byteOffset + input.byteLength, out.byteOffset + out.byteLength);
  if (start >= end) return false;
  if (input.buffer === out.buffer) return true;
  if (!isShared(input) || !isShared(out)) return false;
  // Two SharedArrayBuffers can be the same memory, and only a write can tell.
  const watched = new Uint8Array(input.buffer, start, 1);
  const written = new Uint8Array(out.buffer, start, 1);
  const before = watched[0];
  written[0] ^= 1;
  const aliased = watched[0] !== before;
  written[0] ^= 1;
  return aliased;
}

/** `input`, or a copy if writing to `outs` could change a row of it before it is read. */
export function safeFrom(input: Float64Array, ...outs: Written[]): Float64Array {
  const rowForRow = (out: Written): boolean =>
    out.buffer === input.buffer &&
    out.byteOffset === input.byteOffset &&
    out.byteLength === input.byteLength &&
    out.length === input.length;
  return outs.some((out) => !rowForRow(out) && overlaps(input, out)) ? input.slice() : input;
}

export function allFinite(values: Float64Array, start = 0, end = values.length): boolean {
  // x - x is NaN for NaN and infinity, and otherwise 0. The sum needs no branch.
  let zero = 0;
  for (let i = start; i < end; i++) zero += values[i] - values[i];
  return zero === 0;
}
