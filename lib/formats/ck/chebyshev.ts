// Type 4: Chebyshev series of a quaternion and an angular velocity.
import { genericLayout, type GenericLayout } from '../daf/layouts/generic.js';
import { isIntegerIn, LONGEST_RECORD, type SegmentType } from '../daf/segment.js';

/** A midpoint, a radius, the packed counts, and one coefficient for each of seven components. */
const SHORTEST_PACKET = 3 + 7;

export const chebyshevPointing: SegmentType<GenericLayout> = {
  layoutOf(segment) {
    const layout = genericLayout(segment);
    const words = layout?.packetWords;
    const fits = words === undefined || isIntegerIn(words, SHORTEST_PACKET, LONGEST_RECORD.CK);
    return fits ? layout : undefined;
  },
};
