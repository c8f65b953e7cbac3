// A table's lengths and angles, read in one unit each whatever their columns say.
import { isAngle } from '../../core/routines.js';
import {
  findAngles,
  impliesDegrees,
  needsHemisphere,
  readAngle,
  SIDES,
  type AngleColumns,
} from './angle-columns.js';
import { exifAltitude, warnIfUnsigned } from './exif.js';
import { claimOf, namesOf, type Wanted } from './headers.js';
import { quoted, warn } from './problem.js';
import type { Row } from './records.js';
import type { Table } from './table.js';
import { readNotes, SECONDS, UNITS, type Notes, type Unit } from './units.js';

export interface Wish {
  wanted: Wanted;
  coordinate: string;
  kind: Unit['kind'];
  isRate?: boolean;
}

export const wishOf = (coordinate: string, wanted = namesOf(coordinate)): Wish => ({
  coordinate,
  wanted,
  kind: isAngle(coordinate) ? 'angle' : 'length',
});

/** What holds where the table is silent. */
export interface Conventions {
  degrees?: boolean;
  /** The unit to give lengths in. Without one, it is metres if the table has no other, or else km. */
  lengths?: 'km' | 'm';
  /** Otherwise a length with no unit is in that of `lengths`. */
  unstatedInMetres?: boolean;
  /** Rates are per second, unless this lets those stay that are all per hour, say. */
  mayKeepTimeUnit?: boolean;
  /** Whether longitude grows to the west. */
  isWestward?(row: Row, wish: Wish): boolean;
}

export interface Field extends Wish {
  place: number;
  /** Its other columns, which mean nothing without it. */
  helpers: number[];
  /** Every column that it reads. */
  columns: number[];
  /** Its unit in the file, and whether the file says so. */
  unit: Unit;
  isStated: boolean;
  /** In radians, and in the unit of `lengths`. */
  read(row: Row): number;
}

interface Column extends Wish, Notes {
  place: number;
  angle?: AngleColumns;
}

const [KM, METRE, DEGREE, RADIAN] = ['km', 'm', 'deg', 'rad'].map((name) => UNITS.get(name)!);
const KNOWN = { length: 'km, m, cm, mm, ft or au', angle: 'deg, rad, arcmin, arcsec or mas' };

function findColumns(table: Table, wishes: Wish[]): Column[] {
  const angles = wishes.filter(({ kind, isRate }) => kind === 'angle' && !isRate);
  const found = findAngles(table, angles);
  return wishes.map((wish) => {
    const { wanted, kind, isRate = false, coordinate } = wish;
    const angle = found[angles.indexOf(wish)] as AngleColumns | undefined;
    const place = angle?.parts[0] ?? table.require(wanted);
    const notes = readNotes(claimOf(table.headings[place], wanted)!.notes, kind, isRate);
    if (typeof notes !== 'string' && (!notes.toward || SIDES[coordinate]?.includes(notes.toward)))
      return { ...wish, ...notes, place, angle };
    throw table.headerProblem(
      `${table.describe(place)} says ${quoted(typeof notes === 'string' ? notes : notes.toward!)}, which is not understood for ${wanted[0]}. Give it in ${KNOWN[kind]}${isRate ? ', per second or day' : ''}.`,
    );
  });
}

/** What a column says, or else what the rest of its vector says, or for a rate its position. */
function inherited<Key extends 'unit' | 'per'>(
  table: Table,
  columns: Column[],
  k: number,
  key: Key,
): Notes[Key] {
  const { kind, isRate, place } = columns[k];
  if (columns[k][key]) return columns[k][key];
  const start = k - (k % 3);
  for (const group of [columns.slice(start, start + 3), isRate ? columns.slice(0, 3) : []]) {
    const stated = group.filter((other) => other[key] && (key === 'per' || other.kind === kind));
    if (stated.length === 0) continue;
    // A speed beside au is more often per day than per second.
    const isDoubtful =
      key === 'unit' && isRate && !stated[0].isRate && stated[0].unit!.name === 'au';
    if (!isDoubtful && stated.every((other) => other[key] === stated[0][key]))
      return stated[0][key];
    throw table.headerProblem(
      `${table.describe(place)} states no unit, and the others leave it in doubt. Add one.`,
    );
  }
  return undefined;
}

/** What to divide each column by, for its unit of time. */
function timeDivisors(table: Table, columns: Column[], mayKeep = false): number[] {
  const pers = columns.map(({ isRate }, k) =>
    isRate ? inherited(table, columns, k, 'per') : undefined,
  );
  const distinct = [...new Set(pers.filter(Boolean))];
  if (mayKeep && distinct.length === 1 && distinct[0] !== 'day') return pers.map(() => 1);
  if (mayKeep && distinct.includes('day'))
    warn(`${table.source.name} has rates per day. They are written per second.`);
  return pers.map((per = 's', k) => {
    if (SECONDS.has(per)) return SECONDS.get(per)![1];
    throw table.headerProblem(
      `${table.describe(columns[k].place)} is per ${per}. Give it per second, minute, hour or day.`,
    );
  });
}

/** Wishes come in threes, each a vector, and rates follow their position. */
export function fieldsOf(
  table: Table,
  wishes: Wish[],
  conventions: Conventions,
): { fields: Field[]; lengths: 'km' | 'm' } {
  const columns = findColumns(table, wishes);
  const angles = columns.flatMap(({ angle }) => angle ?? []);
  const statedLengths = columns.filter(({ kind, unit }) => kind === 'length' && unit);
  const allInMetres = statedLengths.length > 0 && statedLengths.every(({ unit }) => unit === METRE);
  const { lengths = allInMetres ? 'm' : 'km' } = conventions;
  if (!conventions.lengths && allInMetres && statedLengths.every(({ isRate }) => isRate))
    warn(
      `${table.source.name}: only its rates state a unit, so its positions are taken as metres too.`,
    );
  const work = lengths === 'm' ? METRE : KM;
  const statesRadians = columns.some(({ unit }) => unit === RADIAN);
  const degrees =
    conventions.degrees ??
    (angles.some((angle) => impliesDegrees(table, angle)) ||
      columns.some(({ toward, unit }) => toward ?? (unit === DEGREE && !statesRadians)) ||
      undefined);
  const divisors = timeDivisors(table, columns, conventions.mayKeepTimeUnit);
  const dropsHemispheres = angles.some((angle) => needsHemisphere(table, angle));

  const fields = columns.map((column, k): Field => {
    const { kind, angle, place, coordinate, isRate } = column;
    const byFlag =
      kind === 'angle' && degrees !== undefined ? (degrees ? DEGREE : RADIAN) : undefined;
    const stated =
      column.unit ?? (angle?.parts[1] ? DEGREE : (byFlag ?? inherited(table, columns, k, 'unit')));
    const unit =
      stated ?? (kind === 'angle' ? RADIAN : conventions.unstatedInMetres ? METRE : work);
    // Dividing by 1000 is exact where multiplying by 0.001 is not.
    const [times, over] =
      kind === 'angle'
        ? [unit === RADIAN ? 1 : unit.size * (Math.PI / 180), divisors[k]]
        : [Math.max(unit.size / work.size, 1), Math.max(work.size / unit.size, 1) * divisors[k]];
    const positive = column.toward ?? (isRate ? columns[k % 3].toward : undefined);
    const altitude = coordinate === 'alt' && !isRate ? exifAltitude(table, place) : undefined;
    if (angle && angle.hemisphere === undefined)
      warnIfUnsigned(table, place, coordinate === 'lat' ? 'north' : 'east');
    const read = (row: Row): number => {
      if (kind === 'length')
        return ((altitude ? altitude.read(row) : table.number(row, place)) * times) / over;
      const [value, toward = positive] = angle
        ? readAngle(table, row, angle, unit === DEGREE)
        : [table.number(row, place)];
      const isWestward = toward && coordinate === 'lon' && conventions.isWestward?.(row, column);
      const sign = (toward === 's' || toward === 'w') === Boolean(isWestward) ? 1 : -1;
      return (sign * value * times) / over;
    };
    const others = angle?.parts.slice(1) ?? altitude?.helpers ?? [];
    const hemisphere = angle?.hemisphere === undefined ? [] : [angle.hemisphere];
    const helpers = dropsHemispheres ? [...others, ...hemisphere] : others;
    return {
      ...column,
      unit,
      isStated: stated !== undefined,
      helpers,
      columns: [place, ...others, ...hemisphere],
      read,
    };
  });
  return { fields, lengths };
}
