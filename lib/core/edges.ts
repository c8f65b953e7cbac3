// Writes the edges of a coverage so that each, read again, is inside it.
import { rowsOf } from './results.js';

/** How times are written, and how they are read when a user gives them back. */
export interface Notation {
  write(et: number, decimals: number): string;
  /** NaN if the text cannot be read. */
  read(text: string): number;
}

export type Edges<T> = [start: T, stop: T];

const DECIMALS = [3, 6, 9, 12];
// Writing and reading each round a few times.
const MOST_STEPS = 4;

/** The intervals of a window. */
export const pairsOf = (ends: ArrayLike<number>): Edges<number>[] =>
  rowsOf(ends, 2) as Edges<number>[];

/** For an instant that no calendar text reaches. A bare number could be a year or a Julian date. */
export const inSeconds = (et: number): string => `${et} s past J2000`;

/** The distance from a number to the next double, away from zero. */
const spacingAt = (value: number): number => 2 ** (Math.floor(Math.log2(Math.abs(value))) - 52);

/** The time of so many decimals that is inside the span, and nearest to one of its edges. */
function textInside(
  [start, stop]: Edges<number>,
  side: 0 | 1,
  decimals: number,
  notation: Notation,
): string | undefined {
  const edge = side === 0 ? start : stop;
  const step = Math.max(10 ** -decimals, spacingAt(edge));
  let et = edge;
  for (let steps = 0; steps <= MOST_STEPS; steps++) {
    const text = notation.write(et, decimals);
    const back = notation.read(text);
    if (back >= start && back <= stop) return text;
    if (Number.isNaN(back)) break;
    et += back < start ? step : -step;
  }
  return undefined;
}

/**
 * Both edges, rounded inwards to the millisecond. A span too short for that gets more decimals.
 * An edge is undefined if no text of the notation is read as a time in the span.
 */
export function edgesInside(span: Edges<number>, notation: Notation): Edges<string | undefined> {
  let edges: Edges<string | undefined> = [undefined, undefined];
  for (const decimals of DECIMALS) {
    const [start, stop] = ([0, 1] as const).map((side) =>
      textInside(span, side, decimals, notation),
    );
    if (start === undefined || stop === undefined) {
      edges = [edges[0] ?? start, edges[1] ?? stop];
      continue;
    }
    edges = [start, stop];
    // A span must not look like an instant.
    if (start !== stop || span[0] === span[1]) break;
  }
  return edges;
}

/**
 * The ephemeris times of a span of a clock's ticks. The conversion rounds, so each is moved inwards
 * until it converts back to a tick of the span. Undefined if the span lies between two doubles.
 */
export function timesInside(
  [first, last]: Edges<number>,
  timeAt: (ticks: number) => number,
  ticksAt: (et: number) => number,
  clockStart: number,
): Edges<number> | undefined {
  const [start, stop] = [first, last].map((edge) => {
    let et = timeAt(edge);
    // Near J2000 a tick's double can be far coarser than the time's, so the step grows.
    for (let step = Math.max(spacingAt(et), 1e-15); step < 1e-3; step *= 2) {
      // CSPICE refuses a time before its clock began.
      const ticks = et < clockStart ? -1 : ticksAt(et);
      if (ticks >= first && ticks <= last) return et;
      et += ticks < first ? step : -step;
    }
    return undefined;
  });
  const either = start ?? stop;
  return either === undefined ? undefined : [either, Math.max(either, stop ?? either)];
}
