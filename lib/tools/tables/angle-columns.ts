// An angle may take several columns: degrees, minutes, seconds and a hemisphere.
import { refersElsewhere } from './exif.js';
import { claimOf, keyOf, placesOf, type Wanted } from './headers.js';
import { looksNumeric } from './numbers.js';
import { quoted } from './problem.js';
import type { Row } from './records.js';
import { inDegrees, parseAngle } from './sexagesimal.js';
import type { Table } from './table.js';
import { HEMISPHERES, type Hemisphere } from './units.js';

export interface AngleColumns {
  /** Those of the degrees, and of any minutes and seconds. */
  parts: number[];
  hemisphere?: number;
  /** The hemispheres that it can have, the positive one first. */
  sides: Hemisphere[];
}

const PARTS = [/^(m|mm|mins?|minutes?|arcmin)$/, /^(s|ss|secs?|seconds?|arcsec)$/];
export const SIDES: Partial<Record<string, Hemisphere[]>> = { lat: ['n', 's'], lon: ['e', 'w'] };
const sideIn = (cell: string): Hemisphere | undefined => HEMISPHERES.get(cell.trim().toLowerCase());

function partColumns(table: Table, wanted: Wanted): { named: number[]; adjacent: number[] } {
  const claims = table.headings.map((heading) => claimOf(heading, wanted));
  const noting = (part: RegExp): number =>
    claims.findIndex((claim) => part.test(claim?.notes.join() ?? ''));
  const isPart = (place: number): boolean => PARTS.map(noting).includes(place);
  const whole = table.find(wanted, isPart) ?? table.require(wanted);
  const run = (places: number[]): number[] => {
    const gap = places.findIndex((place) => place < 0 || place === whole);
    return [whole, ...places.slice(0, gap < 0 ? undefined : gap)];
  };
  const following = (part: RegExp, i: number): number =>
    part.test(keyOf(table.header[whole + 1 + i] ?? '')) ? whole + 1 + i : -1;
  const named = run(PARTS.map(noting));
  // Beside lat_max, or far from a plain "lat", lat_min is a minimum.
  const isRange = placesOf(table.headings, [wanted.flat().map((name) => `${name}max`)]).length > 0;
  const isApart = named[1] !== whole + 1 && claims[whole]!.notes.length === 0;
  return { named: isRange || isApart ? [whole] : named, adjacent: run(PARTS.map(following)) };
}

function hemisphereColumn(
  table: Table,
  wanted: Wanted,
  { parts, sides }: AngleColumns,
): number | undefined {
  const [a, b] = sides;
  const general = 'hem|hemi|hemisphere';
  const pair = `${a}${b}|${b}${a}|${a}or${b}|${a === 'n' ? 'northsouth' : 'eastwest'}`;
  const prefix = `(${wanted.flat().join('|')})`;
  const own = new RegExp(
    `^(${prefix}?(${pair})(indicator)?|${prefix}(${general}|h|dir|direction|ref|sign))$`,
  );
  const place = table.header.findIndex((heading, column) => {
    const key = keyOf(heading);
    const fits = table.sample.map(({ cells }) => sides.includes(sideIn(cells[column])!));
    if (!fits.includes(true) || parts.includes(column)) return false;
    if (refersElsewhere(table, column, parts[0])) return false;
    const isNext = column === parts.at(-1)! + 1 || column === parts[0] - 1;
    const isLikely =
      key.match(`^(${general})\\d?$`) ?? (isNext && /^(dir|direction|ref|)\d?$/.test(key));
    return own.test(key) || (isLikely && !fits.includes(false));
  });
  return place < 0 ? undefined : place;
}

/** The columns of each of a table's angles. */
export function findAngles(
  table: Table,
  angles: { wanted: Wanted; coordinate: string }[],
): AngleColumns[] {
  const found = angles.map(({ wanted }) => partColumns(table, wanted));
  // After one angle alone, "min" and "sec" may well be a time.
  const allHaveAdjacent = found.every(({ adjacent }) => adjacent.length > 1);
  return angles.map(({ wanted, coordinate }, i) => {
    const { named, adjacent } = found[i];
    const columns = {
      parts: named.length === 1 && allHaveAdjacent ? adjacent : named,
      sides: SIDES[coordinate] ?? [],
    };
    return { ...columns, hemisphere: columns.sides[0] && hemisphereColumn(table, wanted, columns) };
  });
}

/** Fortran would read 116d53 as a power of ten. */
const isPlain = (cell: string): boolean =>
  looksNumeric(cell) && !/^\s*[-+]?\d+d\d\d?\s*$/.test(cell);

/** Whether the table writes this angle in a way that only degrees are written. */
export const impliesDegrees = (table: Table, { parts, hemisphere }: AngleColumns): boolean =>
  parts.length > 1 ||
  hemisphere !== undefined ||
  table.sample.some(({ cells }) => !isPlain(cells[parts[0]]) && parseAngle(cells[parts[0]]));

/** Whether its hemisphere's column says something that its sign does not. */
export const needsHemisphere = (
  table: Table,
  { parts, hemisphere, sides }: AngleColumns,
): boolean =>
  hemisphere !== undefined &&
  table.sample.some(
    ({ cells }) => sideIn(cells[hemisphere]) === sides[1] && !cells[parts[0]].includes('-'),
  );

/** A row's angle in its column's unit, and the hemisphere that it counts towards, if it names one. */
export function readAngle(
  table: Table,
  row: Row,
  { parts, hemisphere, sides }: AngleColumns,
  isInDegrees: boolean,
): [value: number, toward?: Hemisphere] {
  const cell = row.cells[parts[0]];
  if (parts.length === 1 && hemisphere === undefined && isPlain(cell))
    return [table.number(row, parts[0])];
  const refuse = (what: string, column = parts[0]): Error =>
    table.problem(row, column, `${quoted(row.cells[column])} ${what}.`);
  const written = isPlain(cell) ? undefined : parseAngle(cell);
  if (written && !isInDegrees) throw refuse('is in degrees, but its column is not. Pass --degrees');
  if (written && written.parts.length > 1 && parts.length > 1)
    throw refuse('has minutes, and so has the next column');
  const numbers = [
    ...(written?.parts.map((part) => Number(part.replace(',', '.'))) ?? [
      table.number(row, parts[0]),
    ]),
    ...parts.slice(1).map((column) => table.number(row, column)),
  ];
  // -0 30 is half a degree below zero, and so is 0 -30.
  const minus = numbers.findIndex((part) => part < 0 || Object.is(part, -0));
  const isNegative = written?.isNegative || minus >= 0;
  if (numbers.slice(0, Math.max(minus, 0)).some(Boolean))
    throw refuse('is positive, but its minutes or seconds are not');
  const size = inDegrees(numbers.map(Math.abs));
  if (typeof size === 'string') throw refuse(size);

  let toward = written?.toward;
  if (toward && !sides.includes(toward))
    throw refuse('names a hemisphere of another coordinate, so the columns may be swapped');
  if (hemisphere !== undefined) {
    const side = sideIn(row.cells[hemisphere]);
    if (side ? !sides.includes(side) || side !== (toward ?? side) : size !== 0)
      throw refuse(
        `is not ${(toward ? [toward] : sides).map((each) => each.toUpperCase()).join(' or ')}`,
        hemisphere,
      );
    toward ??= side;
  }
  if (!toward) return [isNegative ? -size : size];
  // A column may repeat what the sign says.
  if (isNegative && size !== 0 && (written?.toward || toward === sides[0]))
    throw refuse(`has both a minus sign and the hemisphere ${toward.toUpperCase()}`);
  return [size, toward];
}
