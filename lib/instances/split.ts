// A batch, checked on the caller's thread and ready to be sent in parts.
import { diverting } from '../addon/call.js';
import { isList } from '../core/arguments.js';
import { batchOptions, output, rows, safeFrom } from '../core/batch.js';
import { ofNumbers, type Column } from '../core/columns.js';
import { outputWidth, ROUTINES, type Description, type RoutineName } from '../core/routines.js';
import type { Rows } from '../core/run-batch.js';
import type { AnyFunction } from './members.js';
import { snapshot, type Request } from './messages.js';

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

/** A described routine's own batch checks its arguments, and then hands over its rows. */
function splitDescribed(name: string, batch: AnyFunction, args: unknown[]): Split {
  let all: Rows = { count: 0, inputs: [], outputs: [] };
  const result = diverting(
    (_, given) => (all = given),
    () => batch(...args),
  );
  const { count, outputs, texts = [], found, fatal } = all;
  const inputs = all.inputs.map((column) => ({ ...column, values: kept(column.values) }));
  const shape = {
    fatal,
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

type Layout = [inputs: [at: number, name: string, width: number][], outWidth: number];

function layoutOf(name: string, [first, second]: unknown[]): Layout {
  if (name in ROUTINES) {
    const routine = name as RoutineName;
    return [[[ROUTINES[routine].takesBody ? 1 : 0, 'points', 3]], outputWidth(routine)];
  }
  if (name !== 'convertCovariance') return [[[0, 'states', 6]], name === 'convertState' ? 6 : 36];
  const size =
    rows(name, 'covariances', first, 9).length === 3 * rows(name, 'at', second, 3).length ? 3 : 6;
  return [
    [
      [0, 'covariances', size * size],
      [1, 'at', size],
    ],
    size * size,
  ];
}

/** The batches of coordinates and states have one result, and check the rest in the thread. */
function splitPoints(name: string, given: unknown[], options: object): Split {
  const { out, keepGoing } = batchOptions(name, options);
  const [inputs, outWidth] = layoutOf(name, given);
  const arrays = inputs.map(([at, label, width]) => {
    const value = given[at];
    const isNested = label === 'points' && Array.isArray(value) && isList(value[0]);
    return rows(name, label, isNested ? ofNumbers(name, label, value, [3]).values : value, width);
  });
  const count = arrays[0].length / inputs[0][2];
  if (arrays.some(({ length }, k) => length !== count * inputs[k][2]))
    throw new TypeError(
      `${name}: expected covariances to have 9 numbers for each position, or 36 for each state, in at`,
    );
  const result = output(name, 'options.out', out, count * outWidth);
  const safe = arrays.map((array) => kept(safeFrom(array, result)));
  const others = snapshot(
    name,
    given.map((arg, i) => (inputs.some(([at]) => at === i) ? 0 : arg)),
  );
  return {
    count,
    result,
    outputs: [result],
    widths: Object.fromEntries(inputs.map(([, label, width]) => [label, width])),
    part(start, end) {
      const args = [...others];
      inputs.forEach(([at, , width], k) => (args[at] = safe[k].slice(start * width, end * width)));
      return { kind: 'points', name, args, length: (end - start) * outWidth, keepGoing };
    },
  };
}

const STATE_FUNCTIONS: Partial<Record<string, number>> = {
  convertState: 3,
  stateJacobian: 3,
  convertCovariance: 4,
};

/** Where a batch has its options. */
export function optionsAt(name: string, batch: AnyFunction): number {
  const point = (ROUTINES as Partial<Record<string, Description>>)[name];
  if (point) return 1 + Number(Boolean(point.takesBody)) + (point.shared ? 2 : 0);
  return STATE_FUNCTIONS[name] ?? batch.length - 1;
}

export const split = (name: string, batch: AnyFunction, args: unknown[], options: object): Split =>
  name in ROUTINES || name in STATE_FUNCTIONS
    ? splitPoints(name, args, options)
    : splitDescribed(name, batch, [...args, options]);
