// Type 18: ESOC's packets, each with its own epoch.
import {
  isWindowSize,
  packetsLayout,
  spanOfEpochs,
  type WindowLayout,
} from '../daf/layouts/packets.js';
import type { SegmentType } from '../daf/segment.js';

/** By subtype: Hermite, with derivatives of both position and velocity; and Lagrange. */
const PACKET_WORDS = [12, 6];

export interface EsocStatesLayout extends WindowLayout {
  subtype: number;
}

export const esocStates: SegmentType<EsocStatesLayout> = {
  layoutOf(segment) {
    const [, windowSize, subtype] = segment.tail;
    const packets = packetsLayout(segment, PACKET_WORDS[subtype], 3);
    return packets && isWindowSize(windowSize) ? { ...packets, windowSize, subtype } : undefined;
  },
  dataSpan: spanOfEpochs,
};
