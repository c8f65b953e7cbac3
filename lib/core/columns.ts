// The arguments of a batch. Each is one value that all rows share, or one for each row.
import {
  finite,
  integer,
  isList,
  list,
  notFinite,
  record,
  text,
  typedArrayKind,
  wrongType,
} from './arguments.js';
import { rows } from './batch.js';
import { atRow } from './errors.js';
import { packed } from './lists.js';

export interface Column {
  /** The argument, and for a struct the field too: `plane.normal`. */
  name: string;
  /** Numbers row by row, one string for each row, or a shared text. */
  values: Float64Array | string[] | string;
  width: number;
  /** Whether it is one value that all rows share. Such a value has been checked already. */
  isSingle: boolean;
  isInteger?: boolean;
  /** Whether it holds packed descriptors, whose bits may look like NaN. */
  isPacked?: boolean;
}

/** Throws unless the column's number at an index is finite, and whole if it must be. */
export function checkNumber(routine: string, name: string, column: Column, index: number): void {
  if (ArrayBuffer.isView(column.values) && !column.isPacked)
    (column.isInteger ? integer : finite)(routine, name, column.values[index]);
}

export const shared = (name: string, value: string | number | boolean): Column => ({
  name,
  values: typeof value === 'string' ? value : Float64Array.of(+value),
  width: 1,
  isSingle: true,
});

export function ofTexts(routine: string, name: string, value: unknown): Column {
  if (typeof value === 'string') return shared(name, text(routine, name, value));
  const given = list(routine, name, value, undefined, 'strings, or one string');
  const values = Array.from(given, (item, i) => {
    try {
      return text(routine, name, item);
    } catch {
      // Naming every item would be slow, so only the bad one is checked again under its name.
      return inRow(i, () => text(routine, `${name}[${i}]`, item));
    }
  });
  return { name, values, width: 1, isSingle: false };
}

/** Runs `check`, and marks what it throws with the row. */
export function inRow<T>(index: number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw atRow(error, index);
  }
}

/** Copies one value, which is nested by `shape` or flat. NaN and infinity pass. */
function copyOne(
  routine: string,
  name: () => string,
  value: unknown,
  shape: number[],
  into: number[],
): void {
  if (shape.length === 0) {
    if (typeof value !== 'number') throw notFinite(routine, name(), value);
    return void into.push(value);
  }
  const isFlat = shape.length === 2 && isList(value) && value.length === shape[0] * shape[1];
  const [length, ...inner] = isFlat ? [shape[0] * shape[1]] : shape;
  if (!isList(value) || value.length !== length)
    list(routine, name(), value, length, inner.length > 0 ? 'rows' : 'numbers');
  for (let i = 0; i < length; i++)
    copyOne(routine, () => `${name()}[${i}]`, (value as unknown[])[i], inner, into);
}

/** Whether `value` is one value of this shape, and not a list of such values. */
function isOne(value: unknown, shape: number[], width: number): boolean {
  if (!isList(value)) return true;
  if (shape.length === 0) return false;
  const [first] = value as unknown[];
  if (!isList(first)) return Array.isArray(value) && value.length === width;
  return shape.length === 2 && first.length === shape[1] && !isList(first[0]);
}

export function ofNumbers(
  routine: string,
  name: string,
  value: unknown,
  shape: number[],
  isInteger = false,
): Column {
  const width = shape.reduce((product, size) => product * size, 1);
  const column = { name, width, isInteger, isSingle: false };
  if (typedArrayKind(value) === 'Float64Array')
    return { ...column, values: rows(routine, name, value, width) };
  const numbers: number[] = [];
  if (isOne(value, shape, width)) {
    copyOne(routine, () => name, value, shape, numbers);
    return checked(routine, { ...column, values: Float64Array.from(numbers) });
  }
  const items = value as unknown[];
  const each = isList(items[0]) ? shape : [];
  for (let i = 0; i < items.length; i++)
    copyOne(routine, () => `${name}[${i}]`, items[i], each, numbers);
  if (numbers.length % width === 0) return { ...column, values: Float64Array.from(numbers) };
  throw wrongType(routine, name, `${width} numbers, or rows of as many`, value);
}

/** Rows that only a Float64Array may hold. */
export const ofRows = (routine: string, name: string, value: unknown, width: number): Column => ({
  name,
  values: rows(routine, name, value, width),
  width,
  isSingle: false,
});

/** A coordinate routine's points: a Float64Array, or a list of points. */
export const ofPoints = (routine: string, name: string, value: unknown): Column =>
  Array.isArray(value) && isList(value[0])
    ? ofNumbers(routine, name, value, [3])
    : ofRows(routine, name, value, 3);

/** Checks one row of numbers, and marks it as the value that all rows share. */
export function checked(routine: string, column: Column): Column {
  const { name, width } = column;
  for (let i = 0; i < width; i++)
    checkNumber(routine, width > 1 ? `${name}[${i}]` : name, column, i);
  return { ...column, isSingle: true };
}

export const ofIntegers = (
  routine: string,
  name: string,
  value: unknown,
  shape: number[],
): Column => ofNumbers(routine, name, value, shape, true);

/** Packed descriptors, bit for bit: one, a list of them, or their words row by row. */
export function ofPacked(routine: string, name: string, value: unknown, width: number): Column {
  const column = { name, width, isPacked: true, isSingle: false };
  if (typedArrayKind(value) === 'Float64Array')
    return { ...column, values: rows(routine, name, value, width) };
  const given = list(routine, name, value);
  const all = typeof given[0] === 'number' ? [given] : Array.from(given);
  const values = new Float64Array(width * all.length);
  all.forEach((each, i) => values.set(packed(routine, name, each, width), i * width));
  return { ...column, values };
}

/** From one object, whose fields may have rows; a list of objects; or their numbers, row by row. */
export function ofStruct(
  routine: string,
  name: string,
  value: unknown,
  shapes: Record<string, number[]>,
  isInteger = false,
): Column[] {
  const fields = Object.keys(shapes);
  const widths = fields.map((field) => shapes[field][0] ?? 1);
  const width = widths.reduce((sum, each) => sum + each);
  const pick = (field: string, k: number): unknown => {
    const expected = fields.join(', ');
    if (Array.isArray(value))
      return value.map((item, i) => record(routine, `${name}[${i}]`, item, expected)[field]);
    if (!isList(value)) return record(routine, name, value, expected)[field];
    const start = widths.slice(0, k).reduce((sum, each) => sum + each, 0);
    return rows(routine, name, value, width).filter(
      (_, i) => i % width >= start && i % width < start + widths[k],
    );
  };
  return fields.map((field, k) =>
    ofNumbers(routine, `${name}.${field}`, pick(field, k), shapes[field], isInteger),
  );
}
