// Finds an interpolation error that is far above the rest, and says what is likely to have caused it.
import { figure } from '../../../core/results.js';
import { median } from '../../../core/statistics.js';
import type { Routines } from '../../engine.js';
import { warn } from '../../tables/problem.js';
import { calendar } from '../times.js';
import type { TrajectorySegment, WrittenSegment } from '../types.js';
import { WORTH_A_WARNING } from './doubts.js';
import { leftOutErrors } from './left-out.js';
import {
  errorWithout,
  HERMITE,
  LAGRANGE,
  positionSize,
  velocitySize,
  type Piece,
  type Samples,
} from './polynomials.js';
import { allowanceAt, withMargins } from './stretches.js';

/** How many times the median an error must be to stand out. */
const FAR_ABOVE = 100;
/** How many times the usual a step or an acceleration must be to take the blame. */
const UNUSUAL = 3;
/** A step is a gap if it is this many times as long as those beside it. */
const GAP = 20;
/** Errors within this many rows of each other have one cause. */
const NEARBY = 8;

function likelyCause(samples: Samples, row: number): string {
  const { epochs, states } = samples;
  const last = epochs.length - 1;
  const steps = epochs.subarray(1).map((et, i) => et - epochs[i]);
  const [step, usualStep] = [Math.max(steps[row - 1] ?? 0, steps[row] ?? 0), median(steps)];
  if (step > UNUSUAL * usualStep)
    return `The states are ${figure(step, 3)} s apart there, against the usual ${figure(usualStep, 3)} s. More states would help.`;
  const shortest = Math.min(...steps.subarray(Math.max(0, row - NEARBY), row + NEARBY));
  if (step > UNUSUAL * shortest)
    return `The step changes abruptly there, between ${figure(shortest, 3)} s and ${figure(step, 3)} s.`;

  // A manoeuvre raises the acceleration on one side of a state, and gravity on both.
  const accelerations = steps.map(
    (each, i) =>
      Math.hypot(...[3, 4, 5].map((k) => states[6 * i + 6 + k] - states[6 * i + k])) / each,
  );
  const sides = [Math.max(row - 2, 0), Math.min(row + 1, last - 1)].map((i) => accelerations[i]);
  if (Math.min(...sides) > UNUSUAL * median(accelerations))
    return 'The path bends sharply there, as at a close approach, and the steps are too long for it.';

  const from = Math.min(row, last - 1);
  const { rows, first } = withMargins(epochs, [from, from + 1], true, true);
  const error = errorWithout(samples, rows, { type: LAGRANGE, degree: 7 }, first);
  if (positionSize(error) < WORTH_A_WARNING)
    return 'The states are smooth there, so another type or degree would do better.';
  return positionSize(error) > 10 * step * velocitySize(error)
    ? 'The position jumps there. A row may be wrong, or two solutions may have been joined.'
    : 'The velocity changes abruptly there, which suggests a manoeuvre or a wrong row. For a manoeuvre, give the states before and after it at one time.';
}

/** The estimated error at each state of a trajectory's segment, gathered from its pieces. */
export class StateErrors {
  /** In km. NaN for a state that could not be left out. */
  private readonly errors: Float64Array;

  constructor(
    private readonly spice: Routines,
    private readonly samples: Samples,
  ) {
    this.errors = new Float64Array(samples.epochs.length).fill(NaN);
  }

  measure(piece: Piece): WrittenSegment['leftOut'] {
    return leftOutErrors(this.samples, piece, (row, error) => {
      if (!(this.errors[row] > error)) this.errors[row] = error;
    });
  }

  /** From states that are spaced like the step itself, since close neighbours would flatter it. */
  private acrossStep(end: number): number {
    const { rows, first, last } = withMargins(this.samples.epochs, [end - 1, end], true, true);
    if (rows.length <= 3) return Infinity;
    const errorWith = (degree: number): number =>
      Math.max(
        ...[first, last].map((place) =>
          positionSize(errorWithout(this.samples, rows, { type: HERMITE, degree }, place)),
        ),
      );
    return Math.min(...[3, 7, 11].map(errorWith));
  }

  /** Of the gaps that cannot be bridged well, warns of the worst, and returns the row after it. */
  warnOfGap({ start = -Infinity, stop = Infinity }: TrajectorySegment): number | undefined {
    const { epochs } = this.samples;
    const stepTo = (row: number): number => epochs[row] - epochs[row - 1] || 0;
    let [worst, after] = [WORTH_A_WARNING, 0];
    for (let row = 1; row < epochs.length && epochs.length > 2; row++) {
      if (epochs[row] <= start || epochs[row - 1] >= stop) continue;
      if (stepTo(row) <= GAP * Math.max(stepTo(row - 1), stepTo(row + 1))) continue;
      const error = this.acrossStep(row);
      if (error > worst) [worst, after] = [error, row];
    }
    if (after === 0) return undefined;
    warn(
      `There are no states from ${calendar(this.spice, epochs[after - 1])} to ${calendar(this.spice, epochs[after])} UTC, yet a segment spans that time. To leave a gap, add a column "segment" that changes there.`,
    );
    return after;
  }

  /** `gap` is the row after a gap that has had its own warning. */
  warnOfOutlier(gap = -Infinity): void {
    const { errors } = this;
    const usual = median(errors);
    let [places, previous, worst] = [0, -Infinity, -1];
    errors.forEach((error, row) => {
      const limit = FAR_ABOVE * usual * allowanceAt(row, [0, errors.length - 1]);
      if (!(error > Math.max(limit, WORTH_A_WARNING)) || Math.abs(row - gap) <= NEARBY) return;
      if (row - previous > NEARBY) places++;
      if (worst < 0 || error > errors[worst]) worst = row;
      previous = row;
    });
    if (worst < 0) return;
    const others = places > 1 ? ` This is the worst of ${places} such places.` : '';
    warn(
      `At ${calendar(this.spice, this.samples.epochs[worst])} UTC the interpolation error is about ${figure(errors[worst], 2)} km, far above the usual ${figure(usual, 2)} km. ${likelyCause(this.samples, worst)}${others}`,
    );
  }
}
