// Warnings about states that would make a poor SPK.
import { warn } from '../../tables/problem.js';
import type { Routines } from '../../engine.js';
import { calendar } from '../times.js';
import type { TrajectorySegment } from '../types.js';

/** An error of a metre, in km. */
export const WORTH_A_WARNING = 1e-3;

/** Lagrange's polynomials take the two apart, and so would hide this. */
export function warnOfVelocities(spice: Routines, { epochs, states }: TrajectorySegment): void {
  const disagrees = (_: number, i: number): boolean => {
    const change = [0, 1, 2].map((k) => states[6 * i + 6 + k] - states[6 * i + k]);
    const implied = [3, 4, 5].map(
      (k) => ((states[6 * i + 6 + k] + states[6 * i + k]) / 2) * (epochs[i + 1] - epochs[i]),
    );
    return Math.hypot(...change.map((each, k) => each - implied[k])) > 0.3 * Math.hypot(...change);
  };
  if (epochs.subarray(1).filter(disagrees).length > (epochs.length - 1) / 2)
    warn(
      `From ${calendar(spice, epochs[0])} UTC, the velocities are not the rates of the positions. Check their units and signs, and that the steps are short enough.`,
    );
}
