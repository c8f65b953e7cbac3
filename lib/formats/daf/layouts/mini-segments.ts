// A series of small segments, each for one interval of time: SPK type 19 and CK type 6.
import { isIntegerIn, type SegmentType } from '../segment.js';

/** The mini-segments begin the segment. Both lists have one word more than there are of those. */
export interface MiniSegmentsLayout {
  count: number;
  /** The times at which the intervals begin and end. */
  boundariesAt: number;
  /** Where each mini-segment begins, counted from 1. */
  addressesAt: number;
}

export const miniSegments: SegmentType<MiniSegmentsLayout> = {
  // The word that is skipped says which interval owns a boundary. CSPICE accepts any value there.
  layoutOf({ length, tail: [count, , addressOfEnd] }) {
    const addressesAt = length - 2 - (count + 1);
    const latestEnd = addressesAt - (count + 1) + 1;
    const fits = isIntegerIn(count, 1) && isIntegerIn(addressOfEnd, 2, latestEnd);
    return fits ? { count, boundariesAt: addressOfEnd - 1, addressesAt } : undefined;
  },
};
