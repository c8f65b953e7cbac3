// The checks of what `writeSpk` is given.
import { finite, integer, outOfRange, record, text } from '../../../core/arguments.js';
import { SpiceError } from '../../../core/errors.js';
import { vector } from '../../../core/lists.js';
import { Problem, quoted } from '../../tables/problem.js';
import type { Routines } from '../../engine.js';
import type { Interpolation, TrajectorySegment } from '../types.js';
import { HERMITE, HIGHEST_DEGREE, LAGRANGE, soundMethod } from './polynomials.js';

export const CALLER = 'writeSpk';

export function checkedSegment(given: unknown, i: number): TrajectorySegment {
  const label = `trajectory.segments[${i}]`;
  const segment = record(CALLER, label, given, 'center, frame, epochs and states');
  const epochs = vector(CALLER, `${label}.epochs`, segment.epochs);
  const states = vector(CALLER, `${label}.states`, segment.states, 6 * epochs.length);
  const [center, frame] = ['center', 'frame'].map((key) =>
    text(CALLER, `${label}.${key}`, segment[key]),
  );
  if (epochs.length < 2)
    throw new Problem(
      `segment ${i + 1} has fewer than two states, so nothing can be interpolated.`,
    );
  if (epochs.some((et, k) => et <= epochs[k - 1]))
    throw outOfRange(CALLER, `${label}.epochs`, 'rising', epochs);
  const [start, stop] = [segment.start ?? epochs[0], segment.stop ?? epochs.at(-1)].map((et, k) =>
    finite(CALLER, `${label}.${k === 0 ? 'start' : 'stop'}`, et),
  );
  // The code is the one that CSPICE's writers give.
  if (!(epochs[0] <= start && start < stop && stop <= epochs.at(-1)!))
    throw new SpiceError(
      'SPICE(BADDESCRTIMES)',
      CALLER,
      `The start and stop of segment ${i + 1} must be in that order, and within its epochs.`,
    );
  const interpolation = recommendation(`${label}.interpolation`, segment.interpolation);
  return { ...segment, center, frame, epochs, states, start, stop, interpolation };
}

function recommendation(label: string, given: unknown): Interpolation | undefined {
  if (!given) return undefined;
  const { type, degree } = checkedMethod(label, record(CALLER, label, given, 'type and degree'));
  if (!type || !degree) throw outOfRange(CALLER, label, 'a type and a degree', given);
  return soundMethod({ type, degree });
}

export function bodyOf(
  spice: Routines,
  segments: TrajectorySegment[],
  id: unknown,
): (segment: TrajectorySegment) => number {
  const targets = [...new Set(segments.map(({ target }) => target))];
  if (id !== undefined && targets.length > 1)
    throw new Problem(
      `--id names one body, but the states are of ${targets
        .slice(0, 2)
        .map((each) => quoted(each ?? ''))
        .join(' and ')}.`,
    );
  return ({ target }) => {
    if (typeof id === 'number') return integer(CALLER, 'options.id', id);
    const name = id === undefined ? target : text(CALLER, 'options.id', id);
    const code = name ? spice.bods2c(name) : undefined;
    if (code !== undefined) return code;
    throw new Problem(
      `${name ? `SPICE has no ID for ${quoted(name)}` : 'the body is not named'}. Give one with --id; a spacecraft's is negative.`,
    );
  };
}

export function checkedMethod(
  label: string,
  { type, degree }: Partial<Record<'type' | 'degree', unknown>>,
): Partial<Interpolation> {
  if (type !== undefined && type !== LAGRANGE && type !== HERMITE)
    throw outOfRange(CALLER, `${label}.type`, '9 or 13', type);
  if (degree === undefined) return { type };
  const whole = integer(CALLER, `${label}.degree`, degree, 1, HIGHEST_DEGREE);
  if (type === HERMITE && whole % 2 === 0)
    throw outOfRange(CALLER, `${label}.degree`, 'odd, for type 13', degree);
  return { type, degree: whole };
}
