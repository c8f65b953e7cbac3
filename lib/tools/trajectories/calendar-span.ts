import { SpiceError } from '../../core/errors.js';
import { edgesInside, inSeconds, type Edges, type Notation } from '../../core/edges.js';
import { tdbNotation, type Routines } from '../engine.js';
import { calendar, calendarFormat, FARTHEST } from './times.js';

const utcNotation = (spice: Routines): Notation => ({
  write: (et, decimals) =>
    Math.abs(et) > FARTHEST ? calendar(spice, et) : spice.et2utc(et, calendarFormat(et), decimals),
  read(text) {
    try {
      return spice.toEt(text);
    } catch (error) {
      if (error instanceof SpiceError) return NaN;
      throw error;
    }
  },
});

/**
 * The start and stop of a coverage in UTC, rounded inwards, so that `toEt` reads each as a time
 * inside it. They have milliseconds, or more decimals if the span needs them. The rare instant that
 * no UTC date is read as is given in TDB, or failing that in seconds, which `toTime` reads.
 */
export function calendarSpan(spice: Routines, start: number, stop: number): Edges<string> {
  const span: Edges<number> = [start, stop];
  const inUtc = edgesInside(span, utcNotation(spice));
  return span.map((et, side) => {
    if (Math.abs(et) > FARTHEST) return calendar(spice, et);
    return inUtc[side] ?? edgesInside(span, tdbNotation(spice))[side] ?? inSeconds(et);
  }) as Edges<string>;
}
