// The verdict on one case.
import type { RoutineName } from '../../../core/routines.js';
import { exactly } from '../../../core/results.js';
import { argumentsOf, callText, entryNames, type Case, type Outcome } from './case.js';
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
  /** The entry that is furthest past what is allowed, or nearest to it. */
  entry: number;
}

/** A case with numbers on both sides. */
export interface Sample {
  test: Case;
  place: Place;
  comparison: Comparison;
}

export interface Verdict {
  test: Case;
  place: Place;
  answer: Answer;
  outcome: Outcome;
  passed: boolean;
  uncertain: boolean;
  lapse?: Lapse;
  comparison?: Comparison;
  /** The error over what is allowed: past 1 is a failure. */
  severity: number;
}

function lapseOf(answer: Answer, outcome: Outcome): Lapse | undefined {
  if ('malformed' in outcome) return 'malformed';
  // A result that is all NaN is how code without exceptions refuses.
  if ('refused' in answer)
    return 'refused' in outcome || outcome.numbers.every(Number.isNaN) ? undefined : 'answered';
  if ('refused' in outcome) return 'threw';
  return outcome.numbers.every(
    (value, k) => Number.isFinite(value) || Object.is(value, answer.numbers[k]),
  )
    ? undefined
    : 'not-finite';
}

export function judge(
  routine: RoutineName,
  test: Case,
  outcome: Outcome,
  tolerance: number,
): Verdict {
  const answer = reference(routine, test);
  const place = placeOf(routine, test);
  const lapse = lapseOf(answer, outcome);
  const known = { test, place, answer, outcome };
  // Within rounding of a singular point, rounding also decides whether a Jacobian exists.
  const toss =
    lapse === 'threw' ||
    (lapse === 'answered' && 'refused' in answer && answer.refused.includes('COLUMN'));
  if (toss && isAtCentreOfCurvature(routine, test, place)) {
    return { ...known, passed: true, uncertain: true, severity: 0 };
  }
  if (lapse || !('numbers' in answer) || !('numbers' in outcome)) {
    return { ...known, lapse, passed: !lapse, uncertain: false, severity: lapse ? Infinity : 0 };
  }
  const [got, expected] = [outcome.numbers, answer.numbers];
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

function problemOf(routine: RoutineName, { answer, outcome, comparison }: Verdict): string {
  if ('malformed' in outcome) return outcome.malformed;
  if ('refused' in answer)
    return `${'numbers' in outcome && !outcome.numbers.every(Number.isNaN) ? 'It answered' : 'It refused'} where CSPICE refuses with ${answer.refused}.`;
  if ('refused' in outcome) return `It refused input that CSPICE accepts: ${outcome.refused}`;
  const k = comparison?.entry ?? outcome.numbers.findIndex((value) => !Number.isFinite(value));
  return `${entryNames(routine)[k]} is ${exactly(outcome.numbers[k])}, and CSPICE has ${exactly(answer.numbers[k])}.`;
}

export function toCaseReport(routine: RoutineName, verdict: Verdict): CaseReport {
  const { test, answer, outcome, comparison, passed, uncertain } = verdict;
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
      'numbers' in outcome
        ? shown(outcome.numbers)
        : 'refused' in outcome
          ? outcome.refused
          : outcome.malformed,
    problem: problemOf(routine, verdict),
    error: figure(comparison?.errors),
    allowed: figure(comparison?.allowed),
    uncertain,
  };
}
