// Fresh plain arrays from flat memory.
import type { Matrix3, Matrix6, Vector3, Vector6 } from './types.js';

export function vector3(flat: ArrayLike<number>, at: number): Vector3 {
  return [flat[at], flat[at + 1], flat[at + 2]];
}

export function vector6(flat: ArrayLike<number>, at: number): Vector6 {
  return [flat[at], flat[at + 1], flat[at + 2], flat[at + 3], flat[at + 4], flat[at + 5]];
}

export function matrix3(flat: ArrayLike<number>, at: number): Matrix3 {
  return [vector3(flat, at), vector3(flat, at + 3), vector3(flat, at + 6)];
}

export function matrix6(flat: ArrayLike<number>, at: number): Matrix6 {
  return [0, 6, 12, 18, 24, 30].map((row) => vector6(flat, at + row)) as Matrix6;
}

export function slice(flat: ArrayLike<number>, at = 0, length = flat.length): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(flat[at + i]);
  return numbers;
}

/** A whole list of any length. Sizing the array first is several times quicker for a long one. */
export function copyOf(list: ArrayLike<number>): number[] {
  // The addon gives a short list as a plain array, which is new already.
  if (Array.isArray(list)) return list as number[];
  const numbers = new Array<number>(list.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = list[i];
  return numbers;
}

export function nested(
  flat: ArrayLike<number>,
  at: number,
  rows: number,
  columns: number,
): number[][] {
  return Array.from({ length: rows }, (_, i) => slice(flat, at + i * columns, columns));
}

export const rowsOf = (flat: ArrayLike<number>, columns: number): number[][] =>
  nested(flat, 0, flat.length / columns, columns);

/** The shortest text that reads back as the same double, -0 too. */
export const exactly = (value: number): string => (Object.is(value, -0) ? '-0.0' : String(value));

/** A number to a few digits, for people. */
export const figure = (value: number, digits = 4): string => {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : String(rounded);
};

/** "a, b and c". */
export const inWords = (items: readonly string[]): string =>
  [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(' and ');
