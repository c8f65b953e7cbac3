// How well a polynomial through a trajectory's states finds one that is left out.
import { hrmint, lgrint } from '../../api.js';
import type { Interpolation, TrajectorySegment, WrittenSegment } from '../types.js';

type Samples = Pick<TrajectorySegment, 'epochs' | 'states'>;

/** The simplest first. */
const CANDIDATES: Interpolation[] = [
  ...[3, 7, 11, 15].map((degree) => ({ type: 13 as const, degree })),
  ...[3, 5, 7, 9, 11].map((degree) => ({ type: 9 as const, degree })),
];
const POINTS_TO_CHOOSE_BY = 300;

/** With no higher a degree than so many states allow. */
export const fitted = ({ type, degree }: Interpolation, count: number): Interpolation => ({
  type,
  degree: Math.min(degree, type === 13 ? 2 * count - 1 : count - 1),
});

function missAt(
  { epochs, states }: Samples,
  { type, degree }: Interpolation,
  left: number,
): [number, number] {
  const size = Math.min(type === 13 ? (degree + 1) / 2 : degree + 1, epochs.length - 1);
  const first = Math.max(0, Math.min(left - Math.ceil(size / 2), epochs.length - 1 - size));
  const near = Array.from({ length: size }, (_, i) => first + i + +(first + i >= left));
  const times = near.map((i) => epochs[i] - epochs[left]);
  const column = (k: number): number[] => near.map((i) => states[6 * i + k]);
  const misses = [0, 1, 2].map((k) => {
    const [positions, velocities] = [column(k), column(k + 3)];
    const { f, df } =
      type === 13
        ? hrmint(
            times,
            positions.flatMap((position, i) => [position, velocities[i]]),
            0,
          )
        : { f: lgrint(times, positions, 0), df: lgrint(times, velocities, 0) };
    return [f - states[6 * left + k], df - states[6 * left + k + 3]];
  });
  return [Math.hypot(...misses.map(([a]) => a)), Math.hypot(...misses.map(([, b]) => b))];
}

export function leftOutErrors(
  samples: Samples,
  method: Interpolation,
  most = Infinity,
): WrittenSegment['leftOut'] {
  const inner = samples.epochs.length - 2;
  const points = Math.min(inner, most);
  if (points < 1) return undefined;
  let [maxPosition, squares, maxVelocity] = [0, 0, 0];
  for (let i = 0; i < points; i++) {
    const [position, velocity] = missAt(samples, method, 1 + Math.floor((i * inner) / points));
    maxPosition = Math.max(maxPosition, position);
    maxVelocity = Math.max(maxVelocity, velocity);
    squares += position ** 2;
  }
  return { points, maxPosition, rmsPosition: Math.sqrt(squares / points), maxVelocity };
}

/** The simplest method that is nearly the best, among those with what is `wanted`. */
export function bestInterpolation(samples: Samples, wanted: Partial<Interpolation>): Interpolation {
  const methods = CANDIDATES.map(({ type, degree }) => ({
    type,
    degree: wanted.degree ?? degree,
  })).filter(
    ({ type, degree }) => type === (wanted.type ?? type) && (type === 9 || degree % 2 === 1),
  );
  const errors = methods.map(
    (method) => leftOutErrors(samples, method, POINTS_TO_CHOOSE_BY)?.rmsPosition ?? 0,
  );
  return methods[errors.findIndex((error) => error <= 1.5 * Math.min(...errors))];
}
