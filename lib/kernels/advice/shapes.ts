// What the loaded DSKs hold, when it is not the body or surface that was asked for.
import { askFor, bodyLabel, someBodies, someOf } from './inventory.js';
import type { Loaded } from './loaded.js';
import { otherIds } from './numbering.js';

export const LOAD_SHAPE = 'Load a shape model (DSK) of this body with furnsh.';

export function aboutShapes(loaded: Loaded, message: string): string | undefined {
  const body = Number(/body (?:ID )?(-?\d+)/.exec(message)?.[1]);
  if (Number.isNaN(body)) return undefined;
  const held = loaded.memory.remember('kernels', 'surfaces', () => loaded.surfaces());
  const surfaces = new Set(held.filter(([id]) => id === body).map(([, surface]) => surface));
  if (surfaces.size > 0) {
    const kind = surfaces.size > 1 ? 'surfaces' : 'surface';
    return `For ${bodyLabel(loaded, body)}, the loaded DSKs hold the ${kind} ${someOf([...surfaces], String)}.`;
  }
  const bodies = [...new Set(held.map(([id]) => id))];
  if (bodies.length === 0) return LOAD_SHAPE;
  const absent = `No loaded DSK holds ${bodyLabel(loaded, body)}. They hold ${someBodies(loaded, bodies)}.`;
  const alias = otherIds(body, loaded.bodyName(body) !== undefined).find((id) =>
    bodies.includes(id),
  );
  return alias
    ? `${absent} Ask for ${askFor(loaded, alias)}, the same asteroid in another numbering.`
    : absent;
}
