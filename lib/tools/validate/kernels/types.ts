import type { KernelSource } from '../../../kernels/source.js';
import type { Spice } from '../../engine.js';
import type { Time } from '../../trajectories/types.js';

/** The routines whose answers come from kernels, and that can be validated. */
export type KernelRoutineName = 'spkezr' | 'spkpos' | 'pxform' | 'sxform' | 'str2et';

/** A family of test times. docs/validation.md says what each holds. */
export type KernelRegion = 'ordinary' | 'segment-ends' | 'leap-seconds';

/** What `validate` checks of an ephemeris, a frame or a time scale. */
export interface KernelValidateOptions {
  /** Loaded for the length of the check, beside those that are loaded already. */
  kernels?: KernelSource | readonly KernelSource[];
  /** For `spkezr` and `spkpos`, with `frame` (J2000) and `abcorr` (NONE). */
  target?: string;
  observer?: string;
  frame?: string;
  abcorr?: string;
  /** For `pxform` and `sxform`. */
  from?: string;
  to?: string;
  /** The default is all that the kernels cover, or where they have no end, 1972 to 2050. */
  start?: Time;
  stop?: Time;
  regions?: readonly KernelRegion[];
  /** The most cases in each region. The default is 200. */
  count?: number;
  /** The same seed gives the same cases. The default is 1. */
  seed?: number;
  /**
   * The largest error that passes, with its unit: `'1 m'`, `'1 m, 1 mm/s'`, `'0.1 arcsec'` or
   * `'1 ms'`. A number is in km, arcseconds or seconds.
   */
  tolerance?: number | string;
  /** The instance whose CSPICE and kernels are the reference. The default is the module's own. */
  spice?: Spice;
}

/** The errors of one quantity. A figure is null if there were no numbers. */
export interface QuantityReport {
  quantity: 'position' | 'velocity' | 'rotation' | 'rotation rate' | 'time';
  unit: 'km' | 'km/s' | 'arcsec' | 'arcsec/s' | 's';
  /** What passes, beyond rounding. For a position, it may also be an angle times the distance. */
  tolerance: number;
  median: number | null;
  rms: number | null;
  max: number | null;
  /** Radial, along-track and cross-track; about each axis; or the one signed error of a time. */
  components: { name: string; mean: number; rms: number; max: number }[];
}

/** A kind of mistake that the validator recognises in an ephemeris, a frame or a time. */
export type KernelMistake =
  | 'utc-for-tdb'
  | 'tt-for-tdb'
  | 'time-offset'
  | 'leap-seconds'
  | 'julian-date'
  | 'rounded-times'
  | 'light-time'
  | 'stellar-aberration'
  | 'barycentre'
  | 'swapped'
  | 'ecliptic'
  | 'frame'
  | 'axes'
  | 'rotation'
  | 'transposed'
  | 'metres'
  | 'au'
  | 'days'
  | 'milliseconds'
  | 'absolute-value'
  | 'single-precision'
  | 'few-digits';

/** A mistake that explains the differences, and its fitted size. */
export interface KernelFinding {
  mistake: KernelMistake;
  explanation: string;
  size: number;
  /** Such as `'s'`, `'km'`, `'arcsec'`, or `'times'` for a factor. */
  unit: string;
}

/** One case, with what is needed to repeat it. */
export interface KernelCaseReport {
  region: string;
  passed: boolean;
  call: string;
  /** In a results file, the line that it came from. */
  line?: number;
  /** Its time in UTC. */
  time: string;
  expected: number[];
  /** The candidate's numbers, or what it did instead. */
  got: number[] | string;
  problem: string;
}

/** The result of validating an ephemeris, a frame or a time scale. It survives `JSON.stringify`. */
export interface KernelReport {
  /** True if there was at least one case, and every case passed. */
  passed: boolean;
  routine: KernelRoutineName;
  toolkit: string;
  /** The loaded kernels that CSPICE answered from, in the order of loading. */
  kernels: string[];
  /** For a Horizons table, the ephemerides that it names, such as `'DE441'`. */
  source?: { target?: string; center?: string };
  /** Absent when the cases came from a file. */
  seed?: number;
  cases: number;
  failed: number;
  /** How many rows a results file lacks, if any. */
  missing?: number;
  /** How many rows of a results file were outside `--start` and `--stop`, if either was given. */
  leftOut?: number;
  errors: QuantityReport[];
  /** `max` is the largest error of the first quantity. */
  regions: { region: string; cases: number; failed: number; max: number | null }[];
  worst: KernelCaseReport[];
  /** The likely mistakes. Empty if it passed, or if no known mistake explains the differences. */
  diagnosis: KernelFinding[];
  /** Which results are wrong, and when. */
  where: string[];
  notes: string[];
}
