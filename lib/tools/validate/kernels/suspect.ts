// A suspect is a mistake that a candidate may have made, written as a change to CSPICE's answer.
import type { KernelCase, Query } from './routines.js';
import type { KernelFinding } from './types.js';

export interface Suspect {
  /** A diagnosis has at most one suspect from each group. */
  group: 'time' | 'correction' | 'target' | 'observer' | 'order' | 'axes';
  query?(query: Query): Query;
  time?(et: number): number;
  result?(numbers: number[]): number[];
  /** `shift` is what it does to the time, and `effect` to the first quantity, in `unit`. */
  findings(sizes: {
    shift: number;
    largestShift: number;
    effect: number;
    unit: string;
    /** The effect of going from one correction to another. */
    between: (a: string, b: string) => number;
  }): KernelFinding[];
}

/** A failed case with numbers on both sides. */
export interface KernelSample {
  test: KernelCase;
  got: number[];
  expected: number[];
  /** The error that the default tolerance allows in each quantity. */
  allowed: number[];
}

/** The result that some suspects would give for a sample, at its own time or at `et`. */
export type Predict = (sample: KernelSample, et?: number) => number[] | undefined;
