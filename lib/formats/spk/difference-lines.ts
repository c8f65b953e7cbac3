// Types 1 and 21: the modified difference arrays of JPL's integrator.
import { packetsLayout, type PacketsLayout } from '../daf/layouts/packets.js';
import { isIntegerIn, type SegmentType, type SegmentWords } from '../daf/segment.js';

export interface DifferenceLinesLayout extends PacketsLayout {
  /** How many differences a packet has room for, on each axis. */
  dimension: number;
}

function layoutOf(
  segment: SegmentWords,
  dimension: number,
  trailerWords: number,
): DifferenceLinesLayout | undefined {
  const packets = packetsLayout(segment, 4 * dimension + 11, trailerWords);
  return packets && isIntegerIn(dimension, 1) ? { ...packets, dimension } : undefined;
}

export const differenceLines: SegmentType<DifferenceLinesLayout> = {
  layoutOf: (segment) => layoutOf(segment, 15, 1),
};

export const extendedDifferenceLines: SegmentType<DifferenceLinesLayout> = {
  layoutOf: (segment) => layoutOf(segment, segment.tail[1], 2),
};
