// The batch form of a coordinate routine, in which one array holds the points.
import { finite, flag, isList, text } from '../core/arguments.js';
import { batchOptions, checkSharedArguments, output, rows, safeFrom } from '../core/batch.js';
import { ofNumbers } from '../core/columns.js';
import { SHARED, type Engine } from '../core/engine.js';
import { outputWidth, ROUTINES, type Description, type RoutineName } from '../core/routines.js';

/** A function that checks its own arguments. The documented exports give it its real type. */
export type Unchecked = (...args: unknown[]) => unknown;

/** A point that no routine refuses. */
export const HARMLESS_POINT = [1, 0.5, 0.25];

function setShared(
  slots: Float64Array,
  name: string,
  shared: Description['shared'],
  first: unknown,
  second: unknown,
): void {
  if (shared === 'spheroid') {
    slots[SHARED] = finite(name, 're', first);
    slots[SHARED + 1] = finite(name, 'f', second);
  } else if (shared === 'senses') {
    slots[SHARED] = +flag(name, 'azccw', first);
    slots[SHARED + 1] = +flag(name, 'elplsz', second);
  }
}

export function batchForm(engine: Engine, name: RoutineName): (...args: unknown[]) => Float64Array {
  const { takesBody, shared } = ROUTINES[name];
  const { slots } = engine;
  const computeOne = engine.single(name, name);
  const computeAll = engine.batch(name);

  return (...args) => {
    const body = takesBody ? text(name, 'body', args.shift()) : '';
    // The options come first, since a getter among them could detach the points.
    const options = batchOptions(name, args[shared ? 3 : 1]);
    const isNested = Array.isArray(args[0]) && isList(args[0][0]);
    const given = isNested ? ofNumbers(name, 'points', args[0], [3]).values : args[0];
    const points = rows(name, 'points', given, 3);
    const out = output(name, 'options.out', options.out, (points.length / 3) * outputWidth(name));
    setShared(slots, name, shared, args[1], args[2]);
    if (points.length === 0) return out;
    if (shared === 'spheroid') {
      slots.set(HARMLESS_POINT);
      checkSharedArguments(() => computeOne(body));
    }
    computeAll(safeFrom(points, out), out, options.keepGoing, body);
    return out;
  };
}
