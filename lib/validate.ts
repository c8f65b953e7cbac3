// node-cspice/validate: checks another implementation against CSPICE.
import type * as routines from './generated/pure/coordinates.js';
import type { RoutineName } from './core/routines.js';
import type { Vector3 } from './core/types.js';
import { runCandidate } from './validate/run.js';
import type { Report, ValidateOptions } from './validate/types.js';

export type { RoutineName } from './core/routines.js';
export type * from './validate/types.js';

type Given<Args> = {
  [K in keyof Args]: Args[K] extends number | string | boolean ? Args[K] : Vector3;
};
type Result = ArrayLike<number> | ArrayLike<ArrayLike<number>> | null | undefined;

/**
 * A function with a routine's arguments. It returns three numbers, or a Jacobian as nested rows or
 * nine numbers row by row, or a promise of those. To refuse, it throws or returns nothing or all NaN.
 */
export type Candidate<Name extends RoutineName> = (
  ...args: Given<Parameters<(typeof routines)[Name]>>
) => Result | PromiseLike<Result>;

/**
 * Checks an implementation of one of the 32 coordinate routines against CSPICE, on seeded cases in
 * radians and km. The report says whether it passed, where it is wrong, and probably why.
 * @throws Error without the native engine, which is the only reference.
 * @throws TypeError or RangeError for a bad routine or option. The candidate's errors are results.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/index.html
 */
export async function validate<Name extends RoutineName>(
  routine: Name,
  candidate: Candidate<Name>,
  options?: ValidateOptions,
): Promise<Report> {
  return (await runCandidate(routine, candidate, options)).report();
}
