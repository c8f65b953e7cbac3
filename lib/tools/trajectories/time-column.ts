// Reads a table's times: seconds past J2000, Julian dates or calendar text, in any of our scales.
import { SpiceError } from '../../core/errors.js';
import type { Routines } from '../engine.js';
import { claimOf, TIME } from '../tables/headers.js';
import { looksNumeric } from '../tables/numbers.js';
import { quoted, warn } from '../tables/problem.js';
import type { Row } from '../tables/records.js';
import type { Table } from '../tables/table.js';
import { timeFormatIn, type TimeFormat } from './time-formats.js';
import { DAY, FIRST_LEAP_ET, fromCalendar, fromScale, J2000_JD, scaleNamed } from './times.js';
import type { TimeScale } from './types.js';

/** Half the spacing of doubles at today's Julian dates, in seconds. */
const JULIAN_ROUNDING = 2 ** -32 * DAY;
/** J2000 in each count of days. GMAT's modified Julian date counts from 5 January 1941. */
const ORIGINS = { jd: J2000_JD, mjd: 51_544.5, gmat: 21_545 };
const AS_ET: TimeFormat = { form: 'seconds', scale: 'TDB' };
const IDLE =
  /^(et|m?jd|julian|date|s|sec|seconds?|d|days?|past|since|from|j2000|iso|8601|iso8601|yyyy|mm|dd|hh|ss|ddthh|\/)$/;
const OWN_SCALE =
  /(?<![a-z])(UTC|TDB|TD?T)\)?$|(?<=\d)(Z)$|:\d\d(?:\.\d*)? ?([+-])\d\d(?::?\d\d)?$/i;

export interface Epoch {
  et: number;
  /** How far the time that was meant may be from the one that is written, in seconds. */
  slack: number;
}

/** Whole days and their fraction are read apart, so that no digit is lost. */
function secondsFromDays(cell: string, value: number, origin: number): number {
  const [, whole, fraction] = /^\s*(\d+)[.,](\d+)\s*$/.exec(cell) ?? [];
  return whole ? (+whole - origin) * DAY + Number(`0.${fraction}`) * DAY : (value - origin) * DAY;
}

const yearFirst = (cell: string): string =>
  cell.replace(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})\b/, '$3-$2-$1');

/** Calendar text. A scale that the text names itself must be `scale`, if that is given. */
function readCalendar(spice: Routines, cell: string, scale?: TimeScale): number {
  // In an OEM, Z only ends the text.
  const time = scale ? cell.replace(/(?<=\d)Z$/, '') : cell;
  const [label, named] = OWN_SCALE.exec(time) ?? [];
  if (label && scale && (scaleNamed(named ?? 'UTC') ?? scale) !== scale)
    throw new SpiceError('SPICE(TIMECONFLICT)', 'toEt', `It is not in ${scale}, as the rest is.`);
  return label || !scale ? spice.toEt(time) : fromCalendar(spice, time, scale);
}

export class TimeColumn {
  /** With a date and a time of day, there are two. */
  readonly places: number[];
  /** The scale in its heading. */
  readonly scale?: string;
  private form?: TimeFormat['form'];
  /** How many seconds its clock is ahead of its scale. */
  private readonly lead: number = 0;
  private readonly isDayFirst: boolean;

  constructor(
    private readonly spice: Routines,
    private readonly table: Table,
  ) {
    const place = table.require(TIME);
    const { key, notes } = claimOf(table.headings[place], TIME)!;
    const words = [...key.replace(/^jd(?=.)/, 'jd ').split(' '), ...notes];
    const has = (pattern: RegExp): string | undefined => words.find((word) => pattern.test(word));
    const date = table.find(['date']);
    const first = (column: number): string => table.sample[0]?.cells[column].trim() ?? '';
    this.places = /^\d\d?:/.test(first(place)) && date !== undefined ? [date, place] : [place];
    this.isDayFirst = /dd\W+mm\W+yyyy/i.test(table.header[this.places[0]]);
    if (!this.isDayFirst && /^\d\d?\/\d\d?\//.test(first(this.places[0])))
      warn(
        `${table.source.name}: its dates are read as month/day/year. If the day is first, write them as 2005-01-31.`,
      );

    const named = timeFormatIn(notes);
    // A user who calls elapsed seconds "et" with --columns has given their epoch.
    const format = key === 'et' && /^(elapsedsecs|ep sec)$/.test(notes.join(' ')) ? AS_ET : named;
    if (typeof format === 'string') throw table.headerProblem(`${table.describe(place)} ${format}`);
    if (format) {
      ({ form: this.form, scale: this.scale, lead: this.lead = 0 } = format);
      return;
    }

    const isEt = table.hasOwnNames && has(/^(et|ephemeristime)$/) !== undefined;
    if (has(/^(jd|jed|julian\w*)$/)) this.form = 'jd';
    else if (has(/^mjd$/)) this.form = 'mjd';
    else if (has(/^(d|days?|h|hr|hours?|min|minutes?|ms|yr|years?)$/))
      throw table.headerProblem(
        `${table.describe(place)} is not a time that can be placed. Give et in seconds, a Julian date or calendar text.`,
      );
    else if (isEt && looksNumeric(first(place) || '0')) this.form = 'seconds';
    // Any word that is not known may be a zone, so it is refused as a scale.
    const scales = [has(/^(utc|tdb|tt|tai)$/), ...notes.filter((word) => !IDLE.test(word))];
    this.scale =
      [...new Set(scales.filter(Boolean))].join(' ') || (isEt && !this.form ? 'TDB' : undefined);
  }

  /** `stated` is the scale that the file or the user gives. */
  read(
    row: Row,
    stated?: TimeScale | 'UT',
    cell = this.places.map((place) => row.cells[place].trim()).join(' '),
  ): Epoch {
    const place = this.places[0];
    const scale = stated === 'UT' ? 'UTC' : stated;
    const isCount = this.form !== undefined && this.form !== 'calendar';
    let epoch: Epoch;
    try {
      const [, julian] = (scale && /^JD (-?[\d.]+)$/.exec(cell)) || [];
      if (julian) epoch = this.fromDays(julian, Number(julian), 'jd', scale);
      else if (isCount || cell === '' || looksNumeric(cell)) epoch = this.fromNumber(row, scale);
      else
        epoch = {
          et: readCalendar(this.spice, this.isDayFirst ? yearFirst(cell) : cell, scale),
          slack: 0,
        };
      epoch.et -= this.lead;
    } catch (error) {
      if (!(error instanceof SpiceError)) throw error;
      throw this.table.problem(
        row,
        place,
        `${quoted(cell)} cannot be read as a time. ${error.message}`,
      );
    }
    if (stated !== 'UT' || epoch.et > FIRST_LEAP_ET) return epoch;
    throw this.table.problem(row, place, 'before 1972, the time scale UT has no SPICE equivalent.');
  }

  private fromDays(
    cell: string,
    value: number,
    form: keyof typeof ORIGINS,
    scale: TimeScale = 'TDB',
  ): Epoch {
    const et = fromScale(this.spice, secondsFromDays(cell, value, ORIGINS[form]), scale);
    // It was one double, which its shortest digits miss by as much again.
    return { et, slack: 2 * (form === 'jd' ? JULIAN_ROUNDING : JULIAN_ROUNDING / 32) };
  }

  private fromNumber(row: Row, scale?: TimeScale): Epoch {
    const {
      table,
      places: [place],
    } = this;
    const value = table.number(row, place);
    if (this.form === 'calendar')
      throw table.problem(
        row,
        place,
        `${quoted(row.cells[place])} is not the calendar text that its heading says.`,
      );
    if (!this.form) {
      this.form = value > 2e6 && value < 3e6 ? 'jd' : 'seconds';
      const taken = `${this.form === 'jd' ? 'Julian dates in' : 'seconds past J2000 in'} ${scale ?? 'TDB'}`;
      if (table.hasOwnNames || this.form === 'jd')
        warn(
          `${table.source.name}: the numbers of ${table.describe(place)} are taken as ${taken}. To say so, name it et, jd or mjd.`,
        );
    }
    if (
      this.form !== 'seconds' &&
      value > 1e6 !== (this.form === 'jd') &&
      row.line === table.sample[0]?.line
    )
      warn(
        `${table.source.name}: ${table.describe(place)} is read as ${this.form === 'jd' ? 'JD' : 'MJD'}, but looks like ${this.form === 'jd' ? 'MJD' : 'JD'}.`,
      );
    if (this.form !== 'seconds') return this.fromDays(row.cells[place], value, this.form, scale);
    if (scale === 'UTC')
      throw table.problem(
        row,
        place,
        'a count of seconds in UTC is ambiguous. Give et, a Julian date or calendar text.',
      );
    return { et: fromScale(this.spice, value, scale ?? 'TDB'), slack: 0 };
  }
}
