// node-cspice/pure: the coordinate routines in TypeScript alone.
import type { CoordinateBatch } from './coordinates/batch.js';
import { pureBound } from './coordinates/pure-bound.js';

export * from './coordinates/index.js';

/** The engine behind this entry point: always the pure one. */
export const backend = 'pure';

/**
 * The routines over many points. One `Float64Array` stands where the point stood: n×3 in, and n×3
 * or row-major n×9 out, in radians. An error carries the `index` of its row.
 */
export const batch = Object.freeze({ ...pureBound.batch }) as unknown as Readonly<CoordinateBatch>;
