// Says which results of an ephemeris, a frame or a time scale are wrong, and when.
import { figure } from '../../../core/results.js';
import { median } from '../../../core/statistics.js';
import type { Routines } from '../../engine.js';
import { calendar } from '../../trajectories/times.js';
import { confinedTo, failingRegions } from '../tally.js';
import type { KernelReport, QuantityReport } from './types.js';

/** A case with numbers on both sides. Each list has an item for each quantity. */
export interface TimePoint {
  et: number;
  errors: number[];
  fails: boolean[];
  components: number[][];
}

/** A run of passes is reported only if its odds of arising by chance are below this. */
const CHANCE = 1e-3;

/** `points` are in the order of time. */
export function locateInTime(
  spice: Routines,
  errors: QuantityReport[],
  regions: KernelReport['regions'],
  points: TimePoint[],
): string[] {
  const wrong = errors.filter((_, i) => points.some(({ fails }) => fails[i]));
  if (wrong.length === 0) return [];
  const [{ quantity, unit, rms, components }] = wrong;
  const k = errors.indexOf(wrong[0]);
  const failing = points.filter(({ fails }) => fails.includes(true));
  const [first, last] = [failing[0].et, failing.at(-1)!.et];
  const [before, after] = [
    points.filter(({ et }) => et < first),
    points.filter(({ et }) => et > last),
  ].map(({ length }) => (1 - failing.length / points.length) ** length < CHANCE);
  const span = [
    before && `from ${calendar(spice, first)}`,
    after && `until ${calendar(spice, last)}`,
  ]
    .filter(Boolean)
    .join(' ');
  const confined = failingRegions(regions);
  const main = components.length > 1 && components.find((part) => part.rms > 0.9 * rms!);
  const third = Math.floor(failing.length / 3);
  const [early, late] = [failing.slice(0, third), failing.slice(-third)].map((some) =>
    median(some.map((point) => point.errors[k])),
  );
  const typical = figure(median(failing.map((point) => point.errors[k])), 2);
  return [
    `${wrong.length < errors.length ? 'Only the' : 'The'} ${quantity} is wrong, typically by ${typical} ${unit}.`,
    confined.length < regions.length && !confined.includes('ordinary') && confinedTo(confined),
    span !== '' && `It fails only ${span} UTC.`,
    main && `The error of the ${quantity} is mostly ${main.name}.`,
    third >= 3 &&
      (late > 3 * early || early > 3 * late) &&
      `It ${late > early ? 'grows' : 'shrinks'} with time, from about ${figure(early, 2)} to ${figure(late, 2)} ${unit}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
