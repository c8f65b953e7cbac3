// Time scales, and times as people give them.
import { finite, outOfRange, text } from '../../core/arguments.js';
import type { Routines } from '../engine.js';
import { SECONDS } from '../tables/units.js';
import type { TimeScale } from './types.js';

const TIME_SCALES = ['UTC', 'TDB', 'TT', 'TAI', 'GPS'] as const;
export const DAY = 86_400;
export const J2000_JD = 2_451_545;
/** 1972 began. Before it UTC had no whole leap seconds, and SPICE's UTC is not anyone else's. */
export const FIRST_LEAP_ET = -883_655_957.8;

const ISO = /^(\d{4}-\d\d-\d\d)T([\d:.]+)$/;
/** A time system, a zone or an offset, anywhere that `toEt` takes one. */
const NAMES_ITS_SCALE =
  /(?<![a-z])(JD)?(UTC|TDB|TD?T|GMT|[ECMP][SD]T)(?![a-z])|\d ?Z$|[T:]\d+([.,]\d*)? ?[+-]\d\d(:?\d\d)?$/i;

/** What `inSeconds` writes. */
const IN_SECONDS = /^\s*([-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?) s past J2000\s*$/i;

/** A kernel of the user's own stays in force. */
export function ensureLeapSeconds(spice: Routines): void {
  if (!spice.expool('DELTET/DELTA_AT')) spice.loadLeapSeconds();
}

export function scaleNamed(name: string): TimeScale | undefined {
  const word = name.trim().toUpperCase();
  return TIME_SCALES.find(
    (scale) => scale === ({ TDT: 'TT', ET: 'TDB', GPST: 'GPS', Z: 'UTC' }[word] ?? word),
  );
}

/** From seconds past J2000 by a scale's own calendar, in which every day has 86,400. */
export function fromScale(spice: Routines, seconds: number, scale: TimeScale): number {
  if (scale === 'TDB') return seconds;
  return scale === 'UTC'
    ? seconds + spice.deltet(seconds, 'UTC')
    : spice.unitim(seconds, scale, 'TDB');
}

/** The inverse of `fromScale`. UTC gives a leap second the number of a neighbouring second. */
export function toScale(spice: Routines, et: number, scale: TimeScale): number {
  if (scale === 'TDB') return et;
  return scale === 'UTC' ? et - spice.deltet(et, 'ET') : spice.unitim(et, 'TDB', scale);
}

/** Calendar text that names no scale or zone of its own, read in `scale`. */
export const fromCalendar = (spice: Routines, time: string, scale: TimeScale): number =>
  scale === 'UTC'
    ? spice.toEt(time)
    : fromScale(spice, spice.toEt(`${time.replace(ISO, '$1 $2')} TDB`), scale);

/** A time that a user gave. `scale` is that of text which names none. */
export function toTime(
  spice: Routines,
  routine: string,
  name: string,
  time: unknown,
  scale: TimeScale = 'UTC',
): number {
  if (typeof time === 'number') return finite(routine, name, time);
  const seconds = typeof time === 'string' && IN_SECONDS.exec(time);
  if (seconds) return finite(routine, name, Number(seconds[1]));
  const isPlain = typeof time === 'string' && scale !== 'UTC' && !NAMES_ITS_SCALE.test(time.trim());
  return isPlain ? fromCalendar(spice, time.trim(), scale) : spice.toEt(time as Date | string);
}

export function toDuration(routine: string, name: string, given: unknown): number {
  const [, count, unit] =
    typeof given === 'number'
      ? [0, given, '']
      : (/^\s*([\d.]+(?:e[-+]?\d+)?)\s*([a-z]*)\s*$/i.exec(text(routine, name, given)) ?? []);
  const size =
    { '': 1, ms: 1e-3, m: 60 }[unit as string] ?? SECONDS.get(String(unit).toLowerCase())?.[1];
  const seconds = Number(count) * Number(size);
  if (seconds > 0 && seconds < Infinity) return seconds;
  throw outOfRange(routine, name, 'a positive duration, such as 90s, 10m, 1h or 2d', given);
}

/** ISO has no dates before Christ. */
export const calendarFormat = (et: number): string => (et > -6.3e10 && et < 2.5e11 ? 'ISOC' : 'C');

/** Some kernels cover all time. Past this, `calendar` gives words. */
export const FARTHEST = 1e15;

export function calendar(spice: Routines, et: number): string {
  if (Math.abs(et) > FARTHEST) return et < 0 ? 'the beginning' : 'the end';
  return spice.et2utc(et, calendarFormat(et), 3);
}
