// The verdict on one case of an ephemeris, a frame or a time scale.
import { exactly, figure } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import { jumpAt, type Query } from '../../trajectories/states/arcs.js';
import { calendar } from '../../trajectories/times.js';
import { writtenCall, type Reply } from '../candidate.js';
import type { Ranked } from '../worst.js';
import { allowedFor, minus, referenceOf, sizeOf, type Reference } from './measure.js';
import { argumentsOf, KERNEL_ROUTINES, type KernelCase } from './routines.js';
import type { Tolerances } from './tolerance.js';
import type { KernelCaseReport, KernelRoutineName } from './types.js';

/** Numbers from both sides. `errors`, `allowed` and `fails` have an item for each quantity. */
interface Comparison {
  got: number[];
  difference: number[];
  errors: number[];
  allowed: number[];
  fails: boolean[];
  /** The quantity whose error is the largest share of what is allowed. */
  worst: number;
}

export interface KernelVerdict extends Ranked {
  test: KernelCase;
  reference: Reference;
  reply: Reply;
  /** Absent if the reply has no usable numbers. */
  comparison?: Comparison;
}

/** Why a reply has no usable numbers, if it has none. */
function lapseOf(reply: Reply): string | undefined {
  if ('malformed' in reply) return reply.malformed;
  if ('refused' in reply) return `It refused a case that CSPICE answers: ${reply.refused}`;
  // Past this, squares overflow.
  return reply.numbers.every((value) => Math.abs(value) < 1e100)
    ? undefined
    : 'It gave NaN, infinity or a number past 1e100.';
}

function compare(
  routine: KernelRoutineName,
  test: KernelCase,
  reference: Reference,
  reply: Reply,
  tolerances: Tolerances,
): KernelVerdict {
  if (lapseOf(reply) || !('numbers' in reply))
    return { test, reference, reply, passed: false, severity: Infinity };
  const got = reply.numbers;
  const difference = minus(got, reference.expected);
  const errors = KERNEL_ROUTINES[routine].quantities.map((each) => sizeOf(each, difference));
  const allowed = allowedFor(routine, test, reference, tolerances);
  const fails = errors.map((error, i) => error > allowed[i]);
  const shares = errors.map((error, i) => error / allowed[i] || 0);
  const severity = Math.max(...shares);
  const comparison = { got, difference, errors, allowed, fails, worst: shares.indexOf(severity) };
  return { test, reference, reply, comparison, passed: !fails.includes(true), severity };
}

/** Throws CSPICE's error if it has no answer to compare with. */
export function judge(
  spice: Routines,
  routine: KernelRoutineName,
  test: KernelCase,
  reply: Reply,
  tolerances: Tolerances,
): KernelVerdict {
  const reference = referenceOf(spice, routine, test);
  const verdict = compare(routine, test, reference, reply, tolerances);
  if (verdict.passed || !test.mayHaveTwoStates || test.query.abcorr !== 'NONE') return verdict;
  const sides = jumpAt(spice, test.query as Query, test.et) ?? [];
  const others = sides
    .filter((state) => state !== undefined)
    .map((state) => ({ ...reference, expected: state.slice(0, reference.expected.length) }))
    .map((side) => compare(routine, test, side, reply, tolerances));
  return others.find(({ passed }) => passed) ?? verdict;
}

function problemOf(routine: KernelRoutineName, { reply, comparison }: KernelVerdict): string {
  if (!comparison) return lapseOf(reply)!;
  const { errors, allowed, worst } = comparison;
  const { quantity, unit } = KERNEL_ROUTINES[routine].quantities[worst];
  return `The ${quantity} is off by ${figure(errors[worst], 3)} ${unit}, and ${figure(allowed[worst], 2)} is allowed.`;
}

export function toCaseReport(
  spice: Routines,
  routine: KernelRoutineName,
  verdict: KernelVerdict,
): KernelCaseReport {
  const { test, reference, reply, comparison, passed } = verdict;
  const problem = problemOf(routine, verdict);
  return {
    region: test.region,
    call: writtenCall(routine, argumentsOf(routine, test)),
    time: calendar(spice, test.et),
    ...(test.line !== undefined && { line: test.line }),
    passed,
    expected: reference.expected,
    got: comparison?.got ?? ('numbers' in reply ? reply.numbers.map(exactly).join(', ') : problem),
    problem,
  };
}
