// Puts the seeded cases to a candidate function.
import { types } from 'node:util';
import { describe, isList, wrongType } from '../core/arguments.js';
import { outputWidth, type RoutineName } from '../core/routines.js';
import { argumentsOf, type Case, type Outcome } from './case.js';
import { checkOptions, checkRoutine } from './options.js';
import { requireReference } from './reference.js';
import { drawCases } from './regions.js';
import { Tally } from './tally.js';

/** How many cases are judged together, with one look at the kernel pool. */
const GROUP_SIZE = 4096;

function toOutcome(result: unknown, width: number): Outcome {
  if (result === undefined || result === null) return { refused: `it returned ${String(result)}.` };
  const items = isList(result) && result.length <= width ? Array.from(result) : [];
  const nested =
    width === 9 && items.length === 3 && items.every((row) => isList(row) && row.length === 3);
  const numbers = nested ? items.flatMap((row) => Array.from(row as ArrayLike<unknown>)) : items;
  if (numbers.length === width && numbers.every((value) => typeof value === 'number'))
    return { numbers };
  return {
    malformed: `It returned ${describe(result)}, not ${width === 9 ? '3 rows of 3 numbers' : 'an array of 3 numbers'}.`,
  };
}

async function ask(
  routine: RoutineName,
  candidate: (...args: unknown[]) => unknown,
  test: Case,
): Promise<Outcome> {
  try {
    return toOutcome(await candidate(...argumentsOf(routine, test)), outputWidth(routine));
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
  const group: [Case, Outcome][] = [];
  for (const test of drawCases(routine, plan)) {
    group.push([test, await ask(routine, candidate as () => unknown, test)]);
    if (group.length === GROUP_SIZE) tally.add(group.splice(0));
  }
  tally.add(group);
  return tally;
}
