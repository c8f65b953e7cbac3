export const enum Status {
  Done,
  OnAxis,
  NegativeRange,
  Singular,
  Overflow,
}

/**
 * One routine for one point: reads three numbers at `p[i]`, and writes its result at `out[o]`.
 * It reads before it writes, since `out` may be `p`. Doubles travel in arrays and in the fields of
 * reused objects, because V8 allocates for a double that is passed to a call it has not inlined.
 */
export type Formula = (p: Float64Array, i: number, out: Float64Array, o: number) => Status;

/** The directions in which longitude and latitude grow: 1 for east and north, -1 otherwise. */
export const sense = { lon: 1, lat: 1 };
