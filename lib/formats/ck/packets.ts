// What the CK types that list quaternions share.
import { isDirectorySize, placePackets, type PacketsLayout } from '../daf/layouts/packets.js';
import type { SegmentWords } from '../daf/segment.js';

/** A quaternion, and perhaps an angular velocity. */
export const pointingWords = ({ hasRates }: SegmentWords): number => (hasRates ? 7 : 4);

/** After the directory of epochs come the starts of the intervals, and a directory of those. */
export interface IntervalsLayout extends PacketsLayout {
  /** Pointing is interpolated only within an interval. */
  intervals: number;
}

export function intervalsLayout(
  segment: SegmentWords,
  packetWords: number,
  trailerWords: number,
): IntervalsLayout | undefined {
  const packets = placePackets(segment, packetWords);
  const intervals = segment.tail[1];
  const directoryWords = segment.length - trailerWords - packets.directoryAt - intervals;
  return isDirectorySize(directoryWords, packets.count, intervals)
    ? { ...packets, intervals }
    : undefined;
}
