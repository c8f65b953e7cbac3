// The GPS tags of photographs, as exiftool writes them.
import { keyOf } from './headers.js';
import { quoted, warn } from './problem.js';
import type { Row } from './records.js';
import type { Table } from './table.js';

const ALTITUDE = /^(.*?)\s*(?:m(?: (above|below) sea level)?)?$/i;
/** EXIF 3 adds the codes 2 and 3. */
const ABOVE = /^([02](\.0*)?|(above|positive) .*)$/i;
const BELOW = /^([13](\.0*)?|(below|negative) .*)$/i;

/** Whether a column such as GPSLatitudeRef goes with another column than the one at `place`. */
export function refersElsewhere({ header }: Table, ref: number, place: number): boolean {
  const owns = (heading: string): boolean => `${keyOf(heading)}ref` === keyOf(header[ref]);
  return !owns(header[place]) && header.some(owns);
}

/** With -G, exiftool names the tags that never have a sign. Only the composite ones do. */
const UNSIGNED = /^(exif|gps)gps(latitude|longitude|altitude)$/;

/** For a column that has no Ref column beside it. `side` is how its values are then taken. */
export function warnIfUnsigned(table: Table, place: number, side: string): void {
  const [, , name] = UNSIGNED.exec(keyOf(table.header[place])) ?? [];
  const saysItsSide = ({ cells }: Row): boolean => /^\s*-|[NSEW]\s*$|sea level/i.test(cells[place]);
  if (!name || table.sample.some(saysItsSide)) return;
  const tag = `GPS${name[0].toUpperCase()}${name.slice(1)}`;
  warn(
    `${table.source.name}: ${table.describe(place)} has no sign, and there is no column ${tag}Ref, so it is taken as ${side}. Export that tag too, or Composite:${tag}.`,
  );
}

export interface Altitude {
  /** The column that says whether it is above or below sea level, if there is one. */
  helpers: number[];
  read(row: Row): number;
}

/** How to read the height at `place`, if it is EXIF's, whose sign may be in words or apart. */
export function exifAltitude(table: Table, place: number): Altitude | undefined {
  const keys = table.header.map(keyOf);
  const ref = keys.findIndex(
    (key, column) => key.endsWith('gpsaltituderef') && !refersElsewhere(table, column, place),
  );
  const isTag = keys[place].endsWith('gpsaltitude');
  if (ref < 0 && !isTag) return undefined;
  warn(
    `${table.source.name}: ${table.describe(place)} is usually above sea level, but is taken as above the ellipsoid. On the Earth they are up to 110 m apart.`,
  );
  if (ref < 0) warnIfUnsigned(table, place, 'above sea level');
  const hasMetres = table.headings[place].readings[0].notes.join() === 'm';
  return {
    helpers: ref < 0 ? [] : [ref],
    read(row) {
      const cell = row.cells[place].trim();
      const [, number = cell, side] = (hasMetres && ALTITUDE.exec(cell)) || [];
      const value = table.number({ ...row, cells: row.cells.with(place, number) }, place);
      const stated = ref < 0 ? '' : row.cells[ref].trim();
      if (stated && !ABOVE.test(stated) && !BELOW.test(stated))
        throw table.problem(row, ref, `${quoted(stated)} is not above or below sea level, 0 or 1.`);
      const sides = [stated, side ? `${side} sea level` : ''];
      const isBelow = value < 0 || sides.some((each) => BELOW.test(each));
      if (isBelow && value !== 0 && sides.some((each) => ABOVE.test(each)))
        throw table.problem(row, place, `${quoted(cell)} is both above and below sea level.`);
      return isBelow ? -Math.abs(value) : value;
    },
  };
}
