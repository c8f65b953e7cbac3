import type { Spheroid } from './spheroid.js';

/** The most points that a formula takes at once. Its working arrays then stay in the fastest cache. */
export const BLOCK = 128;

/**
 * One routine for `n` points: reads them from the start of `p`, and writes the results from `out[o]`.
 * It returns false if some result may be NaN or infinite, which is also how it marks a point where
 * it is not defined. A single call is a block of one.
 *
 * A formula is a few short loops over the block, not one long function of a point. V8 compiles such
 * loops with no calls and no boxed doubles, whatever else the process has run.
 */
export type Formula = (
  p: Float64Array,
  n: number,
  out: Float64Array,
  o: number,
  sense: Sense,
  spheroid: Spheroid,
) => boolean;

/** The directions in which longitude and latitude grow: 1 for east and north, -1 otherwise. */
export interface Sense {
  readonly lon: number;
  readonly lat: number;
}
