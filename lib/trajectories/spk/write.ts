import fs from 'node:fs';
import path from 'node:path';
import { bodc2s, bods2c, dafac, dafcls, spkcls, spkopn, spkw09, spkw13, tkvrsn } from '../../api.js';
import { integer, list, outOfRange, record, settings, text } from '../../core/arguments.js';
import { texts, vector } from '../../core/lists.js';
import { figure } from '../../core/results.js';
import { draftBeside } from '../../kernels/paths.js';
import { filePath } from '../../kernels/source.js';
import { inOptionsTerms, Problem, quoted } from '../../tables/problem.js';
import { warnOfGap, warnOfVelocities } from './doubts.js';
import { bestInterpolation, fitted, leftOutErrors } from './interpolation.js';
import { calendar, ensureLeapSeconds } from '../times.js';
import type {
  Interpolation,
  Trajectory,
  TrajectorySegment,
  WriteOptions,
  WrittenSegment,
} from '../types.js';

const CALLER = 'writeSpk';

function checked(given: unknown, i: number): TrajectorySegment {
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
  return { ...segment, center, frame, epochs, states };
}

function bodyOf(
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
    const code = name ? bods2c(name) : undefined;
    if (code !== undefined) return code;
    throw new Problem(
      `${name ? `SPICE has no ID for ${quoted(name)}` : 'the body is not named'}. Give one with --id; a spacecraft's is negative.`,
    );
  };
}

function wantedMethod({
  type,
  degree,
}: Partial<Record<'type' | 'degree', unknown>>): Partial<Interpolation> {
  if (type !== undefined && type !== 9 && type !== 13)
    throw outOfRange(CALLER, 'options.type', '9 or 13', type);
  if (
    degree !== undefined &&
    integer(CALLER, 'options.degree', degree, 1, 27) % 2 === 0 &&
    type === 13
  )
    throw outOfRange(CALLER, 'options.degree', 'odd, for type 13', degree);
  return { type, degree: degree as number };
}

function planned(
  segment: TrajectorySegment,
  body: number,
  wanted: Partial<Interpolation>,
): WrittenSegment {
  const { epochs, frame, interpolation, start = epochs[0], stop = epochs.at(-1)! } = segment;
  const center = bods2c(segment.center);
  if (center === undefined)
    throw new Problem(`SPICE has no ID for the centre ${quoted(segment.center)}.`);
  const chosen =
    (wanted.type ?? wanted.degree) || !interpolation
      ? bestInterpolation(segment, wanted)
      : interpolation;
  const method = fitted(chosen, epochs.length);
  warnOfGap(segment);
  warnOfVelocities(segment);
  const leftOut = leftOutErrors(segment, method);
  return {
    body,
    center,
    frame,
    start,
    stop,
    states: epochs.length,
    ...method,
    ...(leftOut && { leftOut }),
  };
}

export function describeSegment({
  body,
  center,
  frame,
  start,
  stop,
  states,
  type,
  degree,
  leftOut,
}: WrittenSegment): string[] {
  return [
    `Body ${body} from ${bodc2s(center)} in ${frame}, ${calendar(start)} to ${calendar(stop)} UTC`,
    `  ${states} states, type ${type} (${type === 9 ? 'Lagrange' : 'Hermite'}) of degree ${degree}`,
    leftOut
      ? `  Interpolation error at ${leftOut.points} left out in turn: at most ${figure(leftOut.maxPosition, 2)} km (RMS ${figure(leftOut.rmsPosition, 2)}) and ${figure(leftOut.maxVelocity, 2)} km/s`
      : '  Too few states to leave one out, so the interpolation error is unknown',
  ];
}

/** A comment area takes only printable ASCII, in lines that NAIF's tools can read. */
const asComments = (line: string): string[] =>
  line
    .replaceAll('\t', ' ')
    .replace(/[^ -~]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)
    .match(/.{1,1000}/g) ?? [''];

export function writeSegments(
  file: string,
  trajectory: Trajectory,
  options?: WriteOptions,
): WrittenSegment[] {
  const { id, ...method } = settings(CALLER, 'options', options, ['id', 'type', 'degree']);
  const given = record(CALLER, 'trajectory', trajectory, 'segments');
  const segments = Array.from(
    list(CALLER, 'trajectory.segments', given.segments, undefined, 'segments'),
    checked,
  );
  const source = texts(
    CALLER,
    'trajectory.comments',
    (given.comments as string[] | undefined)?.map?.((line) => String(line).slice(0, 16_000)) ?? [],
  );
  ensureLeapSeconds();
  const [body, wanted] = [bodyOf(segments, id), wantedMethod(method)];
  const plans = segments.map((segment) => planned(segment, body(segment), wanted));
  const comments = [
    `Written by node-cspice with ${tkvrsn()}.`,
    '',
    ...plans.flatMap(describeSegment),
    '',
    ...source,
  ];

  const draft = draftBeside(file);
  try {
    const handle = spkopn(draft, 'node-cspice', 0);
    try {
      dafac(handle, comments.flatMap(asComments));
      plans.forEach(({ body, center, frame, start, stop, type, degree }, i) => {
        const { states, epochs } = segments[i];
        (type === 9 ? spkw09 : spkw13)(
          handle,
          body,
          center,
          frame,
          start,
          stop,
          `segment ${i + 1}`,
          degree,
          states,
          epochs,
        );
      });
    } catch (error) {
      // spkcls refuses a file with no segment.
      dafcls(handle);
      throw error;
    }
    spkcls(handle);
    fs.renameSync(draft, file);
  } catch (error) {
    (error as Error).message = (error as Error).message.replaceAll(
      path.basename(draft),
      path.basename(file),
    );
    throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
  return plans;
}

/**
 * Writes an SPK with a segment for each of the trajectory's, and its source in the comments. The
 * file appears, or replaces one, only when it is whole. Unless the options or the trajectory say
 * how to interpolate, it takes the method that best finds states that are left out.
 * @throws SpiceError as `spkw09` and `spkw13` do; Error if the body has no ID.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkw13_c.html
 */
export function writeSpk(
  file: string | URL,
  trajectory: Trajectory,
  options?: WriteOptions,
): WrittenSegment[] {
  try {
    return writeSegments(filePath(CALLER, 'file', file), trajectory, options);
  } catch (error) {
    throw inOptionsTerms(error);
  }
}
