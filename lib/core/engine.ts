import type { RoutineName } from './routines.js';

// Where things stand in an engine's frame; native/support/rows.h has the same figures.
export const INPUT = 0;
export const SHARED = 6;
export const OUTPUT = 8;
export const FRAME_SIZE = 44;

/**
 * What computes the coordinate routines. Numbers pass through `frame`, which neither the addon nor
 * V8 has to box: the point at INPUT, `re, f` or the two senses (0 or 1) at SHARED, the result at
 * OUTPUT. The arguments have been checked, except for the numbers inside a batch.
 */
export interface Engine {
  readonly frame: Float64Array;
  /** Errors name `caller` as their routine. */
  single(name: RoutineName, caller: string): (body: string) => void;
  batch(
    name: RoutineName,
  ): (points: Float64Array, out: Float64Array, keepGoing: boolean, body: string) => void;
  mxv(matrix: Float64Array, vector: Float64Array): number[];
  rpd(): number;
  dpr(): number;
}
