// node-cspice/validate: checks another implementation against CSPICE.
import { wrongType } from './core/arguments.js';
import { ROUTINE_NAMES, type RoutineName } from './core/routines.js';
import type { Vector3 } from './core/types.js';
import type * as routines from './generated/pure/coordinates.js';
import { runCoordinateCandidate } from './tools/validate/coordinates/run.js';
import type { Report, ValidateOptions } from './tools/validate/coordinates/types.js';
import { isKernelRoutine, KERNEL_ROUTINES } from './tools/validate/kernels/routines.js';
import { runKernelCandidate } from './tools/validate/kernels/run.js';
import type {
  KernelReport,
  KernelRoutineName,
  KernelValidateOptions,
} from './tools/validate/kernels/types.js';

export type { RoutineName } from './core/routines.js';
export type * from './tools/validate/kernels/types.js';
export type * from './tools/validate/coordinates/types.js';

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

type Answer<Value> = Value | Result | PromiseLike<Value | Result>;
type Lookup<Value> = (
  targ: string,
  et: number,
  ref: string,
  abcorr: string,
  obs: string,
) => Answer<Value>;
type Transformation = (from: string, to: string, et: number) => Answer<never>;

/** Functions with the routines' arguments. A light time beside a state or a position is not checked. */
export interface KernelCandidates {
  spkezr: Lookup<{ state: ArrayLike<number> }>;
  spkpos: Lookup<{ position: ArrayLike<number> }>;
  pxform: Transformation;
  sxform: Transformation;
  str2et: (time: string) => Answer<number>;
}

/**
 * Checks an ephemeris, a frame or a time scale against CSPICE, at seeded times that include the ends
 * of segments and leap seconds. It loads the leap seconds if there are none.
 * @throws SpiceError if the kernels cover none of it; otherwise as for a coordinate routine.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/index.html
 */
export function validate<Name extends KernelRoutineName>(
  routine: Name,
  candidate: KernelCandidates[Name],
  options?: KernelValidateOptions,
): Promise<KernelReport>;
/**
 * Checks an implementation of one of the 32 coordinate routines against CSPICE, on seeded cases in
 * radians and km. The report says whether it passed, where it is wrong, and probably why.
 * @throws Error without the native engine, which is the only reference.
 * @throws TypeError or RangeError for a bad routine or option. The candidate's errors are results.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/index.html
 */
export function validate<Name extends RoutineName>(
  routine: Name,
  candidate: Candidate<Name>,
  options?: ValidateOptions,
): Promise<Report>;
export async function validate(
  routine: unknown,
  candidate: unknown,
  options?: unknown,
): Promise<Report | KernelReport> {
  if (isKernelRoutine(routine))
    return (await runKernelCandidate(routine, candidate, options)).report;
  if (ROUTINE_NAMES.includes(routine as RoutineName))
    return (await runCoordinateCandidate(routine as RoutineName, candidate, options)).report;
  const names = [...ROUTINE_NAMES, ...Object.keys(KERNEL_ROUTINES)];
  throw wrongType('validate', 'routine', `one of ${names.join(', ')}`, routine);
}
