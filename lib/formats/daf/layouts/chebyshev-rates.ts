// Chebyshev records of rates, which are integrated to give values: type 20 of SPK and of PCK.
import { isIntegerIn, isPositive, type SegmentType } from '../segment.js';
import { spanOfRecords, type ChebyshevLayout } from './chebyshev.js';

const TRAILER_WORDS = 7;
const DAY = 86_400;
const J2000_DATE = 2_451_545;

/**
 * For each of three components, a record has a series and then the value at its midpoint. It has no
 * midpoint or radius, but CSPICE adds those two words as it reads.
 */
export const chebyshevRates = (longestRecord: number): SegmentType<ChebyshevLayout> => ({
  layoutOf({ length, tail: [count, recordWords, days, fraction, julianDate] }) {
    const coefficients = recordWords / 3 - 1;
    const fits =
      isIntegerIn(count, 1) &&
      isIntegerIn(recordWords / 3, 1) &&
      recordWords + 2 <= longestRecord &&
      isPositive(days) &&
      length === count * recordWords + TRAILER_WORDS;
    const origin = (julianDate - J2000_DATE + fraction) * DAY;
    return fits ? { count, recordWords, coefficients, origin, interval: days * DAY } : undefined;
  },
  dataSpan: (_, layout) => spanOfRecords(layout),
});
