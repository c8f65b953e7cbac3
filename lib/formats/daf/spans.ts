// CSPICE trusts a summary's times, and extrapolates a segment's polynomials without limit.
import type { Segment } from './layouts.js';

type Span = [start: number, stop: number];
/** What the data spans, and how far past that a summary may reach without harm. */
type Held = (segment: Segment) => [...Span, slack: number];

const DAY = 86_400;
const J2000_DATE = 2_451_545;

/** Only rounding is let pass: Chebyshev series soar outside their interval. */
function records(first: number, span: number, n: number): ReturnType<Held> {
  const last = first + n * span;
  return [first, last, 1e-9 * span + 1e-12 * Math.max(Math.abs(first), Math.abs(last))];
}

/**
 * CSPICE gives a time past either end to the nearest record, and evaluates that by the record's own
 * midpoint and radius. So the outer two may reach further than the common span says.
 */
const evenRecords: Held = (segment) => {
  const [n, size, span, origin] = segment.tail;
  const [, end, slack] = records(origin, span, n);
  let [first, last] = [origin, end];
  const edge = (record: number, side: number): number =>
    segment.word(record * size) + side * segment.word(record * size + 1);
  if (segment.start < first - slack) {
    // A whole span before the origin, CSPICE looks for a record that is not there.
    const own = edge(0, -1);
    if (own < first && own - slack > origin - span) first = own;
  }
  if (segment.stop > last + slack) {
    // It counts spans in 32 bits.
    const own = edge(n - 1, 1);
    if (own > last && own < origin + 2 ** 30 * span) last = own;
  }
  return [first, last, slack];
};

const velocityRecords: Held = ({ tail: [n, , days, fraction, date] }) =>
  records((date - J2000_DATE + fraction) * DAY, days * DAY, n);

const evenStates: Held = ({ tail: [n, , step, first] }) => [first, first + (n - 1) * step, step];

const unevenStates =
  (packetWords: (segment: Segment) => number): Held =>
  (segment) => {
    const [n] = segment.tail;
    const [first, last] = [0, n - 1].map((i) => segment.word(n * packetWords(segment) + i));
    return [first, last, n > 1 ? (last - first) / (n - 1) : Infinity];
  };

const HELD: Partial<Record<string, Partial<Record<number, Held>>>> = {
  SPK: {
    2: evenRecords,
    3: evenRecords,
    8: evenStates,
    9: unevenStates(() => 6),
    12: evenStates,
    13: unevenStates(() => 6),
    18: unevenStates(({ tail }) => [12, 6][tail[2]]),
    20: velocityRecords,
  },
  PCK: { 2: evenRecords, 20: velocityRecords },
};

/** The part of its summary's span that a segment has data for. If none, the stop is not later. */
export function heldSpan(kind: string, dataType: number, segment: Segment): Span {
  const { start, stop } = segment;
  const [first, last, slack] = HELD[kind]?.[dataType]?.(segment) ?? [start, stop, 0];
  return [start >= first - slack ? start : first, stop <= last + slack ? stop : last];
}
