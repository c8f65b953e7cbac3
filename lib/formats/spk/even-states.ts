// Types 8 (Lagrange) and 12 (Hermite): states at equal steps of time.
import { isIntegerIn, isPositive, type SegmentType } from '../daf/segment.js';
import { fillsWindow } from './window.js';

const TRAILER_WORDS = 4;
/** The most states that fit in CSPICE's buffer. */
const WIDEST_WINDOW = 32;

/** The states begin the segment, six words each. */
export interface EvenStatesLayout {
  count: number;
  /** How many states one interpolation uses. */
  windowSize: number;
  firstEpoch: number;
  step: number;
}

export const evenStates: SegmentType<EvenStatesLayout> = {
  layoutOf(segment) {
    const [count, windowLessOne, step, firstEpoch] = segment.tail;
    const layout = { count, windowSize: windowLessOne + 1, firstEpoch, step };
    const fits =
      isIntegerIn(count, 1) &&
      isPositive(step) &&
      segment.length === 6 * count + TRAILER_WORDS &&
      isIntegerIn(layout.windowSize, 1, WIDEST_WINDOW) &&
      fillsWindow(segment, layout, (i) => firstEpoch + i * step);
    return fits ? layout : undefined;
  },
  dataSpan: (_, { count, firstEpoch, step }) => ({
    first: firstEpoch,
    last: firstEpoch + (count - 1) * step,
    slack: step,
  }),
};
