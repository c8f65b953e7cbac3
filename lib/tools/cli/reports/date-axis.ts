import type { Routines } from '../../engine.js';
import type { Axis } from './chart.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const MONTH = 30.44 * DAY;
const STEPS = [
  ...[1, 5, 15, 30].map((seconds) => 1000 * seconds),
  ...[1, 5, 15, 30, 60, 180, 360, 720].map((minutes) => MINUTE * minutes),
  ...[1, 2, 5, 10].map((days) => DAY * days),
];
const MONTH_STEPS = [
  1,
  2,
  3,
  6,
  ...[1, 10, 100, 1000, 10_000].flatMap((years) => [12, 24, 60].map((each) => each * years)),
];
const MOST_TICKS = 7;

/** An axis's value for an ephemeris time. Some kernels cover more than a Date holds. */
export const onDateAxis = (spice: Routines, et: number): number =>
  spice.toDate(Math.max(-4e12, Math.min(et, 4e12))).getTime();

function ticksBetween(low: number, high: number): Axis['ticks'] {
  const multiples = (from: number, to: number, step: number): number[] =>
    Array.from(
      { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
      (_, i) => (Math.ceil(from / step) + i) * step,
    );
  const step = STEPS.find((each) => (high - low) / each < MOST_TICKS);
  if (step) {
    const shown =
      step >= DAY ? /^.*(?=T)/ : step >= MINUTE ? /\d\d-\d\dT\d\d:\d\d/ : /(?<=T)[\d:]+/;
    return multiples(low, high, step).map((time) => [
      time,
      shown.exec(new Date(time).toISOString())![0].replace('T', ' '),
    ]);
  }
  const months =
    MONTH_STEPS.find((each) => (high - low) / (each * MONTH) < MOST_TICKS) ?? MONTH_STEPS.at(-1)!;
  const [first, last] = [low, high].map(
    (time) => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth(),
  );
  return multiples(first, last, months)
    .map((month): Axis['ticks'][number] => {
      const year = Math.floor(month / 12);
      const time = new Date(0).setUTCFullYear(year, month - 12 * year);
      return [
        time,
        months < 12 ? `${year}-${String(month - 12 * year + 1).padStart(2, '0')}` : String(year),
      ];
    })
    .filter(([time]) => time >= low);
}

/** Between two values of `onDateAxis`. */
export function dateAxis(first: number, last: number): Axis {
  const [low, high] = last - first < 2000 ? [first - 1000, last + 1000] : [first, last];
  const day = new Date(low).toISOString().replace(/T.*/, '');
  return {
    label: high - low < 7 * DAY ? `UTC, from ${day}` : 'UTC',
    ticks: ticksBetween(low, high),
    place: (time) => Math.min(1, Math.max(0, (time - low) / (high - low))),
  };
}
