// The options that choose the cases, for any routine.
import { integer, list, outOfRange } from '../../core/arguments.js';

export const CALLER = 'validate';

/** Which cases to draw. */
export interface Sampling<Region> {
  regions: Region[];
  /** How many in each region. */
  count: number;
  seed: number;
}

/** The chosen regions, each once. `expected` words the error for one that is not allowed. */
export function checkRegions<Region>(
  given: unknown,
  allowed: Region[],
  expected: (stray: Region) => string,
): Region[] {
  if (given === undefined) return allowed;
  const names = list(CALLER, 'options.regions', given, undefined, 'region names');
  const chosen = [...new Set(Array.from(names))] as Region[];
  const stray = chosen.findIndex((region) => !allowed.includes(region));
  if (stray < 0) return chosen;
  throw outOfRange(CALLER, 'each of options.regions', expected(chosen[stray]), chosen[stray]);
}

export const checkCount = (given: unknown = 200, most: number): number =>
  integer(CALLER, 'options.count', given, 0, most);

export const checkSeed = (given: unknown = 1): number =>
  integer(CALLER, 'options.seed', given, 0, Number.MAX_SAFE_INTEGER);
