import type { RoutineName } from './routines.js';

// A single call's fixed numbers pass through an engine's slots, which neither the addon nor V8 has
// to box: the arguments from 0 on, and the results from OUTPUT. native/calls/call.h agrees.
export const OUTPUT = 48;
export const FOUND = 95;
export const SLOTS = 96;
/** In a coordinate routine, `re, f` or the two senses (0 or 1) follow the point. */
export const SHARED = 3;

export function put(slots: Float64Array, at: number, values: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) slots[at + i] = values[i];
}

/** What computes a coordinate routine, from arguments that are already in its slots. */
export interface Engine {
  readonly slots: Float64Array;
  /** Errors name `caller` as their routine. */
  single(name: RoutineName, caller: string): (body: string) => void;
}
