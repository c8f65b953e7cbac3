// Type 10: the two-line elements of an Earth satellite.
import { genericLayout, type GenericLayout } from '../daf/layouts/generic.js';
import type { SegmentType } from '../daf/segment.js';

const GEOPHYSICAL_CONSTANTS = 8;

export const twoLineElements: SegmentType<GenericLayout> = {
  layoutOf(segment) {
    const layout = genericLayout(segment);
    if (!layout || layout.constants < GEOPHYSICAL_CONSTANTS) return undefined;
    // Ten elements, which two angles of nutation and their rates may follow.
    return layout.packetWords === 10 || layout.packetWords === 14 ? layout : undefined;
  },
};
