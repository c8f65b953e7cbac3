// Type 5: states, between which the body moves on two-body orbits.
import { packetsLayout, type PacketsLayout } from '../daf/layouts/packets.js';
import type { SegmentType } from '../daf/segment.js';

/** The trailer has the centre's GM, and the count. */
export const twoBody: SegmentType<PacketsLayout> = {
  layoutOf: (segment) => packetsLayout(segment, 6, 2),
};
