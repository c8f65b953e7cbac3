// Chebyshev records that each cover the same length of time: SPK types 2 and 3, and PCK type 2.
import {
  isIntegerIn,
  isPositive,
  type DataSpan,
  type SegmentType,
  type SegmentWords,
} from '../segment.js';

const TRAILER_WORDS = 4;

/** The records begin the segment. Each has a midpoint, a radius, and each component's series. */
export interface ChebyshevLayout {
  count: number;
  recordWords: number;
  /** In the series of one component. */
  coefficients: number;
  /** When the first record starts, and how many seconds each covers. */
  origin: number;
  interval: number;
}

/** The slack allows for rounding only, since a Chebyshev series soars outside its interval. */
export function spanOfRecords({ count, origin, interval }: ChebyshevLayout): DataSpan {
  const last = origin + count * interval;
  const slack = 1e-9 * interval + 1e-12 * Math.max(Math.abs(origin), Math.abs(last));
  return { first: origin, last, slack };
}

/** Spare words after the records are harmless if the last record is where the count puts it. */
function endsAsCounted(segment: SegmentWords, layout: ChebyshevLayout): boolean {
  const { count, recordWords, origin, interval } = layout;
  const midpoint = segment.word((count - 1) * recordWords);
  return Math.abs(midpoint - (origin + (count - 0.5) * interval)) < 1e-6 * interval;
}

/**
 * CSPICE gives a time past either end to the nearest record, and evaluates that by the record's own
 * midpoint and radius. So the first and last records may reach further than the interval says.
 */
function dataSpan(segment: SegmentWords, layout: ChebyshevLayout): DataSpan {
  const { count, recordWords, origin, interval } = layout;
  const span = spanOfRecords(layout);
  const edge = (record: number, side: number): number =>
    segment.word(record * recordWords) + side * segment.word(record * recordWords + 1);
  if (segment.start < span.first - span.slack) {
    // A whole interval before the origin, CSPICE looks for a record that is not there.
    const own = edge(0, -1);
    if (own < span.first && own - span.slack > origin - interval) span.first = own;
  }
  if (segment.stop > span.last + span.slack) {
    // CSPICE's record number is a 32-bit integer.
    const own = edge(count - 1, 1);
    if (own > span.last && own < origin + 2 ** 30 * interval) span.last = own;
  }
  return span;
}

export const chebyshev = (
  components: number,
  longestRecord: number,
): SegmentType<ChebyshevLayout> => ({
  layoutOf(segment) {
    const [count, recordWords, interval, origin] = segment.tail;
    const coefficients = (recordWords - 2) / components;
    const layout = { count, recordWords, coefficients, origin, interval };
    const spare = segment.length - TRAILER_WORDS - count * recordWords;
    const fits =
      isIntegerIn(count, 1) &&
      isIntegerIn(coefficients, 1) &&
      recordWords <= longestRecord &&
      isPositive(interval) &&
      (spare === 0 || (spare > 0 && endsAsCounted(segment, layout)));
    return fits ? layout : undefined;
  },
  dataSpan,
});
