// Joins a survey's stretches into few segments, wherever one method serves several about as well.
import { velocityWeight } from './left-out.js';
import { limitedTo, positionSize, velocitySize, type Piece } from './polynomials.js';
import { NEGLIGIBLE } from './stretches.js';
import type { Survey } from './survey.js';

/** Past 100,000 segments, CSPICE searches the file again for every lookup. */
const MOST_SEGMENTS = 50_000;
/** A stretch may lose this share of its estimated error, which is many times its real one. */
const SHARE = 0.02;

/** Neighbouring stretches, by their places in the survey, and a method for all their states. */
interface Run {
  first: number;
  last: number;
  method: number;
}

export interface Joined {
  pieces: Piece[];
  /** The error, in km, that was accepted to keep the segments few, if that is not negligible. */
  sacrifice?: number;
}

/** For each stretch and method, how far that method on all the rows strays from the stretch's best. */
function lossesOf(survey: Survey, allRows: Int32Array): Float64Array {
  const { fits, methods, samples } = survey;
  const losses = new Float64Array(fits.length * methods.length);
  fits.forEach(({ stretch: [from, to] }, i) => {
    methods.forEach((method, k) => {
      let loss = 0;
      for (let row = from; row < to; row++) {
        const weight = velocityWeight(samples, samples.epochs[row + 1] - samples.epochs[row]);
        const error = survey.departure(allRows, method, row);
        loss = Math.max(loss, positionSize(error), weight * velocitySize(error));
      }
      losses[i * methods.length + k] = loss;
    });
  });
  return losses;
}

/** Each run grows for as long as some method keeps every one of its stretches within bounds. */
function runsOf({ fits, methods }: Survey, losses: Float64Array, allowed: number): Run[] {
  const runs: Run[] = [];
  // Each method's worst loss in the run so far, or Infinity once a stretch has ruled it out.
  let worstLosses = methods.map(() => Infinity);
  fits.forEach(({ worst }, i) => {
    const bound = Math.max(SHARE * worst, allowed);
    const own = methods.map((_, k) => {
      const loss = losses[i * methods.length + k];
      return loss <= bound ? loss : Infinity;
    });
    const joined = own.map((loss, k) => Math.max(loss, worstLosses[k]));
    const canJoin = joined.some(Number.isFinite);
    worstLosses = canJoin ? joined : own;
    const method = worstLosses.indexOf(Math.min(...worstLosses));
    runs.push({ first: canJoin ? runs.pop()!.first : i, last: i, method });
  });
  return runs;
}

export function joinStretches(survey: Survey, allRows: Int32Array): Joined {
  const { fits, methods } = survey;
  if (fits.length === 1) return { pieces: [survey.pieceOf(fits[0])] };
  const losses = lossesOf(survey, allRows);
  let allowed = NEGLIGIBLE;
  let runs = runsOf(survey, losses, allowed);
  while (runs.length > MOST_SEGMENTS && allowed < Infinity)
    runs = runsOf(survey, losses, (allowed *= 4));
  const pieces = runs.map(({ first, last, method }): Piece => {
    if (first === last) return survey.pieceOf(fits[first]);
    return {
      rows: allRows,
      first: fits[first].stretch[0],
      last: fits[last].stretch[1],
      method: limitedTo(allRows.length, methods[method]),
      stretches: {
        *[Symbol.iterator]() {
          for (let i = first; i <= last; i++)
            yield [survey.pieceOf(fits[i]), losses[i * methods.length + method]];
        },
      },
    };
  });
  return { pieces, ...(allowed > NEGLIGIBLE && { sacrifice: allowed }) };
}
