// The verdict on one case.
import { exactly } from '../../../core/results.js';
import type { RoutineName } from '../../../core/routines.js';
import type { Routines } from '../../engine.js';
import type { Reply } from '../candidate.js';
import type { Ranked } from '../worst.js';
import { argumentsOf, callText, entryNames, type Case } from './case.js';
import { isAtCentreOfCurvature, uncertaintyOf } from './conditioning.js';
import { errorOf, scalesOf, type Scale } from './measure.js';
import { placeOf, reference, type Answer, type Place } from './reference.js';
import type { CaseReport } from './types.js';

/** The ways to fail without numbers to compare. */
export type Lapse = 'answered' | 'threw' | 'not-finite' | 'malformed';

/** Numbers from both sides. */
export interface Comparison {
  got: number[];
  expected: number[];
  scales: Scale[];
  errors: number[];
  allowed: number[];
  /** The entry whose error is the largest share of what is allowed. */
  entry: number;
}

/** A case with numbers on both sides. */
export interface Sample {
  test: Case;
  place: Place;
  comparison: Comparison;
}

export interface Verdict extends Ranked {
  test: Case;
  place: Place;
  answer: Answer;
  reply: Reply;
  uncertain: boolean;
  lapse?: Lapse;
  comparison?: Comparison;
}

function lapseOf(answer: Answer, reply: Reply): Lapse | undefined {
  if ('malformed' in reply) return 'malformed';
  // A result that is all NaN is how code without exceptions refuses.
  if ('refused' in answer)
    return 'refused' in reply || reply.numbers.every(Number.isNaN) ? undefined : 'answered';
  if ('refused' in reply) return 'threw';
  return reply.numbers.every(
    (value, k) => Number.isFinite(value) || Object.is(value, answer.numbers[k]),
  )
    ? undefined
    : 'not-finite';
}

export function judge(
  spice: Routines,
  routine: RoutineName,
  test: Case,
  reply: Reply,
  tolerance: number,
): Verdict {
  const answer = reference(spice, routine, test);
  const place = placeOf(spice, routine, test);
  const lapse = lapseOf(answer, reply);
  const known = { test, place, answer, reply };
  // Within rounding of a singular point, rounding also decides whether a Jacobian exists.
  const disputesExistence =
    lapse === 'threw' ||
    (lapse === 'answered' && 'refused' in answer && answer.refused.includes('COLUMN'));
  if (disputesExistence && isAtCentreOfCurvature(routine, test, place)) {
    return { ...known, passed: true, uncertain: true, severity: 0 };
  }
  if (lapse || !('numbers' in answer) || !('numbers' in reply)) {
    return { ...known, lapse, passed: !lapse, uncertain: false, severity: lapse ? Infinity : 0 };
  }
  const [got, expected] = [reply.numbers, answer.numbers];
  const scales = scalesOf(routine, expected, place);
  const uncertainty = uncertaintyOf(routine, test, place);
  const errors = got.map((value, k) => errorOf(value, expected[k], scales[k]));
  const allowed = uncertainty.map((bound) => tolerance + bound);
  const severities = errors.map((error, k) =>
    Number.isFinite(error) ? error / allowed[k] : Infinity,
  );
  const severity = Math.max(...severities);
  return {
    ...known,
    passed: severity <= 1,
    uncertain: uncertainty.some((bound) => bound > tolerance),
    comparison: { got, expected, scales, errors, allowed, entry: severities.indexOf(severity) },
    severity,
  };
}

function problemOf(routine: RoutineName, { answer, reply, comparison }: Verdict): string {
  if ('malformed' in reply) return reply.malformed;
  if ('refused' in answer)
    return `${'numbers' in reply && !reply.numbers.every(Number.isNaN) ? 'It answered' : 'It refused'} where CSPICE refuses with ${answer.refused}.`;
  if ('refused' in reply) return `It refused input that CSPICE accepts: ${reply.refused}`;
  const k = comparison?.entry ?? reply.numbers.findIndex((value) => !Number.isFinite(value));
  return `${entryNames(routine)[k]} is ${exactly(reply.numbers[k])}, and CSPICE has ${exactly(answer.numbers[k])}.`;
}

export function toCaseReport(routine: RoutineName, verdict: Verdict): CaseReport {
  const { test, answer, reply, comparison, passed, uncertain } = verdict;
  // JSON has no NaN or infinity.
  const shown = (numbers: number[]): number[] | string =>
    numbers.every(Number.isFinite) ? numbers : numbers.map(exactly).join(', ');
  const figure = (values?: number[]): number | null =>
    values && comparison ? Math.min(values[comparison.entry], Number.MAX_VALUE) : null;
  return {
    region: test.region,
    passed,
    call: callText(routine, test),
    args: argumentsOf(routine, test),
    ...(test.line !== undefined && { line: test.line }),
    expected: 'numbers' in answer ? shown(answer.numbers) : answer.refused,
    got:
      'numbers' in reply
        ? shown(reply.numbers)
        : 'refused' in reply
          ? reply.refused
          : reply.malformed,
    problem: problemOf(routine, verdict),
    error: figure(comparison?.errors),
    allowed: figure(comparison?.allowed),
    uncertain,
  };
}
