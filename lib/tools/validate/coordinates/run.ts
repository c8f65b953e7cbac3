// Puts the seeded cases to a candidate function.
import { types } from 'node:util';
import { describe, isList, wrongType } from '../../../core/arguments.js';
import { outputWidth } from '../../../core/routines.js';
import { argumentsOf, type Case, type Outcome } from './case.js';
import { checkOptions, checkRoutine } from './options.js';
import { requireReference } from './reference.js';
import { drawCases } from './regions.js';
import { Tally } from './tally.js';

/** How many cases are judged together, with one look at the kernel pool. */
const GROUP_SIZE = 4096;

function toOutcome(result: unknown, count: number, width: number): Outcome {
  if (result === undefined || result === null) return { refused: `it returned ${String(result)}.` };
  const items = isList(result) && result.length <= count ? Array.from(result) : [];
  const nested = width > 1 && items.every((row) => isList(row) && row.length === width);
  const numbers = nested ? items.flatMap((row) => Array.from(row as ArrayLike<unknown>)) : items;
  if (numbers.length === count && numbers.every((value) => typeof value === 'number'))
    return { numbers };
  const shape =
    width > 1
      ? `${width} rows of ${width} numbers`
      : count > 1
        ? `an array of ${count} numbers`
        : 'a number';
  return { malformed: `It returned ${describe(result)}, not ${shape}.` };
}

/** What a candidate's call gives: `count` numbers, which may lie in rows of `width`. */
export async function ask(call: () => unknown, count: number, width: number): Promise<Outcome> {
  try {
    return toOutcome(await call(), count, width);
  } catch (error) {
    return {
      refused: types.isNativeError(error)
        ? `${error.name}: ${error.message.slice(0, 300)}`
        : `it threw ${describe(error)}.`,
    };
  }
}

export async function runCandidate(
  name: unknown,
  candidate: unknown,
  options: unknown,
): Promise<Tally> {
  const routine = checkRoutine(name);
  if (typeof candidate !== 'function')
    throw wrongType('validate', 'candidate', 'a function', candidate);
  const plan = checkOptions(routine, options);
  requireReference();
  const tally = new Tally(routine, plan.tolerance, plan.seed);
  const count = outputWidth(routine);
  const group: [Case, Outcome][] = [];
  for (const test of drawCases(routine, plan)) {
    const call = (): unknown =>
      (candidate as (...args: unknown[]) => unknown)(...argumentsOf(routine, test));
    group.push([test, await ask(call, count, count === 9 ? 3 : 1)]);
    if (group.length === GROUP_SIZE) tally.add(group.splice(0));
  }
  tally.add(group);
  return tally;
}
