// Angles as surveyors and maps write them.
import { HEMISPHERES, type Hemisphere } from './units.js';

export interface Angle {
  /** Degrees, then any minutes and seconds, as text without a sign. */
  parts: string[];
  isNegative: boolean;
  toward?: Hemisphere;
}

const PART = String.raw`(\d+(?:[.,]\d*)?)`;
const SIDE = '(north|south|east|west|[nsew])?';
const ANGLE = new RegExp(
  `^${SIDE} ?([-+\u2212])? ?${PART}(?: ?(?:deg|[°º˚d:])|(?=[ -]\\d)|(?= ?[nsew]|$))` +
    `(?:[ -]?${PART}(?: ?(min|[m'′’´:])|(?=[ -]\\d)|(?= ?[nsew]|$))` +
    `(?:[ -]?${PART}(?: ?(sec|["″”]|['′’´]{2}))?)?)?( ?s)??,? ?${SIDE}$`,
  'i',
);

export function parseAngle(cell: string): Angle | undefined {
  const match = cell.length < 80 && ANGLE.exec(cell.trim().replace(/\s+/g, ' '));
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, minuteMark, seconds, secondMark, extra, last] =
    match as (string | undefined)[];
  // In 35d25m33s the last letter is for seconds; in 35d25m33S and 35°25′33s it is for south.
  const isSeconds = seconds && !secondMark && !extra && `${minuteMark}${last}`.match(/^(ms|MS)$/);
  const after = isSeconds ? undefined : last;
  const isDate = minutes !== undefined && degrees!.length > 3;
  if (isDate || (before && after) || (extra && !seconds)) return undefined;
  return {
    parts: [degrees, minutes, seconds].filter((part) => part !== undefined),
    isNegative: sign !== undefined && sign !== '+',
    toward: HEMISPHERES.get((before ?? after ?? '').toLowerCase()),
  };
}

/** The size of an angle from its degrees, minutes and seconds, or why it has none. */
export function inDegrees(parts: number[]): number | string {
  const last = parts.findLastIndex((part) => part !== 0);
  if (parts.slice(0, Math.max(last, 0)).some((part) => !Number.isInteger(part)))
    return 'has a fraction before its minutes or seconds';
  // Rounding leaves some seconds at 60.
  if (parts[1] >= 60 || parts[2] > 60) return 'has minutes or seconds past 60';
  const [degrees, minutes = 0, seconds = 0] = parts;
  return degrees + (minutes + seconds / 60) / 60;
}
