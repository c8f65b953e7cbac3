import { pureEngine } from '../pure/engine.js';
import { bind, type SingleName } from './bind.js';

export const pureBound = bind(pureEngine);

/** The pure engine's function, under the type that its documented export declares. */
export function pure<Declared>(name: SingleName): Declared {
  return pureBound.single[name] as Declared;
}
