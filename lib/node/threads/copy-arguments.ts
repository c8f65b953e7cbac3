// Copies a call's arguments as they are at the call. `structuredClone` alone would copy the whole
// buffer behind a view, and would share a SharedArrayBuffer in place of copying it.
import { typedArrayKind } from '../../core/arguments.js';

type ViewClass = new (buffer: ArrayBuffer) => ArrayBufferView;

/** A view of the same kind, on a buffer of its own that holds nothing else. */
export function copyView<View extends ArrayBufferView>(view: View): View {
  const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  const classes = globalThis as unknown as Record<string, ViewClass>;
  return new classes[typedArrayKind(view) ?? 'DataView'](buffer) as View;
}

function copy(value: unknown, parents: object[]): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return structuredClone(value);
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return copyView(value);
  if (parents.includes(value)) throw new Error('one of them contains itself.');
  const inside = [...parents, value];
  if (Array.isArray(value)) return value.map((item) => copy(item, inside));
  switch (Object.prototype.toString.call(value)) {
    case '[object URL]':
      return (value as URL).href;
    case '[object Object]':
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, copy(item, inside)]),
      );
    default:
      return structuredClone(value);
  }
}

export function copyArguments(routine: string, args: unknown[]): unknown[] {
  try {
    return args.map((arg) => copy(arg, []));
  } catch (cause) {
    const why = (cause as Error).message;
    throw new TypeError(
      `${routine}: expected arguments that can go to another thread, but ${why}`,
      { cause },
    );
  }
}
