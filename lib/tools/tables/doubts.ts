// Warnings about a table that can be read, but perhaps not as it was meant.
import type { Field } from './fields.js';
import { claimOf, keyOf, namesOf } from './headers.js';
import { warn } from './problem.js';
import type { Table } from './table.js';
import { HEMISPHERES } from './units.js';

/** Words by which a column is about a coordinate, and not part of it. */
const ABOUT =
  /^(err(or)?|sig(ma)?|sd|std(ev|dev)?|rms|cov|var|unc|uncertainty|accuracy|max|name|id)$/;
const PART = /^(deg|degrees|m|mins?|minutes?|s|secs?|seconds?)$/;
/** A column of these says how to take the others. */
const CONTEXT = /^(units?|scale|timezone|coordinate)$/;
const MOTION = /^((v|vel|velocity)([123enudxyz]|north|east|up|down)|vel|velocity|a(cc|ccel)?[xy])$/;

/** Warns of each column that is not used, but looks like part of a coordinate. */
export function warnOfStrays(table: Table, fields: Field[], alsoUsed: number[] = []): void {
  const used = [...fields.flatMap(({ columns }) => columns), ...alsoUsed];
  const names = [...new Set(fields.flatMap(({ coordinate }) => namesOf(coordinate).flat()))];
  const related = new RegExp(
    `^(d|v|vel)?(${names.join('|')})(d|m|s|p|dt|dot|prime|rate|vel|\\d)?$`,
  );
  const angles = fields.filter(({ kind, isRate }) => kind === 'angle' && !isRate);
  const hasSides = angles.some(({ coordinate }) => coordinate === 'lat' || coordinate === 'lon');
  const places = new Set(table.header.map(keyOf));
  const isStray = (place: number): boolean => {
    const { words, readings } = table.headings[place];
    if (used.includes(place) || words.some((word) => ABOUT.test(word))) return false;
    const cells = table.sample.map(({ cells }) => cells[place].trim().toLowerCase());
    const followsAngle = angles.some(({ columns }) => columns.includes(place - 1));
    return (
      words.some((word) => related.test(word) && !/^(hd|hm|hp|hs|rs|rm|rd|rp)$/.test(word)) ||
      [...words, ...readings.map(({ key }) => key)].some((word) => MOTION.test(word)) ||
      (places.has('u') && places.has('w') && /^[uvw]$/.test(keyOf(table.header[place]))) ||
      (CONTEXT.test(words[0] ?? '') && cells.some((cell) => /[a-z]/.test(cell))) ||
      (followsAngle && PART.test(keyOf(table.header[place]))) ||
      (hasSides && cells.length > 0 && cells.every((cell) => HEMISPHERES.has(cell)))
    );
  };
  const strays = [...table.header.keys()].filter(isStray).map((place) => table.describe(place));
  if (strays.length === 0) return;
  const [looks, is] = strays.length > 1 ? ['look', 'are'] : ['looks', 'is'];
  warn(
    `${table.source.name}: ${strays.slice(0, 6).join(', ')} ${looks} like part of a coordinate, but ${is} not used or converted. If that is wrong, name the columns with --columns.`,
  );
}

/** The middle size of a vector, over the first rows that can be read. */
function typicalSize(table: Table, fields: Field[]): number {
  const sizes = table.sample.flatMap((row) => {
    try {
      return Math.hypot(...fields.map((field) => field.read(row)));
    } catch {
      return [];
    }
  });
  return sizes.sort((a, b) => a - b)[sizes.length >> 1];
}

const OTHER_UNIT = /\b(met(re|er)s|feet|ft)\b|(^|[,;\t([] ?)m ?([,;\t)\]]|$)/i;

function looksLikeMetres(table: Table, height: Field, size: number): boolean {
  if (/^(el|hae)/.test(claimOf(table.headings[height.place], height.wanted)!.key)) return size > 9;
  // Mountains; or orbits. The lowest hills in metres cannot be told from low orbits in km.
  return (size > 800 && size < 5000) || size > 1e5;
}

/** Warns of lengths that would be ordinary in the other of km and metres. `re` is in `unit`. */
export function warnOfScale(table: Table, fields: Field[], unit: 'km' | 'm', re?: number): void {
  const unstated = fields.filter(({ kind, isStated }) => kind === 'length' && !isStated);
  const [places, rates] = [false, true].map((wanted) =>
    unstated.filter(({ isRate = false }) => isRate === wanted),
  );
  const size = typicalSize(table, places);
  const height = places.find(({ coordinate }) => coordinate === 'alt');
  // From the surface to well past the geostationary orbit.
  const isNear = (scaled: number): boolean =>
    re !== undefined && scaled > 0.9 * re && scaled < 12 * re;
  const isFast = typicalSize(table, rates) > 700;
  const isSaidAbove = places.length > 0 && table.titles.some((line) => OTHER_UNIT.test(line));
  const say = (what: string): void => warn(`${table.source.name}: ${what}`);
  if (unit === 'm') {
    if (!height && isNear(size * 1000))
      say(
        'its lengths are taken as metres, but look like km. If they are, put "(km)" in their headings.',
      );
  } else if (
    isSaidAbove ||
    (height ? looksLikeMetres(table, height, size) : isNear(size / 1000) || (isFast && size > 1e6))
  ) {
    say(
      'its lengths are taken as km, but look like metres. If they are, pass --metres, or put "(m)" in their headings.',
    );
  } else if (isFast) {
    say(
      'its velocities are taken as km/s, but look like metres per second, or km per day. Put their unit in their headings.',
    );
  }
}

/** Six numbers with no header are a state, but may be meant as two angles. */
export function warnOfSexagesimal(table: Table): void {
  const fits = (cell: string, i: number): boolean =>
    i % 3 === 0
      ? /^[-+]?\d{1,3}$/.test(cell.trim())
      : +cell >= 0 && +cell < 60 && (i % 3 === 2 || +cell % 1 === 0);
  const rows = table.sample.map(({ cells }) => cells);
  const isLike = rows.every((cells) => cells.every(fits)) && rows.some((cells) => +cells[4] > 0);
  if (table.hasOwnNames || table.header.length !== 6 || !isLike) return;
  warn(
    `${table.source.name}: its six numbers are read as a state, but look like degrees, minutes and seconds. If they are, add a height, and name the columns with --columns lat,lat_min,lat_sec,lon,lon_min,lon_sec,alt.`,
  );
}

/** A radius that the user gives is in the table's unit. */
export function warnOfRadius(table: Table, lengths: 'km' | 'm', re: number): void {
  if (lengths === 'm' && re < 1e5)
    warn(`${table.source.name} is in metres, so --re ${re} is taken as metres too.`);
}
