// Between ephemeris time and JavaScript's dates. Nothing here reads the local time zone.
import { types } from 'node:util';
import { callAs } from '../addon/call.js';
import { finite, outOfRange, text, wrongType } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
// ISO 8601, with or without its separators: a month and day or a day of the year, a time, a zone.
const ISO = new RegExp(
  String.raw`^(\d{4})-?(?:(\d\d)-?(\d\d)|(\d{3}))` +
    String.raw`(?:(?:T| (?=\d\d:))(\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?` +
    String.raw` ?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$`,
  'i',
);
const SPICE_CALENDAR =
  /^(\d+) (?:(A\.D\.|B\.C\.) )?([A-Z]{3}) (\d\d) (\d\d):(\d\d):(\d\d)\.(\d{3})$/;
// Just past what a Date holds.
const FARTHEST_ET = 8.7e12;

/** Date.UTC would take the years 0 to 99 for 1900 to 1999. */
function utcMinute(year: number, month: number, day: number, hour: number, minute: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute);
  return date;
}

/** The era is spelt out, since CSPICE also gives two-digit years a century. */
function spiceCalendar(minute: Date, seconds: string): string {
  const year = minute.getUTCFullYear();
  const era = year > 0 ? `${year} A.D.` : `${1 - year} B.C.`;
  const day = `${MONTHS[minute.getUTCMonth()]} ${minute.getUTCDate()}`;
  return `${era} ${day} ${minute.toISOString().slice(-13, -8)}:${seconds} UTC`;
}

/** Moves only the hours and minutes, so that a leap second and every decimal survive. */
function withoutOffset(time: string): string {
  const groups: (string | undefined)[] = ISO.exec(time.trim()) ?? [];
  const [, year, month, day, dayOfYear, hour = 0, minute = 0, seconds = '00', zone] = groups;
  const [sign, offsetHours = 0, offsetMinutes = 0] = groups.slice(9);
  // With no zone, CSPICE reads it well, unless it would give the year a century.
  if (year === undefined || (zone === undefined && !/^00\d\d-/.test(time.trim()))) return time;
  const local = utcMinute(+year, +(month ?? 1), Number(day ?? dayOfYear), +hour, +minute);
  const exists =
    local.getUTCFullYear() === +year && (month === undefined || local.getUTCMonth() === +month - 1);
  if (!exists || +hour > 23 || +minute > 59 || +offsetHours > 23 || +offsetMinutes > 59) {
    throw new SpiceError(
      'SPICE(BADTIMESTRING)',
      'toEt',
      `There is no such date, time or offset as ${time}.`,
    );
  }
  const offset = (sign === '-' ? -1 : 1) * (60 * +offsetHours + +offsetMinutes);
  return spiceCalendar(new Date(local.getTime() - 60_000 * offset), seconds.replace(',', '.'));
}

/**
 * Ephemeris time (TDB seconds past J2000) from a `Date`, from ISO text with `Z` or an offset, such
 * as `'2005-01-01T02:00:00+02:00'`, or from anything that `str2et` reads. Text with no zone is UTC,
 * never local time.
 * @throws SpiceError as `str2et` does; RangeError for an invalid `Date`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/str2et_c.html
 */
export function toEt(time: Date | string): number {
  if (typeof time === 'string')
    return callAs('toEt', 'str2et', withoutOffset(text('toEt', 'time', time)));
  if (!types.isDate(time)) throw wrongType('toEt', 'time', 'a Date or a string', time);
  if (Number.isNaN(time.getTime()))
    throw new RangeError('toEt: expected time to be a valid Date, but got an invalid one');
  return callAs('toEt', 'str2et', spiceCalendar(time, time.toISOString().slice(-7, -1)));
}

/**
 * The `Date` nearest to an ephemeris time (TDB seconds past J2000). A `Date` has no leap seconds,
 * so **every instant of a leap second gives 23:59:59.999**: the day stays right, and later times
 * never give earlier dates.
 * @throws SpiceError `SPICE(MISSINGTIMEINFO)` without leap seconds; RangeError past what a `Date` holds.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/et2utc_c.html
 */
export function toDate(et: number): Date {
  const tooFar = (): RangeError => outOfRange('toDate', 'et', 'a time that a Date can hold', et);
  if (Math.abs(finite('toDate', 'et', et)) > FARTHEST_ET) throw tooFar();
  const match = SPICE_CALENDAR.exec(
    callAs<string>('toDate', 'et2utc', et, 'C', 3).trim().replace(/ +/g, ' '),
  );
  if (!match) throw tooFar();
  const [day, hour, minute, second, millisecond] = match.slice(4).map(Number);
  const year = match[2] === 'B.C.' ? 1 - +match[1] : +match[1];
  const date = utcMinute(year, MONTHS.indexOf(match[3]) + 1, day, hour, minute);
  date.setUTCMilliseconds(Math.min(1000 * second + millisecond, 59_999));
  if (Number.isNaN(date.getTime())) throw tooFar();
  return date;
}
