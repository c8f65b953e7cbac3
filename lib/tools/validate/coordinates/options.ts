// Checks the options for a coordinate routine.
import { finite, outOfRange, settings, text, wrongType } from '../../../core/arguments.js';
import type { RoutineName } from '../../../core/routines.js';
import { CALLER, checkCount, checkRegions, checkSeed } from '../options.js';
import { applicableRegions, REGIONS, type CoordinateSampling } from './regions.js';
import type { Region, ValidateOptions } from './types.js';

type Given = Partial<Record<keyof ValidateOptions, unknown>>;

/** The options as they were given. An unknown one throws. */
export const coordinateSettings = (options: unknown): Given =>
  settings(CALLER, 'options', options, [
    'regions',
    'shape',
    'body',
    'count',
    'seed',
    'tolerance',
    'spice',
  ]);

export function checkTolerance(given: unknown = 1e-12): number {
  const tolerance = finite(CALLER, 'options.tolerance', given);
  if (tolerance < 0) throw outOfRange(CALLER, 'options.tolerance', 'zero or more', tolerance);
  return tolerance;
}

function checkShape(shape: unknown): CoordinateSampling['shape'] {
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

export function checkSampling(routine: RoutineName, given: Given): CoordinateSampling {
  const shape = checkShape(given.shape);
  const applicable = applicableRegions(routine, shape !== undefined);
  const expected = (stray: Region): string => {
    const which = REGIONS.includes(stray)
      ? `a region that applies to ${routine}${shape ? ' on one shape' : ''}`
      : 'a region';
    return `${which} (${applicable.join(', ')})`;
  };
  return {
    regions: checkRegions(given.regions, applicable, expected),
    shape,
    body: given.body === undefined ? undefined : text(CALLER, 'options.body', given.body),
    count: checkCount(given.count, 1e7),
    seed: checkSeed(given.seed),
  };
}
