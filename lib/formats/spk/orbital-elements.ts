// Types 15 and 17: one record of orbital elements, which is the whole segment.
import type { SegmentType } from '../daf/segment.js';

export interface ElementsLayout {
  recordWords: number;
}

const oneRecord = (recordWords: number): SegmentType<ElementsLayout> => ({
  layoutOf: ({ length }) => (length === recordWords ? { recordWords } : undefined),
});

export const precessingConic = oneRecord(16);
export const equinoctialElements = oneRecord(12);
