// node-cspice/pure: coordinates, vectors, matrices, rotations and constants in TypeScript alone.
import { batchFunctions } from './core/run-batch.js';
import {
  coordinateBatches,
  mathBatches,
  type CoordinateBatch,
  type MathBatch,
} from './generated/pure/batch.js';

export { GRS80, WGS84 } from './extras/systems.js';
export { SpiceError, type SpiceErrorCode } from './core/errors.js';
export type * from './core/types.js';
export type { CoordinateBatch, MathBatch };
export * from './generated/pure/index.js';

/** The engine behind this entry point: always the pure one. */
export const backend = 'pure';

/**
 * The routines over many rows. Each numeric argument is one value for all rows, or an array of one
 * for each. Results are typed arrays, row by row. An error carries the `index` of its row.
 */
export const batch: Readonly<CoordinateBatch & MathBatch> = /* @__PURE__ */ (() =>
  batchFunctions<CoordinateBatch & MathBatch>({ ...coordinateBatches, ...mathBatches }))();
