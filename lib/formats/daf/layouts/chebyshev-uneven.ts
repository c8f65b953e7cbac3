// Chebyshev records that cover different lengths of time: SPK type 14 and PCK type 3.
import { isIntegerIn, type SegmentType } from '../segment.js';
import { genericLayout, type GenericLayout } from './generic.js';

/** A packet has a midpoint, a radius, and a series for each of six components. */
export interface UnevenChebyshevLayout extends GenericLayout {
  /** In the series of one component. It is the segment's first constant. */
  coefficients: number;
}

export const unevenChebyshev = (longestRecord: number): SegmentType<UnevenChebyshevLayout> => ({
  layoutOf(segment) {
    const layout = genericLayout(segment);
    if (layout?.packetWords === undefined || layout.constants < 1) return undefined;
    const coefficients = segment.word(layout.constantsAt);
    const fits =
      isIntegerIn(coefficients, 1) &&
      layout.packetWords === 6 * coefficients + 2 &&
      layout.packetWords <= longestRecord;
    return fits ? { ...layout, coefficients } : undefined;
  },
});
