// To estimate a method's error, each state is left out in turn and found from its neighbours.
import type { Interpolation, WrittenSegment } from '../types.js';
import {
  errorWithout,
  HERMITE,
  positionSize,
  velocitySize,
  type Piece,
  type Samples,
  type Selection,
} from './polynomials.js';

export interface WeightedSamples extends Samples {
  /** The step in which a random instant of the trajectory falls, on average. */
  usualStep: number;
}

export function weighted({ epochs, states }: Samples): WeightedSamples {
  let squares = 0;
  for (let row = 1; row < epochs.length; row++) squares += (epochs[row] - epochs[row - 1]) ** 2;
  return { epochs, states, usualStep: squares / (epochs.at(-1)! - epochs[0]) };
}

/**
 * The seconds by which an error in km/s is multiplied, to compare it with one in km. At ordinary
 * steps the positions decide alone. At far shorter ones, any method gets the positions right.
 */
export const velocityWeight = ({ usualStep }: WeightedSamples, step: number): number =>
  Math.max(usualStep / 10 - step, 0);

/** A method's errors in km. */
export interface Score {
  method: Interpolation;
  worst: number;
  rms: number;
}

/** Methods within this factor of the best are as good, and then the simplest is taken. */
const NEARLY = 1.5;
/** Doubling the step hurts Hermite's polynomials more than Lagrange's, so their errors count less. */
const HERMITES_SHARE = 0.5;

/**
 * The first and last places to leave out. A state with no margin beyond it has to be extrapolated.
 * That is done only for a single step, where nothing else would show a manoeuvre within it.
 */
export function placesToLeaveOut(
  { epochs }: Samples,
  { rows, first, last }: Selection,
): [number, number] {
  const isSingle = last - first === 1 && rows.length > 3;
  return [
    isSingle && rows[first] > 0 ? first : Math.max(first, 1),
    isSingle && rows[last] < epochs.length - 1 ? last : Math.min(last, rows.length - 2),
  ];
}

/** Stops early once the worst error is past `limit`. */
function score(
  samples: WeightedSamples,
  selection: Selection,
  method: Interpolation,
  limit: number,
): Score {
  const { epochs } = samples;
  const { rows, last } = selection;
  const [from, to] = placesToLeaveOut(samples, selection);
  const share = method.type === HERMITE ? HERMITES_SHARE : 1;
  let worst = 0;
  let squares = 0;
  for (let place = from; place <= to && worst <= limit; place++) {
    const error = errorWithout(samples, rows, method, place);
    const position = positionSize(error);
    const start = Math.min(place, last - 1);
    const step = epochs[rows[start + 1]] - epochs[rows[start]];
    // Hermite's velocity carries the positions' rounding divided by the step. Leaving out one of
    // two close states would hide that.
    const velocity = Math.max(velocitySize(error), method.type === HERMITE ? position / step : 0);
    const size = Math.max(share * position, velocityWeight(samples, step) * velocity);
    worst = Math.max(worst, Number.isNaN(size) ? Infinity : size);
    squares += size ** 2;
  }
  return { method, worst, rms: Math.sqrt(squares / Math.max(to - from + 1, 1)) };
}

function nearlyBest(scores: Score[], by: 'worst' | 'rms'): Score[] {
  const best = Math.min(...scores.map((each) => each[by]));
  return scores.filter((each) => !(each[by] > NEARLY * best));
}

/**
 * The method with the least worst error, and among equals the least typical error. `methods` has
 * the simplest first.
 */
export function bestMethod(
  samples: WeightedSamples,
  selection: Selection,
  methods: Interpolation[],
): Score {
  let best = Infinity;
  const scores = methods.map((method) => {
    const each = score(samples, selection, method, NEARLY * best);
    best = Math.min(best, each.worst);
    return each;
  });
  return nearlyBest(nearlyBest(scores, 'worst'), 'rms')[0];
}

/** What is reported of a piece. `record` gets the error in position at each row. */
export function leftOutErrors(
  samples: Samples,
  piece: Piece,
  record: (row: number, error: number) => void,
): WrittenSegment['leftOut'] {
  let [points, maxPosition, maxVelocity, squares] = [0, 0, 0, 0];
  let [worstRow, lastRow] = [-1, -1];
  for (const [stretch, loss] of piece.stretches ?? [[piece, 0] as const]) {
    const { rows, method } = stretch;
    const [from, to] = placesToLeaveOut(samples, stretch);
    for (let place = from; place <= to; place++) {
      const error = errorWithout(samples, rows, method, place);
      const position = Math.max(positionSize(error), loss);
      if (position > maxPosition || worstRow < 0) [maxPosition, worstRow] = [position, rows[place]];
      maxVelocity = Math.max(maxVelocity, velocitySize(error));
      record(rows[place], position);
      // Neighbouring stretches share a state.
      if (rows[place] === lastRow) continue;
      lastRow = rows[place];
      squares += position ** 2;
      points++;
    }
  }
  if (points === 0) return undefined;
  const rmsPosition = Math.sqrt(squares / points);
  return { points, maxPosition, rmsPosition, maxVelocity, worstEpoch: samples.epochs[worstRow] };
}
