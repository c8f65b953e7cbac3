// The checks of arguments that are lists. Each gives a private copy.
import {
  finite,
  flag,
  isList,
  list,
  notFinite,
  outOfRange,
  shortText,
  text,
  typedArrayKind,
  wrongType,
} from './arguments.js';

type Element = (routine: string, name: string, value: unknown) => number;

function checkLength(
  routine: string,
  name: string,
  items: ArrayLike<unknown>,
  least = 0,
  most = Infinity,
): void {
  if (items.length < least) throw outOfRange(routine, name, 'at least one value', items);
  if (items.length > most) throw outOfRange(routine, name, `at most ${most} values`, items);
}

/** A private copy of a list of finite numbers. */
export function vector(
  routine: string,
  name: string,
  value: unknown,
  length?: number,
  least?: number,
  most?: number,
  element?: Element,
): Float64Array {
  const items = list(routine, name, value, length);
  checkLength(routine, name, items, least, most);
  const copy = new Float64Array(items.length);
  for (let i = 0; i < copy.length; i++) {
    const item = items[i];
    if (!Number.isFinite(item) || (element && item !== ((item as number) | 0)))
      (element ?? finite)(routine, `${name}[${i}]`, item);
    copy[i] = item as number;
  }
  return copy;
}

/**
 * As `vector`, in a plain array, which is quicker to make. It is a copy because a getter among
 * later arguments could make a call of its own, and so overwrite the slots.
 */
export function fixedVector(
  routine: string,
  name: string,
  value: unknown,
  length: number,
): number[] {
  const items = list(routine, name, value, length);
  const copy = length === 3 ? [items[0], items[1], items[2]] : [];
  for (let i = copy.length; i < length; i++) copy.push(items[i]);
  for (let i = 0; i < length; i++)
    if (!Number.isFinite(copy[i])) throw notFinite(routine, `${name}[${i}]`, copy[i]);
  return copy as number[];
}

/** A row-major copy of nested rows, or of one flat array. */
export function fixedMatrix(
  routine: string,
  name: string,
  value: unknown,
  rows: number,
  columns: number,
): number[] {
  if (isList(value) && value.length === rows * columns && !isList(value[0]))
    return fixedVector(routine, name, value, rows * columns);
  const nested = list(routine, name, value, rows, 'rows');
  const copy: number[] = [];
  for (let i = 0; i < rows; i++) {
    const row = nested[i];
    if (!isList(row) || row.length !== columns) list(routine, `${name}[${i}]`, row, columns);
    for (let j = 0; j < columns; j++) {
      const item = (row as unknown[])[j];
      if (!Number.isFinite(item)) throw notFinite(routine, `${name}[${i}][${j}]`, item);
      copy.push(item as number);
    }
  }
  return copy;
}

export interface Table {
  values: Float64Array;
  rows: number;
  columns: number;
}

/** As `fixedMatrix`, where a size may be left to the value. A flat one needs the other size. */
export function table(
  routine: string,
  name: string,
  value: unknown,
  rows?: number,
  columns?: number,
  least?: number,
  most?: number,
  element?: Element,
): Table {
  const given = list(routine, name, value, undefined, 'rows');
  checkLength(routine, name, given, least, most);
  const known = rows ?? columns;
  if (typeof given[0] === 'number' && known !== undefined) {
    const length = rows === undefined || columns === undefined ? undefined : rows * columns;
    const values = vector(routine, name, given, length, least, most, element);
    const other = values.length / known;
    if (Number.isInteger(other)) return { values, rows: rows ?? other, columns: columns ?? other };
    throw wrongType(routine, name, `nested rows, or a multiple of ${known} numbers`, value);
  }
  const height = list(routine, name, given, rows, 'rows').length;
  const row = (i: number, width?: number): Float64Array =>
    vector(routine, `${name}[${i}]`, given[i], width, least, most, element);
  const width = columns ?? row(0).length;
  const values = new Float64Array(height * width);
  for (let i = 0; i < height; i++) values.set(row(i, width), i * width);
  return { values, rows: height, columns: width };
}

/** The ends of a window's intervals, from a flat list or from pairs. */
export function window(routine: string, name: string, value: unknown): Float64Array {
  if (isList(value) && isList(value[0])) return table(routine, name, value, undefined, 2).values;
  // Windows get long, and `vector`'s loop is slowed by the many kinds of list that it sees.
  const items = list(routine, name, value);
  const copy = new Float64Array(items.length);
  for (let i = 0; i < copy.length; i++) {
    const item = items[i];
    if (typeof item !== 'number' || item - item !== 0)
      throw notFinite(routine, `${name}[${i}]`, item);
    copy[i] = item;
  }
  return copy;
}

/** A private copy of a list of strings. */
export function texts(
  routine: string,
  name: string,
  value: unknown,
  least?: number,
  bytes?: number,
): string[] {
  const items = list(routine, name, value, undefined, 'strings');
  checkLength(routine, name, items, least);
  return Array.from(items, (item, i) =>
    bytes ? shortText(routine, `${name}[${i}]`, item, bytes) : text(routine, `${name}[${i}]`, item),
  );
}

/** A copy of packed words, bit for bit. Any of them may be NaN. */
export function packed(
  routine: string,
  name: string,
  value: unknown,
  length?: number,
): Float64Array {
  const items = list(routine, name, value, length);
  if (typedArrayKind(value) === 'Float64Array') return new Float64Array(value as Float64Array);
  return Float64Array.from(items, (item, i) => {
    if (typeof item === 'number') return item;
    throw wrongType(routine, `${name}[${i}]`, 'a number', item);
  });
}

export const flags = (
  routine: string,
  name: string,
  value: unknown,
  length?: number,
): Float64Array =>
  Float64Array.from(
    list(routine, name, value, length, 'booleans'),
    (item, i) => +flag(routine, `${name}[${i}]`, item),
  );
