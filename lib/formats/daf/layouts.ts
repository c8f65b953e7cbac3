// CSPICE trusts the counts at the end of a segment, and copies that many numbers into fixed buffers.
// So each data type's counts must account for the segment's length before CSPICE sees them: words
// left over mean that a count or an address is wrong, and CSPICE would take one number for another.
// A word that CSPICE accepts at any value is not judged.

/** How many words at the end of a segment are read at once. They hold nearly every count. */
export const TAIL_WORDS = 17;

export interface Segment {
  /** In 8-byte words. */
  length: number;
  /** The last words, the very last one first. */
  tail: number[];
  /** Reads a word by its index, from 0. */
  word(index: number): number;
  /** The span that its summary claims. */
  start: number;
  stop: number;
  /** CK only: whether it holds angular velocities. */
  hasRates: boolean;
}

type Layout = (segment: Segment) => boolean;

// What fits in CSPICE's buffer for one record.
const WIDEST_WINDOW = { withEpochs: 28, evenlySpaced: 32 };
const LONGEST_RECORD = { SPK: 197, PCK: 129, CK: 333 };

const within = (value: number, least: number, most = Infinity): boolean =>
  Number.isInteger(value) && value >= least && value <= most;
const positive = (value: number): boolean => value > 0 && value < Infinity;

/** Whether `words` is the size of the indexes, one entry for every 100 items, of such lists. */
function isIndexOf(words: number, ...counts: number[]): boolean {
  const size = (less: number): number =>
    counts.reduce((sum, count) => sum + Math.floor((count - less) / 100), 0);
  return counts.every((count) => within(count, 1)) && words >= size(1) && words <= size(0);
}

/** n packets, their n epochs, an index of those, and `trailer` words that end with n. */
function packets({ length, tail: [n] }: Segment, packetWords: number, trailer: number): boolean {
  return isIndexOf(length - trailer - n * (packetWords + 1), n);
}

/** n records that each span the same time: a midpoint, a radius, then each component's share. */
function evenRecords(components: number, longest: number): Layout {
  return (segment) => {
    const [n, size, span, first] = segment.tail;
    const spare = segment.length - 4 - n * size;
    const endsAsCounted = (): boolean =>
      Math.abs(segment.word((n - 1) * size) - (first + (n - 0.5) * span)) < 1e-6 * span;
    return (
      within(n, 1) &&
      within((size - 2) / components, 1) &&
      size <= longest &&
      positive(span) &&
      (spare === 0 || (spare > 0 && endsAsCounted()))
    );
  };
}

/** Type 20's records have no midpoint or radius; CSPICE adds them as it reads. */
function velocityRecords(longest: number): Layout {
  return ({ length, tail: [n, size, span] }) =>
    within(n, 1) &&
    within(size / 3, 1) &&
    size + 2 <= longest &&
    positive(span) &&
    length === n * size + 7;
}

const isWindow = (size: number, widest = WIDEST_WINDOW.withEpochs): boolean =>
  within(size, 1, widest);

/**
 * Cut to the instant of one state, a segment from NAIF's spksub is one state short of its window.
 * CSPICE then reads a stray one, to which the interpolation gives no weight at that instant.
 */
function fillsWindow({ tail, start, stop }: Segment, epoch: (index: number) => number): boolean {
  const [n, windowLess1] = tail;
  if (n !== windowLess1) return n > windowLess1;
  return start === stop && Array.from({ length: n }, (_, i) => epoch(i)).includes(start);
}

const evenStates: Layout = (segment) => {
  const [n, windowLess1, step, first] = segment.tail;
  return (
    within(n, 1) &&
    positive(step) &&
    segment.length === 6 * n + 4 &&
    isWindow(windowLess1 + 1, WIDEST_WINDOW.evenlySpaced) &&
    fillsWindow(segment, (i) => first + i * step)
  );
};

const unevenStates: Layout = (segment) =>
  packets(segment, 6, 2) &&
  isWindow(segment.tail[1] + 1) &&
  fillsWindow(segment, (i) => segment.word(6 * segment.tail[0] + i));

/** The size of a packet, and the constants that all packets share. */
type FixedPackets = (size: number, constants: { count: number; first: () => number }) => boolean;

/**
 * Kinds 2 to 4 list every epoch. Kinds 0 and 1 keep only the first and a step, and CSPICE cannot be
 * relied on to read those: it compares their index with a variable that it has not set.
 */
const listsEpochs = (kind: number): boolean => within(kind, 2, 4);

/**
 * Segments that end with a table of the places and sizes of their parts. `fits` judges packets of
 * one size. With `mayVary`, they may instead differ in size, and then have a directory.
 */
function selfDescribing(fits: FixedPackets, { mayVary = false } = {}): Layout {
  return (segment) => {
    const { length, tail } = segment;
    // The first such files counted their table of 16 words as 15, and had no offset.
    const words = tail[0] === 15 ? 16 : tail[0];
    if (!within(words, 16, length)) return false;
    // CSPICE ignores any words past the ones that it knows.
    const table = Array.from({ length: Math.min(words - 1, 16) }, (_, i) =>
      segment.word(length - words + i),
    );
    const [constantsAt, constants, indexAt, indexSize, indexKind, epochsAt, epochs] = table;
    const [directoryAt, directorySize, varies, packetsAt, n, , reserved, size, offset = 0] =
      table.slice(7);
    const packetWords = varies === 0 ? n * (size + offset) : directoryAt - packetsAt;
    const parts = [
      [constantsAt, constants],
      [indexAt, indexSize],
      [epochsAt, epochs],
      [directoryAt, directorySize],
      [packetsAt, packetWords],
    ];
    return (
      parts.every(([at, count]) => within(at, 0) && within(count, 0, length - words - at)) &&
      parts.reduce((sum, [, count]) => sum + count, reserved + words) === length &&
      listsEpochs(indexKind) &&
      epochs === n &&
      isIndexOf(indexSize, n) &&
      within(offset, 0) &&
      (varies === 0
        ? fits(size, { count: constants, first: () => segment.word(constantsAt) })
        : mayVary && directorySize === n + 1)
    );
  };
}

/** The first constant is the number of coefficients of each of six components. */
const unevenRecords = (longest: number): Layout =>
  selfDescribing(
    (size, { count, first }) =>
      count >= 1 && within(first(), 1) && size === 6 * first() + 2 && size <= longest,
  );

const twoLineElements = selfDescribing(
  (size, { count }) => count >= 8 && (size === 10 || size === 14),
);

/** A packet has a midpoint, a radius, its packed counts, and coefficients of seven components. */
const pointingPolynomials = selfDescribing((size) => within(size, 3 + 7, LONGEST_RECORD.CK), {
  mayVary: true,
});

/** The word between the two counts chooses a side at each boundary: 1, or any other value. */
const miniSegments: Layout = ({ length, tail: [n, , end] }) =>
  within(n, 1) && within(end, 2, length - 2 * (n + 1) - 1);

const pointingWords = (segment: Segment): number => (segment.hasRates ? 7 : 4);

/** n packets and their epochs, then the starts of the intervals that they fall into. */
function intervals(
  { length, tail: [n, count] }: Segment,
  packetWords: number,
  trailer: number,
): boolean {
  return isIndexOf(length - trailer - n * (packetWords + 1) - count, n, count);
}

const LAYOUTS: Record<string, Partial<Record<number, Layout>>> = {
  SPK: {
    1: (segment) => packets(segment, 71, 1),
    2: evenRecords(3, LONGEST_RECORD.SPK),
    3: evenRecords(6, LONGEST_RECORD.SPK),
    5: (segment) => packets(segment, 6, 2),
    8: evenStates,
    9: unevenStates,
    10: twoLineElements,
    12: evenStates,
    13: unevenStates,
    14: unevenRecords(LONGEST_RECORD.SPK),
    15: ({ length }) => length === 16,
    17: ({ length }) => length === 12,
    18: (segment) => isWindow(segment.tail[1]) && packets(segment, [12, 6][segment.tail[2]], 3),
    19: miniSegments,
    20: velocityRecords(LONGEST_RECORD.SPK),
    21: (segment) => within(segment.tail[1], 1) && packets(segment, 4 * segment.tail[1] + 11, 2),
  },
  PCK: {
    2: evenRecords(3, LONGEST_RECORD.PCK),
    3: unevenRecords(LONGEST_RECORD.PCK),
    20: velocityRecords(LONGEST_RECORD.PCK),
  },
  CK: {
    1: (segment) => packets(segment, pointingWords(segment), 1),
    3: (segment) => intervals(segment, pointingWords(segment), 2),
    4: pointingPolynomials,
    5: (segment) =>
      isWindow(segment.tail[2]) && intervals(segment, [8, 4, 14, 7][segment.tail[3]], 5),
    6: miniSegments,
  },
};

/** A type with no layout here has no counts, or is one that CSPICE refuses when it is used. */
export function fitsLayout(kind: string, dataType: number, segment: Segment): boolean {
  return LAYOUTS[kind][dataType]?.(segment) ?? true;
}
