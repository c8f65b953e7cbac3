// Every argument check, so that both engines word their errors alike.

const LONGEST_TEXT = 16_384;

/** The built-in kind of a typed array. Unlike instanceof, it works across realms. */
export function typedArrayKind(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || typedArrayKind(value) !== undefined;

/** What came, in a few words. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const shown = JSON.stringify(value.slice(0, 40));
    return value.length > 40
      ? `a string of length ${value.length} that begins ${shown}`
      : `the string ${shown}`;
  }
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === undefined) return 'undefined';
  if (value === null) return 'null';
  const kind = Array.isArray(value) ? 'array' : typedArrayKind(value);
  if (!kind) return 'an object';
  return `${/^[aI]/.test(kind) ? 'an' : 'a'} ${kind} of length ${(value as unknown[]).length}`;
}

function wording(routine: string, name: string, expected: string, value: unknown): string {
  return `${routine}: expected ${name} to be ${expected}, but got ${describe(value)}`;
}

export function wrongType(
  routine: string,
  name: string,
  expected: string,
  value: unknown,
): TypeError {
  return new TypeError(wording(routine, name, expected, value));
}

export function outOfRange(
  routine: string,
  name: string,
  expected: string,
  value: unknown,
): RangeError {
  return new RangeError(wording(routine, name, expected, value));
}

/** The error for a value that failed `Number.isFinite`. */
export function notFinite(routine: string, name: string, value: unknown): Error {
  return (typeof value === 'number' ? outOfRange : wrongType)(
    routine,
    name,
    'a finite number',
    value,
  );
}

export function finite(routine: string, name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw notFinite(routine, name, value);
}

export function integer(
  routine: string,
  name: string,
  value: unknown,
  least = -(2 ** 31),
  most = 2 ** 31 - 1,
): number {
  const number = finite(routine, name, value);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw outOfRange(routine, name, `an integer from ${least} to ${most}`, value);
}

export function flag(routine: string, name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(routine, name, 'a boolean', value);
}

/** A string that reaches C whole. */
export function text(routine: string, name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(routine, name, 'a string', value);
  if (value.length > LONGEST_TEXT) {
    throw outOfRange(routine, name, `at most ${LONGEST_TEXT} characters`, value);
  }
  if (value.includes('\0')) throw wrongType(routine, name, 'a string without NUL', value);
  return value;
}

/** A string for a place where CSPICE would silently keep only `bytes` of it. */
export function shortText(routine: string, name: string, value: unknown, bytes: number): string {
  const whole = text(routine, name, value);
  const length = /[^ -~]/.test(whole) ? new TextEncoder().encode(whole).length : whole.length;
  if (length <= bytes) return whole;
  throw outOfRange(routine, name, `at most ${bytes} bytes, which is all that CSPICE keeps`, value);
}

/** An array or a typed array, whose elements are still to be checked. */
export function list(
  routine: string,
  name: string,
  value: unknown,
  length?: number,
  of = 'numbers',
): ArrayLike<unknown> {
  if (isList(value) && (length === undefined || value.length === length)) return value;
  throw wrongType(
    routine,
    name,
    `an array of ${length === undefined ? of : `${length} ${of}`}`,
    value,
  );
}

/** An object whose fields are still to be checked. */
export function record(
  routine: string,
  name: string,
  value: unknown,
  fields: string,
): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !isList(value))
    return value as Record<string, unknown>;
  throw wrongType(routine, name, `an object with ${fields}`, value);
}

/** An options object with no key but the `known` ones, so that a typo is not ignored. */
export function settings<Key extends string>(
  routine: string,
  name: string,
  value: unknown,
  known: readonly Key[],
): Partial<Record<Key, unknown>> {
  if (value === undefined) return {};
  const expected = `an object with any of ${known.join(', ')}`;
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    ArrayBuffer.isView(value)
  ) {
    throw wrongType(routine, name, expected, value);
  }
  const stray = Object.keys(value).find((key) => !known.includes(key as Key));
  if (stray === undefined) return value;
  throw new TypeError(
    `${routine}: expected ${name} to be ${expected}, but it has ${JSON.stringify(stray)}`,
  );
}

/** The options by which long work is stopped and watched. Throws if it is already stopped. */
export function watchers<Progress>(
  routine: string,
  signal: unknown,
  onProgress: unknown,
): { signal?: AbortSignal; onProgress?: (progress: Progress) => void } {
  // Not instanceof, which would refuse a signal from another realm.
  if (signal !== undefined && !(signal && typeof signal === 'object' && 'throwIfAborted' in signal))
    throw wrongType(routine, 'options.signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw wrongType(routine, 'options.onProgress', 'a function', onProgress);
  (signal as AbortSignal | undefined)?.throwIfAborted();
  return { signal: signal as AbortSignal, onProgress: onProgress as (progress: Progress) => void };
}
