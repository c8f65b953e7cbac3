// Spans of time: joining them, and finding the nearest.
import type { Edges } from './edges.js';

export type TimeSpan = Edges<number>;

export const covers = (span: TimeSpan, time: number): boolean => span[0] <= time && time <= span[1];

/** Negative inside the span. */
export const distance = (span: TimeSpan, time: number): number =>
  Math.max(span[0] - time, time - span[1]);

/** The unbroken stretches that spans make, in order. */
export function joined(spans: TimeSpan[]): TimeSpan[] {
  const stretches: TimeSpan[] = [];
  for (const [start, stop] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], stop);
    else stretches.push([start, stop]);
  }
  return stretches;
}

/** The stretch that is nearest to a time. The stretches must come from `joined`. */
export function nearestOf(stretches: TimeSpan[], time: number): TimeSpan | undefined {
  let [low, high] = [0, stretches.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stretches[middle][0] <= time) low = middle;
    else high = middle;
  }
  if (high < 0) return undefined;
  const [before, after] = [stretches[low], stretches[high]];
  return distance(after, time) < distance(before, time) ? after : before;
}
