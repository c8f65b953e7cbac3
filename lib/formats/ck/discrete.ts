// Type 1: pointing at separate instants, with nothing between them.
import { packetsLayout, type PacketsLayout } from '../daf/layouts/packets.js';
import type { SegmentType } from '../daf/segment.js';
import { pointingWords } from './packets.js';

export const discretePointing: SegmentType<PacketsLayout> = {
  layoutOf: (segment) => packetsLayout(segment, pointingWords(segment), 1),
};
