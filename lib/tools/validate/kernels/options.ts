import { bods2c, namfrm, SpiceError } from '../../../api.js';
import { finite, integer, list, outOfRange, settings, text } from '../../../core/arguments.js';
import { moduleRoutines } from '../../engine.js';
import { SECONDS, UNITS } from '../../tables/units.js';
import { frameNamed } from '../../trajectories/context.js';
import { toTime } from '../../trajectories/times.js';
import { factsOf, KERNEL_ROUTINES, QUERY_DEFAULTS, type Query } from './routines.js';
import type { KernelRegion, KernelRoutineName } from './types.js';

const CALLER = 'validate';
export const KERNEL_REGIONS: KernelRegion[] = ['ordinary', 'segment-ends', 'leap-seconds'];
export const ARCSEC = Math.PI / 648_000;

/** Something in low orbit turns through a radian in about this many seconds. */
const TIME_SCALE = 1000;
const SMALL_UNITS: Partial<Record<string, [kind: string, size: number]>> = {
  ...{
    s: ['time', 1],
    ms: ['time', 1e-3],
    us: ['time', 1e-6],
    µs: ['time', 1e-6],
    ns: ['time', 1e-9],
  },
  ...{
    uas: ['angle', 1e-6],
    mrad: ['angle', 1e-3 / ARCSEC],
    urad: ['angle', 1e-6 / ARCSEC],
    '"': ['angle', 1],
  },
};

/** For each of a routine's quantities: a size in its unit, and a fraction of the quantity itself. */
export type Tolerances = { size: number; fraction: number }[];

export interface KernelPlan {
  query: Query;
  start?: number;
  stop?: number;
  regions: KernelRegion[];
  count: number;
  seed: number;
}

/** In km, arcseconds or seconds. */
function unitNamed(word: string): [kind: string, size: number] | undefined {
  const unit = UNITS.get(word);
  return unit
    ? [unit.kind, unit.kind === 'length' ? unit.size / 1000 : unit.size * 3600]
    : SMALL_UNITS[word];
}

export function checkTolerance(routine: KernelRoutineName, given?: unknown): Tolerances {
  const { kind, quantities } = KERNEL_ROUTINES[routine];
  const tolerances = quantities.map(({ tolerance }) => ({ size: tolerance, fraction: 0 }));
  if (given === undefined) return tolerances;
  const label = 'options.tolerance';
  const own = { state: 'length', rotation: 'angle', time: 'time' }[kind];
  const examples = { state: '1m or 1m,1mm/s', rotation: '0.1arcsec or 1e-9rad', time: '1ms' }[kind];
  const items = (
    typeof given === 'number' ? String(finite(CALLER, label, given)) : text(CALLER, label, given)
  ).split(',');
  const parsed = items.map((item) => {
    const [, count, word, per] =
      /^\s*([\d.]+(?:e[-+]?\d+)?)\s*([^\s/]*)\s*(?:\/\s*(\w+))?\s*$/.exec(item.toLowerCase()) ?? [];
    const [of, size] = word ? (unitNamed(word) ?? []) : [own, 1];
    const value = (Number(count) * Number(size)) / (per ? Number(SECONDS.get(per)?.[1]) : 1);
    const isDirection = kind === 'state' && of === 'angle' && !per;
    if (value >= 0 && (of === own || isDirection) && (!per || quantities.length > 1))
      return { value, isRate: !!per, isDirection };
    throw outOfRange(CALLER, label, `a size such as ${examples}, for ${routine}`, given);
  });
  for (const { value, isDirection } of parsed.filter(({ isRate }) => !isRate)) {
    tolerances.forEach((tolerance, i) => {
      if (isDirection) tolerance.fraction = value * ARCSEC;
      else tolerance.size = value / (i > 0 ? TIME_SCALE : 1);
    });
  }
  for (const { value } of parsed.filter(({ isRate }) => isRate))
    tolerances[1] = { size: value, fraction: 0 };
  return tolerances;
}

/** The options as they were given, with none that the routine has no use for. */
export function kernelSettings(
  routine: KernelRoutineName,
  options: unknown,
): Partial<Record<string, unknown>> {
  return settings(CALLER, 'options', options, [
    'kernels',
    ...factsOf(routine),
    'start',
    'stop',
    'regions',
    'count',
    'seed',
    'tolerance',
  ]);
}

export function checkSpan(given: {
  start?: unknown;
  stop?: unknown;
}): Pick<KernelPlan, 'start' | 'stop'> {
  const [start, stop] = (['start', 'stop'] as const).map((key) =>
    given[key] === undefined
      ? undefined
      : toTime(moduleRoutines, CALLER, `options.${key}`, given[key]),
  );
  if (stop! <= start!) throw outOfRange(CALLER, 'options.stop', 'after the start', given.stop);
  return { start, stop };
}

/** Call it with the kernels loaded, which may name the bodies and frames. */
export function checkPlan(
  routine: KernelRoutineName,
  given: Partial<Record<string, unknown>>,
): KernelPlan {
  const query: Query = {};
  for (const name of factsOf(routine)) {
    const value = (query[name] = text(
      CALLER,
      `options.${name}`,
      given[name] ?? QUERY_DEFAULTS[name],
    ));
    const isBody = name === 'target' || name === 'observer';
    if (name === 'abcorr' || (isBody ? bods2c : namfrm)(value) !== undefined) continue;
    const frame = isBody ? undefined : frameNamed(moduleRoutines, value.trim());
    query[name] = frame;
    if (frame) continue;
    throw new SpiceError(
      isBody ? 'SPICE(IDCODENOTFOUND)' : 'SPICE(UNKNOWNFRAME)',
      CALLER,
      `The ${isBody ? 'body' : 'frame'} ${JSON.stringify(value)} is not known.`,
    );
  }
  const regions = [
    ...new Set(
      Array.from(
        list(CALLER, 'options.regions', given.regions ?? KERNEL_REGIONS, undefined, 'region names'),
      ),
    ),
  ];
  const stray = regions.findIndex((region) => !KERNEL_REGIONS.includes(region as KernelRegion));
  if (stray >= 0)
    throw outOfRange(
      CALLER,
      'each of options.regions',
      `one of ${KERNEL_REGIONS.join(', ')}`,
      regions[stray],
    );
  return {
    ...{ query, ...checkSpan(given), regions: regions as KernelRegion[] },
    count: integer(CALLER, 'options.count', given.count ?? 200, 0, 1e6),
    seed: integer(CALLER, 'options.seed', given.seed ?? 1, 0, Number.MAX_SAFE_INTEGER),
  };
}
