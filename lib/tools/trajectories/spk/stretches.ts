// Cuts a trajectory into stretches that one polynomial method can follow: wherever the step changes
// abruptly, and around states that their neighbours fail to predict.
import { median } from '../../../core/statistics.js';
import type { Interpolation } from '../types.js';
import { errorWithout, positionSize, type Samples, type Selection } from './polynomials.js';

/** A first and a last row. Neighbouring stretches share one. */
export type Stretch = [from: number, to: number];

/** An error of a centimetre, in km, is not worth another segment. */
export const NEGLIGIBLE = 1e-5;

/** A polynomial through steps that differ by more than this magnifies the states' rounding. */
const ABRUPT = 2.5;
/** The widest window that is tried, in states. */
const REACH = 12;
/** A state is rough if its error is this many times the median of its block. */
const ROUGH = 20;
const BLOCK = 40;
const NEAR_AN_END = 3;
const ONE_SIDED = 10;

/** Near an end the windows are one-sided, so an error may be this many times larger and mean nothing. */
export const allowanceAt = (row: number, [from, to]: Stretch): number =>
  Math.min(row - from, to - row) <= NEAR_AN_END ? ONE_SIDED : 1;

const between = (cuts: number[]): Stretch[] => cuts.slice(1).map((to, i) => [cuts[i], to]);

function cutAtStepChanges(epochs: Float64Array, [from, to]: Stretch): Stretch[] {
  const stepAfter = (row: number): number => epochs[row + 1] - epochs[row];
  const cuts = [from];
  for (let row = from + 1; row < to; row++) {
    // Steps that keep doubling do as much harm as one change, so a whole window is compared.
    for (let earlier = Math.max(cuts.at(-1)!, row - REACH); earlier < row; earlier++) {
      const ratio = stepAfter(row) / stepAfter(earlier);
      if (ratio <= ABRUPT && 1 / ratio <= ABRUPT) continue;
      cuts.push(row);
      break;
    }
  }
  return between([...cuts, to]);
}

/** Each step beside a rough state becomes a stretch, so that a manoeuvre spoils only its own. */
function cutAtRoughStates(samples: Samples, stretch: Stretch, methods: Interpolation[]): Stretch[] {
  const [from, to] = stretch;
  const count = to - from - 1;
  if (count < 3 + 2 * NEAR_AN_END) return [stretch];
  const { rows } = withMargins(samples.epochs, stretch, false, false);
  const errors = new Float64Array(count).fill(Infinity);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < methods.length && errors[i] > NEGLIGIBLE; k++) {
      const error = errorWithout(samples, rows, methods[k], 1 + i);
      errors[i] = Math.min(errors[i], positionSize(error));
    }
  }
  const cuts = new Set([from]);
  for (let start = 0; start < count; start += BLOCK) {
    const block = errors.subarray(Math.max(0, Math.min(start, count - BLOCK)), start + BLOCK);
    const limit = ROUGH * Math.max(median(block), NEGLIGIBLE);
    for (let i = start; i < Math.min(start + BLOCK, count); i++) {
      const row = from + 1 + i;
      if (errors[i] > limit * allowanceAt(row, stretch))
        for (const cut of [row - 1, row, row + 1]) cuts.add(cut);
    }
  }
  return between([...cuts.add(to)]);
}

export const stretchesOf = (samples: Samples, span: Stretch, methods: Interpolation[]): Stretch[] =>
  cutAtStepChanges(samples.epochs, span).flatMap((stretch) =>
    cutAtRoughStates(samples, stretch, methods),
  );

/** How many of the rising `epochs` are before `time`. */
export function countBefore(epochs: Float64Array, time: number): number {
  let low = 0;
  let high = epochs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (epochs[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows beyond `edge`, nearest first, passing over any that is too close to the last taken. */
function margin(epochs: Float64Array, edge: number, direction: 1 | -1): number[] {
  const least = Math.abs(epochs[edge] - epochs[edge - direction]) / ABRUPT;
  const rows: number[] = [];
  for (let row = edge; rows.length < REACH; rows.push(row)) {
    const isFarEnough = Math.abs(epochs[row + direction] - epochs[row]) >= least;
    if (isFarEnough) row += direction;
    else if (direction > 0) row = Math.max(countBefore(epochs, epochs[row] + least), row + 1);
    else row = countBefore(epochs, epochs[row] - least) - 1;
    if (row < 0 || row >= epochs.length) break;
  }
  return rows;
}

/** A stretch's own states, and on the chosen sides some beyond it that keep its windows centred. */
export function withMargins(
  epochs: Float64Array,
  [from, to]: Stretch,
  before: boolean,
  after: boolean,
): Selection {
  const earlier = before ? margin(epochs, from, -1).reverse() : [];
  const later = after ? margin(epochs, to, 1) : [];
  const [first, last] = [earlier.length, earlier.length + to - from];
  const rows = new Int32Array(last + 1 + later.length);
  rows.set(earlier);
  for (let place = first; place <= last; place++) rows[place] = from + place - first;
  rows.set(later, last + 1);
  return { rows, first, last };
}
