// The best that can be done with a trajectory: each stretch with the method and margins that suit it.
import type { Interpolation } from '../types.js';
import { bestMethod, placesToLeaveOut, type Score, type WeightedSamples } from './left-out.js';
import { halfwayFrom, limitedTo, type Piece } from './polynomials.js';
import { stretchesOf, withMargins, type Stretch } from './stretches.js';

/**
 * A margin is given up, as it must be at a manoeuvre, only for an error this many times smaller.
 * Without it the state at that end is not left out, so the estimate flatters.
 */
const COST_OF_A_BARE_END = 8;

/** How one stretch is best interpolated. */
interface Fit extends Score {
  stretch: Stretch;
  before: boolean;
  after: boolean;
}

function bestFit(samples: WeightedSamples, stretch: Stretch, methods: Interpolation[]): Fit {
  const choices = (hasMore: boolean): boolean[] => (hasMore ? [true, false] : [true]);
  let best: Fit | undefined;
  let leastCost = Infinity;
  for (const before of choices(stretch[0] > 0)) {
    for (const after of choices(stretch[1] < samples.epochs.length - 1)) {
      const selection = withMargins(samples.epochs, stretch, before, after);
      const [from, to] = placesToLeaveOut(samples, selection);
      if (best && to < from) continue;
      const score = bestMethod(samples, selection, methods);
      const bareEnds = +(!before && from > selection.first) + +(!after && to < selection.last);
      const cost = score.worst * COST_OF_A_BARE_END ** bareEnds;
      if (!best || cost < leastCost)
        [best, leastCost] = [{ ...score, stretch, before, after }, cost];
    }
  }
  return best!;
}

export class Survey {
  readonly fits: Fit[];
  /** For each step, the best estimate of the state halfway along it, as `halfwayFrom` gives it. */
  private readonly halfway: Float64Array;

  constructor(
    readonly samples: WeightedSamples,
    span: Stretch,
    readonly methods: Interpolation[],
  ) {
    this.fits = stretchesOf(samples, span, methods).map((each) => bestFit(samples, each, methods));
    this.halfway = new Float64Array(samples.states.length);
    for (const fit of this.fits) {
      const { rows, first, last, method } = this.pieceOf(fit);
      for (let place = first; place < last; place++)
        this.halfway.set(halfwayFrom(samples, rows, method, place), 6 * rows[place]);
    }
  }

  pieceOf({ stretch, before, after, method }: Fit): Piece {
    const selection = withMargins(this.samples.epochs, stretch, before, after);
    return { ...selection, method: limitedTo(selection.rows.length, method) };
  }

  /** How far another method is from the best, halfway along a step. The next call overwrites it. */
  departure(rows: Int32Array, method: Interpolation, place: number, shift = 0): Float64Array {
    const state = halfwayFrom(this.samples, rows, method, place, shift);
    for (let k = 0; k < 6; k++) state[k] -= this.halfway[6 * rows[place] + k];
    return state;
  }
}
