// Checks the options for an ephemeris, a frame or a time scale.
import { outOfRange, settings, text } from '../../../core/arguments.js';
import { SpiceError } from '../../../core/errors.js';
import type { Routines } from '../../engine.js';
import { frameNamed } from '../../trajectories/context.js';
import { toTime } from '../../trajectories/times.js';
import { CALLER, checkCount, checkRegions, checkSeed, type Sampling } from '../options.js';
import { factsOf, QUERY_DEFAULTS, type Query } from './routines.js';
import type { KernelRegion, KernelRoutineName } from './types.js';

export const KERNEL_REGIONS: KernelRegion[] = ['ordinary', 'segment-ends', 'leap-seconds'];

export interface KernelSampling extends Sampling<KernelRegion> {
  query: Query;
  start?: number;
  stop?: number;
}

type Given = Partial<Record<string, unknown>>;

/** The options as they were given. One that the routine does not use throws. */
export function kernelSettings(routine: KernelRoutineName, options: unknown): Given {
  return settings(CALLER, 'options', options, [
    'kernels',
    ...factsOf(routine),
    'start',
    'stop',
    'regions',
    'count',
    'seed',
    'tolerance',
    'spice',
  ]);
}

export function checkSpan(
  spice: Routines,
  given: {
    start?: unknown;
    stop?: unknown;
  },
): Pick<KernelSampling, 'start' | 'stop'> {
  const [start, stop] = (['start', 'stop'] as const).map((key) =>
    given[key] === undefined ? undefined : toTime(spice, CALLER, `options.${key}`, given[key]),
  );
  if (stop! <= start!) throw outOfRange(CALLER, 'options.stop', 'after the start', given.stop);
  return { start, stop };
}

function checkQuery(spice: Routines, routine: KernelRoutineName, given: Given): Query {
  const query: Query = {};
  for (const name of factsOf(routine)) {
    const value = (query[name] = text(
      CALLER,
      `options.${name}`,
      given[name] ?? QUERY_DEFAULTS[name],
    ));
    const isBody = name === 'target' || name === 'observer';
    if (name === 'abcorr' || (isBody ? spice.bods2c : spice.namfrm)(value) !== undefined) continue;
    const frame = isBody ? undefined : frameNamed(spice, value.trim());
    query[name] = frame;
    if (frame) continue;
    throw new SpiceError(
      isBody ? 'SPICE(IDCODENOTFOUND)' : 'SPICE(UNKNOWNFRAME)',
      CALLER,
      `The ${isBody ? 'body' : 'frame'} ${JSON.stringify(value)} is not known.`,
    );
  }
  return query;
}

/** Call it with the kernels loaded, since they may define the names of bodies and frames. */
export function checkSampling(
  spice: Routines,
  routine: KernelRoutineName,
  given: Given,
): KernelSampling {
  const expected = (): string => `one of ${KERNEL_REGIONS.join(', ')}`;
  // Here null also stands for the default.
  const [regions, count, seed] = ['regions', 'count', 'seed'].map((key) => given[key] ?? undefined);
  return {
    query: checkQuery(spice, routine, given),
    regions: checkRegions(regions, KERNEL_REGIONS, expected),
    ...checkSpan(spice, given),
    count: checkCount(count, 1e6),
    seed: checkSeed(seed),
  };
}
