// Reads a tolerance with its units, such as "1 m, 1 mm/s".
import { finite, outOfRange, text } from '../../../core/arguments.js';
import { SECONDS, UNITS } from '../../tables/units.js';
import { CALLER } from '../options.js';
import { KERNEL_ROUTINES } from './routines.js';
import type { KernelRoutineName } from './types.js';

export const ARCSEC = Math.PI / 648_000;

/**
 * A rate's tolerance, if none is given, is its quantity's divided by this many seconds. A low orbit
 * turns through a radian in about that time.
 */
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
