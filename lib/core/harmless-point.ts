// A row that fails for its own reasons can hide a mistake in the arguments that all rows share.
// So those arguments are also tried on a row of ordinary values.
import type { Column } from './columns.js';
import { atRow, SpiceError } from './errors.js';
import { OVERFLOW } from './row-errors.js';
import type { Loop, BatchRows } from './run-batch.js';

/** A point that no coordinate routine refuses. */
export const HARMLESS_POINT = [1, 0.5, 0.25];

const HARMLESS_TEXT = '2000-01-01';

function harmless(column: Column): Column {
  if (column.isSingle) return column;
  if (Array.isArray(column.values)) return { ...column, values: [HARMLESS_TEXT] };
  const values = new Float64Array(column.width);
  for (let i = 0; i < values.length; i++) values[i] = column.isInteger ? 1 : HARMLESS_POINT[i % 3];
  return { ...column, values };
}

/** Runs one harmless row, which throws any error that cannot be a row's own. */
function tryHarmlessRow(loop: Loop, routine: string, rows: BatchRows, nanCodes: string[]): void {
  const row: BatchRows = {
    count: 1,
    inputs: rows.inputs.map(harmless),
    outputs: rows.outputs.map(({ length }) => new Float64Array(length / rows.count)),
    texts: rows.texts?.map(() => []),
    found: rows.found && new Uint8Array(1),
    nanCodes,
  };
  try {
    loop(routine, row);
  } catch (error) {
    throw error instanceof SpiceError ? atRow(error, 0) : error;
  }
}

/** For a routine on a spheroid, whose error comes first whatever the points and the options. */
export const afterHarmlessPoint =
  (loop: Loop, codesOfPoints: string): Loop =>
  (routine, rows) => {
    tryHarmlessRow(loop, routine, rows, [OVERFLOW, ...codesOfPoints.split(' ')]);
    loop(routine, rows);
  };

const hasResult = ({ outputs, texts = [] }: BatchRows): boolean =>
  outputs.length > 0 ? outputs[0].some((value) => !Number.isNaN(value)) : texts[0].some(Boolean);

const doubts = /* @__PURE__ */ new WeakSet<object>();

/**
 * Whether `runCheckingShared` threw this for its harmless row, after all the real rows were done.
 * If those were only a part of a batch, one result in another part makes the error void.
 */
export const isDoubt = (error: unknown): boolean => doubts.has(error as object);

/** Runs the rows. One result shows that the shared arguments are good; without any, they are tried. */
export function runCheckingShared(loop: Loop, routine: string, rows: BatchRows): void {
  loop(routine, rows);
  const { nanCodes, extremeCodes = [], inputs } = rows;
  if (!nanCodes || hasResult(rows) || inputs.every(({ isSingle }) => isSingle)) return;
  const ordinaryCodes = nanCodes.filter((code) => !extremeCodes.includes(code));
  try {
    tryHarmlessRow(loop, routine, rows, ordinaryCodes);
  } catch (error) {
    doubts.add(error as object);
    throw error;
  }
}
