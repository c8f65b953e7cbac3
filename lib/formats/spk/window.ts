import type { SegmentWords } from '../daf/segment.js';

/**
 * Whether a segment has enough states to interpolate. When NAIF's spksub cuts a segment to the
 * instant of one state, it leaves one state too few. That is allowed: CSPICE then reads a stray
 * state, but the interpolation gives it no weight at that instant.
 */
export function fillsWindow(
  { start, stop }: SegmentWords,
  { count, windowSize }: { count: number; windowSize: number },
  epoch: (index: number) => number,
): boolean {
  if (count !== windowSize - 1) return count >= windowSize;
  return start === stop && Array.from({ length: count }, (_, i) => epoch(i)).includes(start);
}
