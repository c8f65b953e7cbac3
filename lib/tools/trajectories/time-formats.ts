// The formats of time that STK and GMAT name in a heading.
import type { TimeScale } from './types.js';

export interface TimeFormat {
  form: 'seconds' | 'calendar' | 'jd' | 'mjd' | 'gmat';
  scale: TimeScale;
  /** How many seconds its clock is ahead of that scale. */
  lead?: number;
}

const GMAT_CLOCKS: Record<string, Omit<TimeFormat, 'form'>> = {
  utc: { scale: 'UTC' },
  tai: { scale: 'TAI' },
  tt: { scale: 'TT' },
  tdb: { scale: 'TDB' },
  a1: { scale: 'TAI', lead: 0.0343817 },
};

const FORMATS = new Map<string, TimeFormat>([
  ['utcg', { form: 'calendar', scale: 'UTC' }],
  ['taig', { form: 'calendar', scale: 'TAI' }],
  ['tdtg', { form: 'calendar', scale: 'TT' }],
  ['tdbg', { form: 'calendar', scale: 'TDB' }],
  ['gpsg', { form: 'calendar', scale: 'GPS' }],
  ['isoymd', { form: 'calendar', scale: 'UTC' }],
  ['isoyd', { form: 'calendar', scale: 'UTC' }],
  ['jdate', { form: 'jd', scale: 'UTC' }],
  ['modjdate', { form: 'mjd', scale: 'UTC' }],
  ['jed', { form: 'jd', scale: 'TT' }],
  ['jdtdb', { form: 'jd', scale: 'TDB' }],
  ...Object.entries(GMAT_CLOCKS).flatMap(([name, clock]): [string, TimeFormat][] => [
    [`${name}gregorian`, { form: 'calendar', ...clock }],
    [`${name}modjulian`, { form: 'gmat', ...clock }],
  ]),
]);

const REFUSED: [RegExp, string][] = [
  [
    /^(ep(sec|min|hr|day|yr)|miselap|jdateoff)$/,
    "counts from an epoch that the file does not give. Set STK's date format to UTCG.",
  ],
  [
    /^elapsed(secs|days)$/,
    'counts from an epoch that the file does not give. Have GMAT report TAIModJulian too.',
  ],
  [/^lcl[gj]$/, "is in the local time of an unknown zone. Set STK's date format to UTCG."],
  [
    /^(utcj(four)?|taij|gpsz|yyddd|yyyyddd)$/,
    "is in a date format of STK's that is not read. Set it to UTCG.",
  ],
];

/** The format that a heading's notes name, if any, or why it cannot be read. */
export function timeFormatIn(notes: string[]): TimeFormat | string | undefined {
  const name = notes.join('');
  return FORMATS.get(name) ?? REFUSED.find(([pattern]) => pattern.test(name))?.[1];
}
