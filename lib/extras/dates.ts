// Between ephemeris time and JavaScript's dates. Nothing here reads the local time zone.
import { finite, outOfRange, text, wrongType } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';

/** An engine's `str2et`, as it is before any `timdef`. */
type ParseTime = (time: string) => number;

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
// ISO 8601, with or without its separators: a month and day or a day of the year, a time,
// and a zone or a time scale.
const ISO = new RegExp(
  String.raw`^(\d{4})-?(?:(\d\d)-?(\d\d)|(\d{3}))` +
    String.raw`(?:(?:T| (?=\d\d:))(\d\d)(?::?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?` +
    String.raw` ?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?(?: +(UTC|TDB|TD?T))?$`,
  'i',
);
const UTC_STRING = /^(?:[A-Z]{3}, )?(\d\d) ([A-Z]{3}) (-?\d{4,6}) (\d\d):(\d\d):(\d\d) GMT$/i;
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
function spiceCalendar(minute: Date, seconds: string, scale = 'UTC'): string {
  const year = minute.getUTCFullYear();
  const era = year > 0 ? `${year} A.D.` : `${1 - year} B.C.`;
  const day = `${MONTHS[minute.getUTCMonth()]} ${minute.getUTCDate()}`;
  return `${era} ${day} ${minute.toISOString().slice(-13, -8)}:${seconds} ${scale}`;
}

/** A time taken apart. With no month, `day` is the day of the year. */
interface Fields {
  year: number;
  month?: number;
  day: number;
  hour: number;
  minute: number;
  seconds: string;
  offset?: [sign: number, hours: number, minutes: number];
  scale?: string;
}

function isoFields(time: string): Fields | undefined {
  const groups: (string | undefined)[] = ISO.exec(time) ?? [];
  const [, year, month, day, dayOfYear, hour = 0, minute = 0, seconds = '00', zone] = groups;
  const [sign, offsetHours = 0, offsetMinutes = 0, scale] = groups.slice(9);
  // Seven digits alone are more often a Julian date than a year and its day.
  if (year === undefined || /^\d{7}( |$)/.test(time)) return undefined;
  if (zone !== undefined && scale !== undefined && scale.toUpperCase() !== 'UTC') return undefined;
  return {
    year: +year,
    month: month === undefined ? undefined : +month,
    day: Number(day ?? dayOfYear),
    hour: +hour,
    minute: +minute,
    seconds: seconds.replace(',', '.'),
    offset: zone === undefined ? undefined : [sign === '-' ? -1 : 1, +offsetHours, +offsetMinutes],
    // CSPICE takes the letters of TT for ISO separators.
    scale: scale?.replace(/^TT$/i, 'TDT'),
  };
}

function utcStringFields(time: string): Fields | undefined {
  const match = UTC_STRING.exec(time);
  if (!match) return undefined;
  const [day, , year, hour, minute] = match.slice(1).map(Number);
  const month = MONTHS.indexOf(match[2].toUpperCase()) + 1;
  return { year, month, day, hour, minute, seconds: match[6] };
}

/** An offset moves only the hours and minutes, so that a leap second and every decimal survive. */
function fromFields(parse: ParseTime, time: string, fields: Fields): number {
  const { year, month, day, hour, minute, offset: [sign, hours, minutes] = [1, 0, 0] } = fields;
  const local = utcMinute(year, month ?? 1, day, hour, minute);
  const exists =
    local.getUTCFullYear() === year && (month === undefined || local.getUTCMonth() === month - 1);
  if (!exists || hour > 23 || minute > 59 || hours > 23 || minutes > 59) {
    throw new SpiceError(
      'SPICE(BADTIMESTRING)',
      'toEt',
      `There is no such date, time or offset as ${time}.`,
    );
  }
  const utc = new Date(local.getTime() - 60_000 * sign * (60 * hours + minutes));
  return parse(spiceCalendar(utc, fields.seconds, fields.scale));
}

/** Unlike `instanceof`, this knows a `Date` from another context, such as Jest's. */
function isDate(value: unknown): value is Date {
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

function fromText(parse: ParseTime, time: string): number {
  const trimmed = time.trim();
  const fields = isoFields(trimmed) ?? utcStringFields(trimmed);
  if (!fields) return parse(time);
  // CSPICE reads no offset, and gives a small year a century. Otherwise its reading comes first.
  if (fields.offset || /^00\d\d-/.test(trimmed)) return fromFields(parse, time, fields);
  try {
    return parse(time);
  } catch (error) {
    if ((error as SpiceError).code !== 'SPICE(UNPARSEDTIME)') throw error;
    return fromFields(parse, time, fields);
  }
}

/** `toEt`, over an engine's reading of text. */
export function etOf(parse: ParseTime, time: Date | string): number {
  if (typeof time === 'string') return fromText(parse, text('toEt', 'time', time));
  if (!isDate(time)) throw wrongType('toEt', 'time', 'a Date or a string', time);
  if (Number.isNaN(time.getTime()))
    throw new RangeError('toEt: expected time to be a valid Date, but got an invalid one');
  return parse(spiceCalendar(time, time.toISOString().slice(-7, -1)));
}

/** `toDate`, over an engine's `et2utc(et, 'C', 3)`. */
export function dateOf(utcCalendar: (et: number) => string, et: number): Date {
  const tooFar = (): RangeError => outOfRange('toDate', 'et', 'a time that a Date can hold', et);
  if (Math.abs(finite('toDate', 'et', et)) > FARTHEST_ET) throw tooFar();
  const match = SPICE_CALENDAR.exec(utcCalendar(et).trim().replace(/ +/g, ' '));
  if (!match) throw tooFar();
  const [day, hour, minute, second, millisecond] = match.slice(4).map(Number);
  const year = match[2] === 'B.C.' ? 1 - +match[1] : +match[1];
  const date = utcMinute(year, MONTHS.indexOf(match[3]) + 1, day, hour, minute);
  date.setUTCMilliseconds(Math.min(1000 * second + millisecond, 59_999));
  if (Number.isNaN(date.getTime())) throw tooFar();
  return date;
}
