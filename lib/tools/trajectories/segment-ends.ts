import type { TimeSpan } from '../../core/spans.js';
import { loadedSegments, type Routines } from '../engine.js';

/**
 * Where a loaded SPK segment begins or ends within a span, for these bodies or for any centre that
 * they lead to. The times are in no order, and may repeat.
 */
export function spkSegmentEnds(
  spice: Routines,
  names: string[],
  [start, stop]: TimeSpan = [-Infinity, Infinity],
): number[] {
  const bodies = new Set(names.map((name) => spice.bods2c(name)!));
  const ends: number[] = [];
  // A set's loop also visits what is added to it.
  for (const body of bodies) {
    for (const { detail: center, span } of loadedSegments(spice, 'SPK', body)) {
      if (span[1] < start || span[0] > stop) continue;
      bodies.add(center);
      ends.push(...span.filter((end) => end >= start && end <= stop));
    }
  }
  return ends;
}
