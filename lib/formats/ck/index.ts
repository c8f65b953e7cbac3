// The segment types of pointing. Type 2 stores no counts, so it has nothing to check.
import { miniSegments } from '../daf/layouts/mini-segments.js';
import type { SegmentTypes } from '../daf/segment.js';
import { chebyshevPointing } from './chebyshev.js';
import { discretePointing } from './discrete.js';
import { interpolatedPointing } from './interpolated.js';
import { linearPointing } from './linear.js';

export const CK_TYPES: SegmentTypes = {
  1: discretePointing,
  3: linearPointing,
  4: chebyshevPointing,
  5: interpolatedPointing,
  6: miniSegments,
};
