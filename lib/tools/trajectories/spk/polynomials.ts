// The polynomials of SPK types 9 and 13, so that a method can be tried before it is written.
import type { Interpolation, TrajectorySegment } from '../types.js';

export type Samples = Pick<TrajectorySegment, 'epochs' | 'states'>;

/** The states that one SPK segment would hold. */
export interface Selection {
  /** Their rows in the trajectory, rising. */
  rows: Int32Array;
  /** The places in `rows` of the first and last that it covers. The others are its margins. */
  first: number;
  last: number;
}

/** An SPK segment before it is written. */
export interface Piece extends Selection {
  method: Interpolation;
  /**
   * If it joins several stretches: the best piece for each, and the km by which this one strays from
   * that. Leaving out a state between uneven steps would show errors that the SPK does not have.
   */
  stretches?: Iterable<[best: Piece, loss: number]>;
}

export const LAGRANGE = 9;
export const HERMITE = 13;
export const HIGHEST_DEGREE = 27;

/** How many states each polynomial passes through. */
export const windowSize = ({ type, degree }: Interpolation): number =>
  type === HERMITE ? (degree + 1) / 2 : degree + 1;

/** The same method, with no higher a degree than `count` states allow. */
export const limitedTo = (count: number, { type, degree }: Interpolation): Interpolation => ({
  type,
  degree: Math.min(degree, type === HERMITE ? 2 * count - 1 : count - 1),
});

/**
 * What a recommendation must mean. Hermite's degree is odd, and at least a cubic: of degree 1, SPICE
 * would extrapolate each state by itself.
 */
export const soundMethod = ({ type, degree }: Interpolation): Interpolation => ({
  type,
  degree: Math.min(type === HERMITE ? Math.max(degree | 1, 3) : degree, HIGHEST_DEGREE),
});

/** A window is centred just before `place`, and slides to stay among the `count` states. */
const windowStart = (place: number, size: number, count: number): number =>
  Math.max(0, Math.min(place - Math.ceil(size / 2), count - size));

/** The rows that a piece's windows reach. */
export function rowsInUse({ rows, first, last, method }: Piece): Int32Array {
  const size = windowSize(method);
  const startAt = (place: number): number => windowStart(place, size, rows.length);
  return rows.subarray(startAt(first + 1), startAt(last) + size);
}

// A million states are each interpolated many times, so the working arrays are used again.
const window = new Int32Array(HIGHEST_DEGREE + 1);
const times = new Float64Array(HIGHEST_DEGREE + 1);
const result = new Float64Array(6);

/** The Lagrange basis polynomial of the window's state `i`, at time zero. */
function basis(i: number, size: number): number {
  let above = 1;
  let below = 1;
  for (let j = 0; j < size; j++) {
    if (j === i) continue;
    above *= times[j];
    below *= times[j] - times[i];
  }
  return above / below;
}

/** Lagrange's method interpolates positions and velocities separately. */
function addLagrange(states: Float64Array, size: number, origin: number): void {
  for (let i = 0; i < size; i++) {
    const weight = basis(i, size);
    for (let k = 0; k < 6; k++)
      result[k] += weight * (states[6 * window[i] + k] - states[6 * origin + k]);
  }
}

/** Hermite's method fits positions and velocities with one polynomial, and differentiates it. */
function addHermite(states: Float64Array, size: number, origin: number): void {
  for (let i = 0; i < size; i++) {
    // The logarithmic derivative of the basis polynomial, at its own state and at time zero.
    let slopeThere = 0;
    let slopeHere = 0;
    for (let j = 0; j < size; j++) {
      if (j === i) continue;
      slopeThere += 1 / (times[i] - times[j]);
      slopeHere -= 1 / times[j];
    }
    const weight = basis(i, size) ** 2;
    for (let k = 0; k < 3; k++) {
      const position = states[6 * window[i] + k] - states[6 * origin + k];
      const rate = states[6 * window[i] + k + 3] - 2 * slopeThere * position;
      const line = position - times[i] * rate;
      result[k] += weight * line;
      result[k + 3] += weight * (rate + 2 * slopeHere * line);
    }
  }
  for (let k = 3; k < 6; k++) result[k] -= states[6 * origin + k];
}

/** Times and states are counted from those of the row `origin`, so that few digits are lost. */
function interpolate(
  { epochs, states }: Samples,
  { type }: Interpolation,
  size: number,
  origin: number,
  delay: number,
): Float64Array {
  for (let i = 0; i < size; i++) times[i] = epochs[window[i]] - epochs[origin] - delay;
  for (let k = 0; k < 6; k++) result[k] = 0;
  if (type === HERMITE) addHermite(states, size, origin);
  else addLagrange(states, size, origin);
  return result;
}

/** The error in the state at `place` if it is left out. The next call overwrites the result. */
export function errorWithout(
  samples: Samples,
  rows: Int32Array,
  method: Interpolation,
  place: number,
): Float64Array {
  const size = Math.min(windowSize(method), rows.length - 1);
  const start = windowStart(place, size, rows.length - 1);
  for (let i = 0; i < size; i++) window[i] = rows[start + i < place ? start + i : start + i + 1];
  return interpolate(samples, method, size, rows[place], 0);
}

/**
 * SPICE centres an odd window on the nearest state. So halfway along a step it moves on by one
 * state, and the step has two polynomials.
 */
export const shiftsOf = (method: Interpolation): number[] =>
  windowSize(method) % 2 === 1 ? [0, 1] : [0];

/** The state halfway to the next, less the one at `place`. The next call overwrites the result. */
export function halfwayFrom(
  samples: Samples,
  rows: Int32Array,
  method: Interpolation,
  place: number,
  shift = 0,
): Float64Array {
  const size = Math.min(windowSize(method), rows.length);
  const start = windowStart(place + 1 + shift, size, rows.length);
  for (let i = 0; i < size; i++) window[i] = rows[start + i];
  const step = samples.epochs[rows[place + 1]] - samples.epochs[rows[place]];
  return interpolate(samples, method, size, rows[place], step / 2);
}

export const positionSize = (state: Float64Array): number =>
  Math.sqrt(state[0] ** 2 + state[1] ** 2 + state[2] ** 2);

export const velocitySize = (state: Float64Array): number =>
  Math.sqrt(state[3] ** 2 + state[4] ** 2 + state[5] ** 2);
