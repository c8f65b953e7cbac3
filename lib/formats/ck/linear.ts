// Type 3: pointing that turns at a constant rate from each instant to the next.
import type { SegmentType } from '../daf/segment.js';
import { intervalsLayout, pointingWords, type IntervalsLayout } from './packets.js';

export const linearPointing: SegmentType<IntervalsLayout> = {
  layoutOf: (segment) => intervalsLayout(segment, pointingWords(segment), 2),
};
