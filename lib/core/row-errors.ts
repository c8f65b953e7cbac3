// Which errors `onError: 'nan'` turns into a row of NaN. Every other error is thrown.
import type { Column } from './columns.js';

/** What a value must be, whatever the other arguments are. */
const REQUIREMENTS = {
  positive: ([value]: Float64Array) => value > 0,
  notNegative: ([value]: Float64Array) => value >= 0,
  axis: ([value]: Float64Array) => value >= 1 && value <= 3,
  notZero: (vector: Float64Array) => vector.subarray(0, 3).some((value) => value !== 0),
  unit: (vector: Float64Array) => Math.abs(Math.hypot(...vector) - 1) <= 1e-9,
};

/** What a routine looks up in the loaded kernels: by role, the names of the arguments. */
export interface Lookups {
  body?: string[];
  /** Bodies that need an ephemeris only if there is a correction. */
  correctedBody?: string[];
  frame?: string[];
  /** Frames to whose centre a correction takes the light time. */
  frameCentre?: string[];
  orientedBody?: string[];
  instrument?: string[];
  correction?: string[];
  /** The IDs of the bodies that it needs although no argument names them. */
  otherBodies?: number[];
}

/** The errors that can belong to one row. Codes are without `SPICE()`, with spaces between. */
export interface RowErrors {
  /** By argument, the codes that its value can cause. */
  of?: Record<string, string>;
  /** The same for the codes that only an extreme value causes. */
  ofExtremes?: Record<string, string>;
  /** The codes that a row's numbers cause together. */
  any?: string;
  /** The arguments that are times. */
  times?: string[];
  /** By column. A shared value that fails its requirement would fail every row. */
  requirements?: Record<string, keyof typeof REQUIREMENTS>;
  lookups?: Lookups;
}

/** In any routine, an overflow belongs to its row. */
export const OVERFLOW = 'NUMERICOVERFLOW';

const argumentOf = ({ name }: Column): string => name.split('.')[0];

/** The errors that give NaN in one batch. */
export interface NanCodes {
  nanCodes: string[];
  /** Those of them that no row of ordinary values could cause by itself. */
  extremeCodes: string[];
}

const wordsOf = (list: string | undefined): string[] => list?.split(' ') ?? [];

export function nanCodesOf(declared: RowErrors, inputs: Column[]): NanCodes {
  const { of = {}, ofExtremes = {}, any, times = [], requirements = {} } = declared;
  const varying: string[] = [];
  const ofShared: string[] = [];
  for (const column of inputs) {
    const { name, values, isSingle } = column;
    if (!isSingle) varying.push(argumentOf(column));
    else if (values === '') ofShared.push('EMPTYSTRING');
    else if (name in requirements && !REQUIREMENTS[requirements[name]](values as Float64Array))
      ofShared.push(...wordsOf(of[argumentOf(column)]));
  }
  const usual = [OVERFLOW, ...wordsOf(any)];
  const extreme: string[] = [];
  // If nothing varies there is one row, and its time is its own.
  for (const argument of varying.length > 0 ? varying : times) {
    usual.push(...wordsOf(of[argument]));
    extreme.push(...wordsOf(ofExtremes[argument]));
  }
  return {
    nanCodes: usual.concat(extreme).filter((code) => !ofShared.includes(code)),
    extremeCodes: extreme.filter((code) => !usual.includes(code)),
  };
}

/** Whether `error` is a SpiceError with one of the codes. */
export const hasCodeIn = (error: unknown, codes: string[] = []): boolean =>
  codes.some((code) => (error as { code?: string }).code === `SPICE(${code})`);
