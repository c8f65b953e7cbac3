// CSPICE's answers. There is no fallback: the pure engine is never the reference.
import { builtInBodies } from '../../../addon/ask.js';
import { requireAddon, shippedKernel } from '../../../addon/load.js';
import * as api from '../../../api.js';
import { SpiceError } from '../../../core/errors.js';
import { routineBetween, ROUTINES, type RoutineName } from '../../../core/routines.js';
import type { Vector3 } from '../../../core/types.js';
import { argumentsOf, type Case } from './case.js';

export type Answer = { numbers: number[] } | { refused: string };

export const requireReference = (): void =>
  void requireAddon('Validation, whose reference is CSPICE itself,');

let builtInIds: Map<string, string> | undefined;

/** A built-in name as its ID, since `boddef` could have given that name to another body. */
function asBuiltIn(body: string): string {
  builtInIds ??= new Map(builtInBodies().map(([name, id]) => [name, String(id)]));
  return builtInIds.get(body.trim().toUpperCase().replace(/ +/g, ' ')) ?? body;
}

export function reference(routine: RoutineName, test: Case): Answer {
  const compute = api[routine] as (...args: unknown[]) => number[] | number[][];
  const given = ROUTINES[routine].takesBody ? { ...test, body: asBuiltIn(test.body) } : test;
  try {
    return { numbers: compute(...argumentsOf(routine, given)).flat() };
  } catch (error) {
    if (!(error instanceof SpiceError)) throw error;
    // Not knowing the body is a gap in the reference, not a refusal that a candidate should copy.
    if (/IDCODENOTFOUND|MISSINGDATA|EMPTYSTRING|TOOLKITFAULT/.test(error.code)) throw error;
    return { refused: error.code };
  }
}

export function knowsSense(body: string): boolean {
  try {
    api.pgrrec(asBuiltIn(body), 0, 0, 0, 1, 0);
    return true;
  } catch {
    return false;
  }
}

/** Whether the body's planetographic longitude grows to the west. */
export const growsWestward = (body: string): boolean =>
  knowsSense(body) && api.pgrrec(asBuiltIn(body), 1, 0, 0, 1, 0)[1] < 0;

/** Runs `use` with the planets' longitude senses in the pool, unless the loaded kernels have them. */
export function withSenses<T>(bodies: string[], use: () => T): T {
  return [...new Set(bodies)].every(knowsSense)
    ? use()
    : (api.withKernels(shippedKernel('validate', 'longitudes'), use) as T);
}

/** Where a case is, on its spheroid or about the origin. */
export interface Place {
  lon: number;
  lat: number;
  /** The altitude, or for a routine with no spheroid, the distance from the origin. */
  height: number;
  radius: number;
  z: number;
}

export function placeOf(routine: RoutineName, test: Case): Place {
  const { from, shared } = ROUTINES[routine];
  const toRectangular = routineBetween(from, 'rectangular', false);
  const answer = toRectangular ? reference(toRectangular, test) : { numbers: test.point };
  const point = ('numbers' in answer ? answer.numbers : [NaN, NaN, NaN]) as Vector3;
  const [x, y, z] = point;
  const radius = Math.hypot(x, y, z);
  const polar = {
    lon: Math.atan2(y, x),
    lat: Math.atan2(z, Math.hypot(x, y)),
    height: radius,
    radius,
    z,
  };
  if (shared !== 'spheroid') return polar;
  const geodetic = from === 'rectangular' ? reference('recgeo', test) : { numbers: test.point };
  return 'numbers' in geodetic
    ? { ...polar, lat: geodetic.numbers[1], height: geodetic.numbers[2] }
    : polar;
}

export const loadedKernels = (): string[] =>
  Array.from({ length: api.ktotal('ALL') }, (_, i) => api.kdata(i, 'ALL')!.file);
