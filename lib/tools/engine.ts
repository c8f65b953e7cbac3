// The tools work through a `spice` that they are given, as a user's program would. This file has the
// default one, and the few things that the tools need and the public functions do not offer.
import * as ask from '../addon/ask.js';
import { callAs } from '../addon/call.js';
import { createSpice, inside } from '../addon/instance.js';
import { addon, requireAddon, shippedKernel, whyNoAddon } from '../addon/load.js';
import { segmentsOf, TDB } from '../addon/loaded.js';
import * as api from '../api.js';
import { wrongType } from '../core/arguments.js';
import type { Notation } from '../core/edges.js';
import type { LoadedSegment } from '../kernels/advice/loaded.js';

export { warnOf } from '../addon/file-checks.js';
export type { KernelSource, KernelType, Segment } from '../api.js';
export type { Spice } from '../addon/instance.js';
export { createSpice, shippedKernel };

/** The functions of a synchronous instance, or those of the module itself. */
export type Routines = Readonly<typeof api>;

export const moduleRoutines: Routines = api;

/** Throws if there is no CSPICE, and says that `user` needs it. */
export const requireCspice = (user: string): void => void requireAddon(user);

/** Why there is no CSPICE, if there is none. */
export const whyNoCspice = (): string | undefined => (addon ? undefined : whyNoAddon());

/** The option `spice`, checked. Without it, the module's own functions serve. */
export function routinesOf(caller: string, spice: unknown): Routines {
  if (spice === undefined) return moduleRoutines;
  const isObject = typeof spice === 'object' && spice !== null;
  if (isObject && 'spkezr' in spice && !(Symbol.asyncDispose in spice)) return spice as Routines;
  throw wrongType(caller, 'options.spice', 'a synchronous instance, from createSpice', spice);
}

/** The loaded segments of a body, an instrument or a frame class, from the lowest priority. */
export const loadedSegments = (
  spice: Routines,
  type: 'SPK' | 'CK' | 'PCK',
  id: number,
): LoadedSegment[] => inside(spice, () => segmentsOf(type, id));

/** The intervals, in ticks, of the loaded CKs that have a segment for the instrument at that tick. */
export const pointingAround = (spice: Routines, instrument: number, ticks: number): number[] =>
  inside(spice, () => ask.call('pointingAround', instrument, ticks));

/** The toolkit's own names, whatever kernels and `boddef` have done since. */
export const builtInBodies = (): [name: string, id: number][] => ask.builtInBodies();

/** `str2et` as it is before any `timdef`. */
export const str2etByDefault = (spice: Routines, time: string): number =>
  inside(spice, () => callAs('str2et', 'str2etByDefault', time));

/** Calendar text in TDB, which needs no leap seconds. */
export const tdbNotation = (spice: Routines): Notation => ({
  write: (et, decimals) => inside(spice, () => TDB.write(et, decimals)),
  read: (text) => inside(spice, () => TDB.read(text)),
});
