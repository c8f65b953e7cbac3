import type { RoutineName } from '../../../core/routines.js';
import type { Spice } from '../../engine.js';

/** A family of test cases. docs/validation.md says what each holds. */
export type Region =
  | 'surface'
  | 'orbit'
  | 'deep-space'
  | 'interior'
  | 'north-pole'
  | 'south-pole'
  | 'date-line'
  | 'axes'
  | 'spherical'
  | 'flat'
  | 'prolate'
  | 'extreme-scales'
  | 'refused';

/** What `validate` checks. */
export interface ValidateOptions {
  /** The regions to draw cases from. The default is every one that applies to the routine. */
  regions?: readonly Region[];
  /**
   * One spheroid for every case, for a candidate that knows only one, such as `WGS84`. The regions
   * of other shapes then do not apply. The default varies the shape.
   */
  shape?: { readonly re: number; readonly f: number };
  /** One body for the planetographic routines. The default is both the Earth and Mars. */
  body?: string;
  /** Cases in each region. The default is 200. */
  count?: number;
  /** The same seed gives the same cases. The default is 1. */
  seed?: number;
  /**
   * The largest error that passes, beyond CSPICE's own uncertainty: radians for an angle, and a
   * fraction of the point's size or of a Jacobian's row or column otherwise. The default is 1e-12.
   */
  tolerance?: number;
  /** The instance whose CSPICE and kernels are the reference. The default is the module's own. */
  spice?: Spice;
}

/** The errors in one region, measured as `tolerance` is. A figure is null if there were no numbers. */
export interface RegionReport {
  region: string;
  cases: number;
  failed: number;
  /** Cases where CSPICE's own uncertainty is above the tolerance, and so sets the bound. */
  uncertain: number;
  median: number | null;
  p99: number | null;
  max: number | null;
}

/** One case, with what is needed to repeat it. */
export interface CaseReport {
  region: string;
  passed: boolean;
  /** The call as JavaScript, with numbers that read back exactly. */
  call: string;
  /** The arguments of that call. */
  args: (number | boolean | string | number[])[];
  /** In a results file, the line that it came from. */
  line?: number;
  /** CSPICE's numbers, row by row, or the code with which it refuses. */
  expected: number[] | string;
  /** The candidate's numbers, or what it did instead. */
  got: number[] | string;
  /** What is wrong, or for a case that passed, where it differs most. */
  problem: string;
  /** The error of the worst entry, and the most that would pass there; null without numbers. */
  error: number | null;
  allowed: number | null;
  /** Whether CSPICE's own uncertainty in this case is above the tolerance. */
  uncertain: boolean;
}

/** A kind of mistake that the validator recognises. */
export type Mistake =
  | 'transposed'
  | 'order'
  | 'degrees'
  | 'metres'
  | 'sign'
  | 'absolute-value'
  | 'west-longitude'
  | 'geocentric-latitude'
  | 'flattening-ignored'
  | 'single-precision'
  | 'few-digits';

/** A mistake that explains the differences. */
export interface Finding {
  mistake: Mistake;
  explanation: string;
}

/** The result of a validation. It survives `JSON.stringify`. */
export interface Report {
  /** True if there was at least one case, and every case passed. */
  passed: boolean;
  routine: RoutineName;
  /** The reference's version, such as `'CSPICE_N0067'`. */
  toolkit: string;
  /** The kernels that the command took the shape or the body from, if any. */
  kernels?: string[];
  tolerance: number;
  /** Absent when the cases came from a file. */
  seed?: number;
  cases: number;
  failed: number;
  /** How many rows a results file lacks, if any. */
  missing?: number;
  regions: RegionReport[];
  /** The worst cases, failures first, with no region crowding out the others. */
  worst: CaseReport[];
  /** The likely mistakes. Empty if it passed, or if no known mistake explains the differences. */
  diagnosis: Finding[];
  /** Which results are wrong, and where. */
  where: string[];
  /** Other things to know, such as a different range of longitudes. */
  notes: string[];
}
