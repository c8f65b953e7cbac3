// Types 9 (Lagrange) and 13 (Hermite): states, each with its own epoch.
import {
  isWindowSize,
  packetsLayout,
  spanOfEpochs,
  type WindowLayout,
} from '../daf/layouts/packets.js';
import type { SegmentType } from '../daf/segment.js';
import { fillsWindow } from './window.js';

export const unevenStates: SegmentType<WindowLayout> = {
  layoutOf(segment) {
    const packets = packetsLayout(segment, 6, 2);
    const windowSize = segment.tail[1] + 1;
    if (!packets || !isWindowSize(windowSize)) return undefined;
    const layout = { ...packets, windowSize };
    const epoch = (index: number): number => segment.word(layout.epochsAt + index);
    return fillsWindow(segment, layout, epoch) ? layout : undefined;
  },
  dataSpan: spanOfEpochs,
};
