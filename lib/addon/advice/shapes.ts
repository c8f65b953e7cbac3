// What the loaded DSKs hold, when it is not the body or surface that was asked for.
import { pairsOf } from '../../core/edges.js';
import * as ask from '../ask.js';
import { askFor, bodyLabel, someOf } from './inventory.js';
import { remembered } from './memory.js';
import { otherIds } from './numbering.js';

export const LOAD_SHAPE = 'Load a shape model (DSK) of this body with furnsh.';

export function aboutShapes(message: string): string | undefined {
  const body = Number(/body (?:ID )?(-?\d+)/.exec(message)?.[1]);
  if (Number.isNaN(body)) return undefined;
  const loaded = remembered('kernels', 'surfaces', () =>
    pairsOf(ask.call<number[]>('loadedSurfaces')),
  );
  const surfaces = new Set(loaded.filter(([id]) => id === body).map(([, surface]) => surface));
  if (surfaces.size > 0) {
    const kind = surfaces.size > 1 ? 'surfaces' : 'surface';
    return `For ${bodyLabel(body)}, the loaded DSKs hold the ${kind} ${someOf([...surfaces], String)}.`;
  }
  const bodies = [...new Set(loaded.map(([id]) => id))];
  if (bodies.length === 0) return LOAD_SHAPE;
  const held = `No loaded DSK holds ${bodyLabel(body)}. They hold ${someOf(bodies)}.`;
  const alias = otherIds(body, ask.bodyName(body) !== undefined).find((id) => bodies.includes(id));
  return alias ? `${held} Ask for ${askFor(alias)}, the same asteroid in another numbering.` : held;
}
