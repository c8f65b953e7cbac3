import {
  finite,
  integer,
  list,
  outOfRange,
  settings,
  text,
  wrongType,
} from '../../../core/arguments.js';
import { ROUTINE_NAMES, type RoutineName } from '../../../core/routines.js';
import { KERNEL_ROUTINES } from '../kernels/routines.js';
import { applicableRegions, REGIONS, type Plan } from './regions.js';
import type { Region } from './types.js';

const CALLER = 'validate';

export function checkRoutine(routine: unknown): RoutineName {
  if (ROUTINE_NAMES.includes(routine as RoutineName)) return routine as RoutineName;
  throw wrongType(
    CALLER,
    'routine',
    `one of ${[...ROUTINE_NAMES, ...Object.keys(KERNEL_ROUTINES)].join(', ')}`,
    routine,
  );
}

function checkShape(shape: unknown): Plan['shape'] {
  if (shape === undefined) return undefined;
  if (typeof shape !== 'object' || shape === null)
    throw wrongType(CALLER, 'options.shape', '{ re, f }', shape);
  const [re, f] = ['re', 'f'].map((key) =>
    finite(CALLER, `options.shape.${key}`, (shape as Record<string, unknown>)[key]),
  );
  if (re <= 0) throw outOfRange(CALLER, 'options.shape.re', 'positive', re);
  if (f >= 1) throw outOfRange(CALLER, 'options.shape.f', 'less than 1', f);
  return { re, f };
}

function checkRegions(routine: RoutineName, regions: unknown, fixedShape: boolean): Region[] {
  const applicable = applicableRegions(routine, fixedShape);
  if (regions === undefined) return applicable;
  const chosen = [
    ...new Set(Array.from(list(CALLER, 'options.regions', regions, undefined, 'region names'))),
  ] as Region[];
  const stray = chosen.findIndex((region) => !applicable.includes(region));
  if (stray < 0) return chosen;
  const which = REGIONS.includes(chosen[stray])
    ? `a region that applies to ${routine}${fixedShape ? ' on one shape' : ''}`
    : 'a region';
  throw outOfRange(
    CALLER,
    'each of options.regions',
    `${which} (${applicable.join(', ')})`,
    chosen[stray],
  );
}

export function checkOptions(routine: RoutineName, options: unknown): Plan & { tolerance: number } {
  const given = settings(CALLER, 'options', options, [
    'regions',
    'shape',
    'body',
    'count',
    'seed',
    'tolerance',
  ]);
  const { count = 200, seed = 1, tolerance = 1e-12 } = given;
  if (finite(CALLER, 'options.tolerance', tolerance) < 0)
    throw outOfRange(CALLER, 'options.tolerance', 'zero or more', tolerance);
  const shape = checkShape(given.shape);
  return {
    regions: checkRegions(routine, given.regions, shape !== undefined),
    shape,
    body: given.body === undefined ? undefined : text(CALLER, 'options.body', given.body),
    count: integer(CALLER, 'options.count', count, 0, 1e7),
    seed: integer(CALLER, 'options.seed', seed, 0, Number.MAX_SAFE_INTEGER),
    tolerance: tolerance as number,
  };
}
