// How far a state, a rotation or a time is from CSPICE's, and how far it may be.
import { mxmt, ucrss, vdot, vhat } from '../../../generated/pure/index.js';
import type { Routines } from '../../engine.js';
import { answerIfAny, KERNEL_ROUTINES, type KernelCase, type Quantity } from './routines.js';
import { ARCSEC, type Tolerances } from './tolerance.js';
import type { KernelRoutineName } from './types.js';

const STEP = 2 ** -7;

export const COMPONENTS = {
  state: ['radial', 'along-track', 'cross-track'],
  rotation: ['about x', 'about y', 'about z'],
  time: ['offset'],
};

export const minus = (a: number[], b: number[]): number[] => a.map((value, k) => value - b[k]);

/** The size of a difference in a quantity's own unit. For a rotation, the angle between the two. */
export function sizeOf({ quantity, places }: Quantity, difference: number[]): number {
  const norm = Math.hypot(...places.map((k) => difference[k]));
  if (!quantity.startsWith('rotation')) return norm;
  // A 6×6 matrix holds the rotation twice.
  const chord = norm / (places.length > 9 ? 2 : Math.SQRT2);
  return (quantity === 'rotation' ? 2 * Math.asin(Math.min(chord / 2, 1)) : chord) / ARCSEC;
}

/** How fast `numbersAt` changes, from whichever side of `et` has an answer. */
export function rateAt(
  numbersAt: (et: number) => number[] | undefined,
  et: number,
  here: number[],
): number[] {
  for (const there of [et + STEP, et - STEP]) {
    const numbers = there !== et && numbersAt(there);
    if (numbers) return minus(numbers, here).map((change) => change / (there - et));
  }
  return here.map(() => 0);
}

export interface Reference {
  expected: number[];
  rate: number[];
}

export function referenceOf(
  spice: Routines,
  routine: KernelRoutineName,
  { query, et }: KernelCase,
): Reference {
  const expected = KERNEL_ROUTINES[routine].answer(spice, query, et);
  return { expected, rate: rateAt((at) => answerIfAny(spice, routine, query, at), et, expected) };
}

/** The largest error that passes: the tolerance, plus the effect of rounding the time and the result. */
export function allowedFor(
  routine: KernelRoutineName,
  test: KernelCase,
  { expected, rate }: Reference,
  tolerances: Tolerances,
): number[] {
  const { kind, quantities } = KERNEL_ROUTINES[routine];
  // Even a program that keeps the day and its fraction apart rounds the time a little.
  const slack = test.slack + Math.max(4 * Number.EPSILON * Math.abs(test.et), 1e-10);
  return quantities.map((quantity, i) => {
    const own =
      kind === 'state'
        ? (tolerances[i].fraction + 16 * Number.EPSILON) * sizeOf(quantity, expected)
        : 0;
    return (
      tolerances[i].size +
      own +
      sizeOf(
        quantity,
        rate.map((each) => each * slack),
      )
    );
  });
}

const block = (flat: number[], width: number, top: number): number[][] =>
  [0, 1, 2].map((row) => flat.slice((top + row) * width, (top + row) * width + 3));

/** Each quantity's error, split as COMPONENTS names. */
export function componentsOf(
  routine: KernelRoutineName,
  difference: number[],
  { expected, rate }: Reference,
): number[][] {
  const { kind, width, quantities } = KERNEL_ROUTINES[routine];
  if (kind === 'time') return [difference];
  if (kind === 'rotation') {
    return quantities.map((_, i) => {
      const m = mxmt(block(difference, width, 3 * i), block(expected, width, 0));
      return [m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]].map(
        (twice) => twice / 2 / ARCSEC,
      );
    });
  }
  const radial = vhat(expected.slice(0, 3));
  const velocity = expected.length > 3 ? expected.slice(3) : rate;
  // A body at rest has no track, so east and north are used instead.
  const normal = [velocity, ucrss([0, 0, 1], radial), [0, 1, 0]]
    .map((each) => ucrss(radial, each))
    .find((each) => each.some(Boolean));
  const axes = normal
    ? [radial, ucrss(normal, radial), normal]
    : [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ];
  return quantities.map(({ places }) =>
    axes.map((axis) =>
      vdot(
        axis,
        places.map((k) => difference[k]),
      ),
    ),
  );
}
