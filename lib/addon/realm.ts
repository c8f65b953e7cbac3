// Jest runs modules in a context of its own, but the addon and the threads make their values in
// Node's. There an array is no `Array`, and fails a strict comparison.
import { types } from 'node:util';
import { typedArrayKind } from '../core/arguments.js';

type View = new (buffer: ArrayBufferLike, offset: number, length: number) => unknown;

export const isForeign = (value: object): boolean => !(value instanceof Object);

/** The same data, made of this context's arrays and objects. */
export function toLocal<T>(value: T): T {
  if (typeof value !== 'object' || value === null || !isForeign(value)) return value;
  if (Array.isArray(value)) return Array.from(value, toLocal) as T;
  if (types.isDate(value)) return new Date(value.getTime()) as T;
  const kind = typedArrayKind(value);
  if (!kind)
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, toLocal(item)]),
    ) as T;
  const { buffer, byteOffset, length } = value as unknown as Float64Array;
  return new (globalThis as unknown as Record<string, View>)[kind](buffer, byteOffset, length) as T;
}

const views = new WeakMap<object, object>();

/** A table of the addon's functions, whose results belong to this context. */
export function withLocalResults<Table extends object>(table: Table): Table {
  if (!views.has(table)) {
    const view = new Proxy(table, {
      get(_, name): unknown {
        const member: unknown = Reflect.get(table, name);
        if (typeof member !== 'function')
          return name === 'batch' ? withLocalResults(member!) : member;
        return (...args: unknown[]) => toLocal<unknown>(Reflect.apply(member, table, args));
      },
    });
    views.set(table, view).set(view, view);
  }
  return views.get(table) as Table;
}
