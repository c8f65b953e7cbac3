// A batch, checked on the caller's thread and ready to be sent in parts.
import { isShared } from '../../core/batch.js';
import type { Column } from '../../core/columns.js';
import { prepareBatch, type BatchRoutine } from '../../core/run-batch.js';
import { copyView } from './copy-arguments.js';
import type { Request } from './messages.js';

// Copying this many numbers takes a few milliseconds. A longer copy would hold up the event loop.
const MOST_COPIED = 2 ** 20;

export type Output = Float64Array | Uint8Array | string[];

export interface Split {
  count: number;
  result: unknown;
  /** The result's arrays, in the order of a reply's. */
  outputs: Output[];
  /** The numbers in a row of each input that has rows, by its name. */
  widths: Record<string, number>;
  part(start: number, end: number): Request;
}

/** A column's values as they are at the call. Very many rows are read as the work goes on instead. */
function valuesAtCall({ values, isSingle }: Column): Column['values'] {
  if (!ArrayBuffer.isView(values)) return values.slice();
  return isSingle || isShared(values) || values.length <= MOST_COPIED ? copyView(values) : values;
}

export function split(
  name: string,
  definition: BatchRoutine,
  args: unknown[],
  options: object,
): Split {
  const { rows: all, result } = prepareBatch(name, definition, args, options);
  const { count, inputs: given, outputs, texts = [], found, ...forEveryPart } = all;
  const inputs = given.map((column) => ({ ...column, values: valuesAtCall(column) }));
  const shape = {
    ...forEveryPart,
    widths: outputs.map(({ length }) => length / count),
    textCount: texts.length,
    hasFound: Boolean(found),
  };
  return {
    count,
    result,
    outputs: [...outputs, ...texts, ...(found ? [found] : [])],
    widths: Object.fromEntries(inputs.map((column) => [column.name, column.width])),
    part(start, end) {
      const cut = (column: Column): Column =>
        column.isSingle
          ? column
          : { ...column, values: column.values.slice(start * column.width, end * column.width) };
      return {
        kind: 'rows',
        name,
        part: { ...shape, count: end - start, inputs: inputs.map(cut) },
      };
    },
  };
}
