// What was written, in words, for the command's output and for the SPK's comments.
import { figure } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import { calendarSpan } from '../calendar-span.js';
import { calendar } from '../times.js';
import type { Interpolation, WrittenSegment } from '../types.js';
import { HERMITE } from './polynomials.js';

const MOST_DESCRIBED = 20;

export const methodInWords = ({ type, degree }: Interpolation): string =>
  `type ${type} (${type === HERMITE ? 'Hermite' : 'Lagrange'}) of degree ${degree}`;

function errorInWords(spice: Routines, leftOut: WrittenSegment['leftOut']): string[] {
  if (!leftOut) return ['  Too few states to leave one out, so the interpolation error is unknown'];
  const { points, maxPosition, rmsPosition, maxVelocity, worstEpoch } = leftOut;
  return [
    `  Interpolation error at ${points} left out in turn: at most ${figure(maxPosition, 2)} km (RMS ${figure(rmsPosition, 2)}) and ${figure(maxVelocity, 2)} km/s`,
    `  The worst position is at ${calendar(spice, worstEpoch)} UTC`,
  ];
}

function describeSegment(spice: Routines, segment: WrittenSegment): string[] {
  const { body, center, frame, start, stop, states, leftOut } = segment;
  return [
    `Body ${body} from ${spice.bodc2s(center)} in ${frame}, ${calendarSpan(spice, start, stop).join(' to ')} UTC`,
    `  ${states} states, ${methodInWords(segment)}`,
    ...errorInWords(spice, leftOut),
  ];
}

/** Of very many segments, only the first, the last and those with the largest errors are described. */
export function describeSegments(spice: Routines, segments: WrittenSegment[]): string[] {
  if (segments.length <= MOST_DESCRIBED)
    return segments.flatMap((each) => describeSegment(spice, each));
  const errorOf = ({ leftOut }: WrittenSegment): number => leftOut?.maxPosition ?? 0;
  const inner = segments.slice(1, -1).sort((a, b) => errorOf(b) - errorOf(a));
  const chosen = new Set([segments[0], segments.at(-1), ...inner.slice(0, 3)]);
  return [
    `There are ${segments.length} segments. These are the first, the last, and the three between them with the largest errors.`,
    ...segments
      .filter((segment) => chosen.has(segment))
      .flatMap((each) => describeSegment(spice, each)),
  ];
}
