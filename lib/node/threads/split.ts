// A batch, checked on the caller's thread and ready to be sent in parts.
import type { Column } from '../../core/columns.js';
import { prepareBatch, type BatchRoutine } from '../../core/run-batch.js';
import type { Request } from './messages.js';

// So much is copied at once, in a few milliseconds. Longer inputs are read as the work goes on.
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

const kept = <T extends Column['values']>(values: T): T =>
  ArrayBuffer.isView(values) && values.length <= MOST_COPIED ? (values.slice() as T) : values;

export function split(
  name: string,
  definition: BatchRoutine,
  args: unknown[],
  options: object,
): Split {
  const { rows: all, result } = prepareBatch(name, definition, args, options);
  const { count, inputs: given, outputs, texts = [], found, ...forEveryPart } = all;
  const inputs = given.map((column) => ({ ...column, values: kept(column.values) }));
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
