import { TDB } from '../../addon/tdb-notation.js';
import { et2utc, SpiceError, toEt } from '../../api.js';
import { edgesInside, type Edges, type Notation } from '../../core/edges.js';
import { calendar, calendarFormat } from './times.js';

// Some kernels cover all time. Past this, `calendar` gives words.
const FARTHEST = 1e15;

const UTC: Notation = {
  write: (et, decimals) =>
    Math.abs(et) > FARTHEST ? calendar(et) : et2utc(et, calendarFormat(et), decimals),
  read(text) {
    try {
      return toEt(text);
    } catch (error) {
      if (error instanceof SpiceError) return NaN;
      throw error;
    }
  },
};

/**
 * The start and stop of a coverage in UTC, rounded inwards, so that `toEt` reads each as a time
 * inside it. They have milliseconds, or more decimals if the span needs them. The rare instant that
 * no UTC date is read as is given in TDB, or failing that as its seconds past J2000.
 */
export function calendarSpan(start: number, stop: number): Edges<string> {
  const span: Edges<number> = [start, stop];
  const inUtc = edgesInside(span, UTC);
  return span.map((et, side) => {
    if (Math.abs(et) > FARTHEST) return calendar(et);
    return inUtc[side] ?? edgesInside(span, TDB)[side] ?? String(et);
  }) as Edges<string>;
}
