// Type 5: quaternions that are interpolated by polynomials.
import { isWindowSize, type WindowLayout } from '../daf/layouts/packets.js';
import type { SegmentType } from '../daf/segment.js';
import { intervalsLayout, type IntervalsLayout } from './packets.js';

/** By subtype: Hermite and Lagrange without angular velocities, and then with them. */
const PACKET_WORDS = [8, 4, 14, 7];

export interface InterpolatedLayout extends IntervalsLayout, WindowLayout {
  subtype: number;
}

export const interpolatedPointing: SegmentType<InterpolatedLayout> = {
  layoutOf(segment) {
    const [, , windowSize, subtype] = segment.tail;
    const packets = intervalsLayout(segment, PACKET_WORDS[subtype], 5);
    return packets && isWindowSize(windowSize) ? { ...packets, windowSize, subtype } : undefined;
  },
};
