// Cuts a span where the loaded SPKs jump from one state to another, as at a manoeuvre, or have a gap.
import { SpiceError } from '../../../core/errors.js';
import type { Routines } from '../../engine.js';
import { spkSegmentEnds } from '../segment-ends.js';

export type Query = Record<'target' | 'observer' | 'frame' | 'abcorr', string>;

/** A span in which the states are continuous. An end that lies at a jump has its own side's state. */
export interface Arc {
  start: number;
  stop: number;
  opening?: number[];
  closing?: number[];
}

/** Smaller jumps, in km and km/s, are not worth another segment. */
const LEAST_JUMP = { position: 1e-5, velocity: 1e-7 };

/** A few times the precision of an epoch. Times that are closer than this count as one. */
export const instantAt = (et: number): number => Math.max(4 * Number.EPSILON * Math.abs(et), 1e-9);

/** The state at `et` of the segment that is in force `offset` seconds later, if any is. */
function stateFrom(
  spice: Routines,
  query: Query,
  frame: string,
  et: number,
  offset: number,
): number[] | undefined {
  try {
    const { state } = spice.spkezr(query.target, et + offset, frame, 'NONE', query.observer);
    const delay = et + offset - et;
    return state.map((value, k) => (k < 3 ? value - delay * state[k + 3] : value));
  } catch (error) {
    if (error instanceof SpiceError) return undefined;
    throw error;
  }
}

function agree(a: number[] | undefined, b: number[] | undefined): boolean {
  if (!a || !b) return a === b;
  const distance = (from: number): number =>
    Math.hypot(...[from, from + 1, from + 2].map((k) => a[k] - b[k]));
  const rounding = 1e-14 * Math.hypot(a[0], a[1], a[2]);
  return distance(0) <= LEAST_JUMP.position + rounding && distance(3) <= LEAST_JUMP.velocity;
}

/** The states just before and just after `et`, if they differ. In a gap there is none. */
export function jumpAt(
  spice: Routines,
  query: Query,
  et: number,
): (number[] | undefined)[] | undefined {
  const offsets = [-instantAt(et), instantAt(et)];
  // A turning frame's own rounding could pass for a jump.
  const [before, after, exact] = [...offsets, 0].map((each) =>
    stateFrom(spice, query, 'J2000', et, each),
  );
  if (agree(before, after)) return undefined;
  return [before, after].map(
    (side, k) =>
      side && stateFrom(spice, query, query.frame, et, agree(side, exact) ? 0 : offsets[k]),
  );
}

export function arcsOf(spice: Routines, query: Query, start: number, stop: number): Arc[] {
  const arcs: Arc[] = [];
  let open: Pick<Arc, 'start' | 'opening'> | undefined = { start };
  const close = (end: Pick<Arc, 'stop' | 'closing'>): void => {
    if (open && end.stop - open.start > instantAt(end.stop)) arcs.push({ ...open, ...end });
  };
  const ends = new Set(spkSegmentEnds(spice, [query.target, query.observer], [start, stop]));
  for (const et of [...ends].sort((a, b) => a - b)) {
    const jump = jumpAt(spice, query, et);
    if (!jump) continue;
    close({ stop: et, closing: jump[0] });
    open = jump[1] && { start: et, opening: jump[1] };
  }
  close({ stop });
  return arcs.length > 0 ? arcs : [{ start, stop }];
}
