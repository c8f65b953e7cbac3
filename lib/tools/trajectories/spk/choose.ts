// Chooses the SPK segments for one segment of a trajectory, and how each is interpolated.
import { figure } from '../../../core/results.js';
import { warn } from '../../tables/problem.js';
import type { Routines } from '../../engine.js';
import { calendar } from '../times.js';
import type { Interpolation, TrajectorySegment } from '../types.js';
import { WORTH_A_WARNING } from './doubts.js';
import { joinStretches } from './join.js';
import { bestMethod, weighted } from './left-out.js';
import { HERMITE, LAGRANGE, limitedTo, positionSize, shiftsOf, type Piece } from './polynomials.js';
import { methodInWords } from './report.js';
import { countBefore, type Stretch } from './stretches.js';
import { Survey } from './survey.js';

/** The simplest first. */
const METHODS: Interpolation[] = [
  ...[3, 7, 11, 15].map((degree): Interpolation => ({ type: HERMITE, degree })),
  ...[3, 5, 7, 9, 11].map((degree): Interpolation => ({ type: LAGRANGE, degree })),
];
/** A method is far worse than the best if it strays by this many times the best's estimated error. */
const FAR_WORSE = 3;

/** The rows that enclose the span that may be used. */
function usableRows({
  epochs,
  start = epochs[0],
  stop = epochs.at(-1)!,
}: TrajectorySegment): Stretch {
  const next = countBefore(epochs, start);
  return [epochs[next] === start ? next : next - 1, countBefore(epochs, stop)];
}

/** Where the pieces are far worse than the survey's best, this says by how much and when. */
function shortfall(spice: Routines, pieces: Piece[], survey: Survey): string | undefined {
  let [worst, worstRow, fit] = [WORTH_A_WARNING, -1, 0];
  for (const { rows, first, last, method } of pieces) {
    const shifts = shiftsOf(method);
    for (let place = first; place < last; place++) {
      while (survey.fits[fit].stretch[1] <= rows[place]) fit++;
      for (const shift of shifts) {
        const error = positionSize(survey.departure(rows, method, place, shift));
        if (error > worst && error > FAR_WORSE * survey.fits[fit].worst)
          [worst, worstRow] = [error, rows[place]];
      }
    }
  }
  if (worstRow < 0) return undefined;
  const { epochs } = survey.samples;
  const time = calendar(spice, (epochs[worstRow] + epochs[worstRow + 1]) / 2);
  return `about ${figure(worst, 2)} km off at ${time} UTC`;
}

function piecesOf(survey: Survey, allRows: Int32Array): Piece[] {
  const { pieces, sacrifice } = joinStretches(survey, allRows);
  if (sacrifice && sacrifice > WORTH_A_WARNING)
    warn(
      `The step changes so often that errors of up to ${figure(sacrifice, 2)} km were accepted, to keep the segments few enough for SPICE. Even steps or a shorter span would do better.`,
    );
  return pieces;
}

export function choosePieces(
  spice: Routines,
  segment: TrajectorySegment,
  wanted: Partial<Interpolation>,
): Piece[] {
  const samples = weighted(segment);
  const span = usableRows(segment);
  const allRows = Int32Array.from(segment.epochs.keys());
  const whole = { rows: allRows, first: span[0], last: span[1] };
  const uncut = (method: Interpolation): Piece[] => [
    { ...whole, method: limitedTo(allRows.length, method) },
  ];
  const best = new Survey(samples, span, METHODS);

  function asWanted({ type, degree }: Partial<Interpolation>): Piece[] {
    const methods = METHODS.filter((method) => method.type === (type ?? method.type));
    if (degree === undefined) return piecesOf(new Survey(samples, span, methods), allRows);
    // A short stretch might have too few states for the degree, so nothing is cut.
    const ofDegree = [...new Set(methods.map((method) => method.type))]
      .filter((each) => each === LAGRANGE || degree % 2 === 1)
      .map((each) => ({ type: each, degree }));
    return uncut(bestMethod(samples, whole, ofDegree).method);
  }

  if (wanted.type ?? wanted.degree) {
    const pieces = asWanted(wanted);
    const fault = shortfall(spice, pieces, best);
    if (fault)
      warn(
        `The interpolation that was asked for is ${fault}. If no type or degree is given, a better one is chosen.`,
      );
    return pieces;
  }
  if (segment.interpolation) {
    const pieces = uncut(segment.interpolation);
    const fault = shortfall(spice, pieces, best);
    if (!fault) return pieces;
    warn(
      `The recommended interpolation, ${methodInWords(segment.interpolation)}, would be ${fault}. The segments and their methods are chosen to suit the states instead.`,
    );
  }
  return piecesOf(best, allRows);
}
