// The times of a table's rows, and the calendar text that labels them.
import { outOfRange } from '../../../core/arguments.js';
import type { Routines } from '../../engine.js';
import { calendarFormat, DAY, fromCalendar, fromScale, toScale } from '../times.js';
import type { TimeScale } from '../types.js';

export const CALLER = 'stateTable';

export interface Steps {
  count: number;
  /** The scale of the labels. */
  scale: TimeScale;
  rows(first: number, count: number): { ets: Float64Array; labels: string[] };
  /** For a time between the rows. */
  label(et: number): string;
}

const MICROSECOND = 1e-6;

/** ISO text for seconds past J2000 on a calendar without leap seconds. */
const plainCalendar = (spice: Routines, seconds: Float64Array, decimals: number): string[] =>
  spice.batch.timout(seconds, `YYYY-MM-DDTHR:MN:SC.${'#'.repeat(decimals)} ::TDB ::RND`);

function labelsOf(
  spice: Routines,
  ets: Float64Array,
  scale: TimeScale,
  decimals: number,
  style = 'ISOC',
): string[] {
  if (scale === 'UTC') return spice.batch.et2utc(ets, style, decimals);
  return plainCalendar(
    spice,
    ets.map((et) => toScale(spice, et, scale)),
    decimals,
  );
}

const roundingOf = (start: number, stop: number): number =>
  4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(stop));

function checkStep(step: number, least: number): void {
  if (step <= least)
    throw outOfRange(CALLER, 'options.step', `more than ${least} s, for the times to differ`, step);
}

export const isIsoYear = (et: number): boolean => calendarFormat(et) === 'ISOC';

/** Even steps of TDB, whatever the scale in which they are labelled. */
export function stepsOfTdb(
  spice: Routines,
  [start, stop]: number[],
  step: number,
  scale: TimeScale,
  decimals: number,
): Steps {
  const rounding = roundingOf(start, stop);
  checkStep(step, 2 * rounding);
  // A day of UTC can be a little short of 86,400 s of TDB, and must still end on its last step.
  const drift = Math.min(3.4e-10 * (stop - start), 0.0034);
  const count = 1 + Math.floor((stop - start + Math.min(drift + rounding, step / 2)) / step);
  const timeOf = (row: number): number => Math.min(start + row * step, stop);
  const style = [start, timeOf(count - 1)].every(isIsoYear) ? 'ISOC' : 'C';
  return {
    count,
    scale,
    rows(first, length) {
      const ets = Float64Array.from({ length }, (_, i) => timeOf(first + i));
      return { ets, labels: labelsOf(spice, ets, scale, decimals, style) };
    },
    label: (et) => labelsOf(spice, Float64Array.of(et), scale, decimals, style)[0],
  };
}

/** A time within a leap second has no such number, and gets the nearest on the inner side. */
function onCalendar(spice: Routines, et: number, scale: TimeScale, inwards: 1 | -1): number {
  const seconds = toScale(spice, et, scale);
  if (Math.abs(fromScale(spice, seconds, scale) - et) < 0.5) return seconds;
  const midnight = (Math.round(seconds / DAY + 0.5) - 0.5) * DAY;
  return inwards > 0 ? midnight : midnight - MICROSECOND;
}

/**
 * Even steps on a scale's own calendar, in whole microseconds. In UTC they stay on round times, and
 * so the step that holds a leap second is a second longer.
 */
export function stepsOfScale(
  spice: Routines,
  [start, stop]: number[],
  step: number,
  scale: TimeScale,
): Steps {
  if (![start, stop].every(isIsoYear))
    throw new RangeError(`${CALLER}: options.timeScale serves only the years 1 to 9999`);
  const rounding = roundingOf(start, stop);
  checkStep(step, Math.max(2 * rounding, MICROSECOND));
  const [from, to] = [onCalendar(spice, start, scale, 1), onCalendar(spice, stop, scale, -1)];
  const whole = Math.round(from);
  const slack = Math.min(rounding, MICROSECOND / 2);
  const fraction = Math.ceil((from - whole - slack) / MICROSECOND) * MICROSECOND;
  const spare = Math.max(to - whole - fraction + rounding, 0);
  return {
    count: 1 + Math.floor(spare / step),
    scale,
    rows(first, length) {
      const seconds = Float64Array.from(
        { length },
        (_, i) => whole + (fraction + (first + i) * step),
      );
      const labels = plainCalendar(spice, seconds, 6);
      // Each state is that of its label as a reader takes it. Rounding must not leave the span,
      // which may be exactly a kernel's.
      const ets = Float64Array.from(labels, (label) =>
        Math.min(Math.max(fromCalendar(spice, label, scale), start), stop),
      );
      return { ets, labels };
    },
    label(et) {
      const [short, long] = [6, 9].map(
        (each) => labelsOf(spice, Float64Array.of(et), scale, each)[0],
      );
      return fromCalendar(spice, short, scale) === et ? short : long;
    },
  };
}
