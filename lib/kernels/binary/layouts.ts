// CSPICE trusts the counts at the end of a segment, and copies that many numbers into fixed buffers.
// So each data type's counts must account for the segment's length before CSPICE sees them.

/** The most words at the end of a segment that any layout looks at. */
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
const WIDEST_WINDOW = 28;
const LONGEST_RECORD = { SPK: 197, PCK: 129 };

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

const isWindow = (size: number): boolean => within(size, 1, WIDEST_WINDOW);

/**
 * Cut to the instant of one state, a segment from NAIF's spksub is one state short of its window.
 * CSPICE then reads a stray one, to which the interpolation gives no weight at that instant.
 */
function fillsWindow({ tail, start, stop }: Segment, epoch: (index: number) => number): boolean {
  const [n, windowLess1] = tail;
  if (!isWindow(windowLess1 + 1)) return false;
  if (n !== windowLess1) return n > windowLess1;
  return start === stop && Array.from({ length: n }, (_, i) => epoch(i)).includes(start);
}

const evenStates: Layout = (segment) => {
  const [n, , step, first] = segment.tail;
  return (
    within(n, 1) &&
    positive(step) &&
    segment.length === 6 * n + 4 &&
    fillsWindow(segment, (i) => first + i * step)
  );
};

const unevenStates: Layout = (segment) =>
  packets(segment, 6, 2) && fillsWindow(segment, (i) => segment.word(6 * segment.tail[0] + i));

/**
 * Segments that end with a table of the places and sizes of their parts. `fits` judges the number
 * of constants and the packets' size; without it, packets vary in size and have a directory.
 */
function selfDescribing(
  fits?: (constants: number, size: number, segment: Segment) => boolean,
): Layout {
  return (segment) => {
    const { length, tail } = segment;
    // The first such files counted their table of 16 words as 15, and had no offset.
    const words = tail[0] === 15 ? 16 : tail[0];
    if (!within(words, 16, tail.length)) return false;
    const table = tail.slice(1, words).reverse();
    const [constantsAt, constants, indexAt, indexSize, indexKind, epochsAt, epochs] = table;
    const [directoryAt, directorySize, varies, packetsAt, n, , reserved, size, offset = 0] =
      table.slice(7);
    const packetWords = fits ? n * (size + offset) : directoryAt - packetsAt;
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
      within(indexKind, 1, 5) &&
      epochs === n &&
      isIndexOf(indexSize, n) &&
      within(offset, 0, 2) &&
      (fits
        ? varies === 0 && fits(constants, size, segment)
        : varies === 1 && directorySize === n + 1)
    );
  };
}

/** The one constant is the number of coefficients of each of six components. */
const unevenRecords = (longest: number): Layout =>
  selfDescribing(
    (constants, size, segment) =>
      constants === 1 &&
      within(segment.word(0), 1) &&
      size === 6 * segment.word(0) + 2 &&
      size <= longest,
  );

const miniSegments: Layout = ({ length, tail: [n, boundaryChoice, end] }) =>
  within(n, 1) && within(boundaryChoice, 0, 1) && within(end, 2, length - 2 * (n + 1) - 1);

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
    10: selfDescribing((constants, size) => constants === 8 && (size === 10 || size === 14)),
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
    4: selfDescribing(),
    5: (segment) =>
      isWindow(segment.tail[2]) && intervals(segment, [8, 4, 14, 7][segment.tail[3]], 5),
    6: miniSegments,
  },
};

/** A type with no layout here has no counts, or is one that CSPICE refuses when it is used. */
export function fitsLayout(kind: string, dataType: number, segment: Segment): boolean {
  return LAYOUTS[kind][dataType]?.(segment) ?? true;
}
