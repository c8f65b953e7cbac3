// The single and the batch form of a coordinate routine, made from its description.
import { finite, flag, list, text } from '../core/arguments.js';
import { batchOptions, checkSharedArguments, output, rows, safeFrom } from '../core/batch.js';
import { INPUT, OUTPUT, SHARED, type Engine } from '../core/engine.js';
import { matrix3, vector3 } from '../core/results.js';
import {
  COORDINATES,
  outputWidth,
  ROUTINES,
  type Description,
  type RoutineName,
} from '../core/routines.js';

/** A function that checks its own arguments. The documented exports give it its real type. */
export type Unchecked = (...args: unknown[]) => unknown;

const VECTOR_ELEMENTS = ['rectan[0]', 'rectan[1]', 'rectan[2]'];
/** A point that no routine refuses. */
export const HARMLESS_POINT = [1, 0.5, 0.25];

function setShared(
  frame: Float64Array,
  name: string,
  shared: Description['shared'],
  first: unknown,
  second: unknown,
): void {
  if (shared === 'spheroid') {
    frame[SHARED] = finite(name, 're', first);
    frame[SHARED + 1] = finite(name, 'f', second);
  } else if (shared === 'senses') {
    frame[SHARED] = +flag(name, 'azccw', first);
    frame[SHARED + 1] = +flag(name, 'elplsz', second);
  }
}

export function singleForm(engine: Engine, name: RoutineName): Unchecked {
  const { from, jacobian, takesVector, takesBody, shared } = ROUTINES[name];
  const names = takesVector ? VECTOR_ELEMENTS : COORDINATES[from];
  const { frame } = engine;
  const compute = engine.single(name, name);

  const ofNumbers = (
    a: unknown,
    b: unknown,
    c: unknown,
    first: unknown,
    second: unknown,
    body: string,
  ): unknown => {
    frame[INPUT] = finite(name, names[0], a);
    frame[INPUT + 1] = finite(name, names[1], b);
    frame[INPUT + 2] = finite(name, names[2], c);
    setShared(frame, name, shared, first, second);
    compute(body);
    return jacobian ? matrix3(frame, OUTPUT) : vector3(frame, OUTPUT);
  };
  // The elements are read before the frame is written, since a getter could call back in.
  const ofVector = (rectan: unknown, first: unknown, second: unknown, body: string): unknown => {
    const point = list(name, 'rectan', rectan, 3);
    return ofNumbers(point[0], point[1], point[2], first, second, body);
  };

  if (takesVector) {
    return takesBody
      ? (body, rectan, re, f) => ofVector(rectan, re, f, text(name, 'body', body))
      : (rectan, first, second) => ofVector(rectan, first, second, '');
  }
  return takesBody
    ? (body, a, b, c, re, f) => ofNumbers(a, b, c, re, f, text(name, 'body', body))
    : (a, b, c, first, second) => ofNumbers(a, b, c, first, second, '');
}

export function batchForm(engine: Engine, name: RoutineName): Unchecked {
  const { takesBody, shared } = ROUTINES[name];
  const { frame } = engine;
  const computeOne = engine.single(name, name);
  const computeAll = engine.batch(name);

  return (...args) => {
    const body = takesBody ? text(name, 'body', args.shift()) : '';
    // The options come first, since a getter among them could detach the points.
    const options = batchOptions(name, args[shared ? 3 : 1]);
    const points = rows(name, 'points', args[0], 3);
    const out = output(name, 'options.out', options.out, (points.length / 3) * outputWidth(name));
    setShared(frame, name, shared, args[1], args[2]);
    if (points.length === 0) return out;
    if (shared === 'spheroid') {
      frame.set(HARMLESS_POINT, INPUT);
      checkSharedArguments(() => computeOne(body));
    }
    computeAll(safeFrom(points, out), out, options.keepGoing, body);
    return out;
  };
}
