// What a binary kernel covers, by name and date. It asks the current CSPICE for names and clocks.
import * as spice from '../../api.js';
import type { KernelSource, Segment } from '../../api.js';
import { pairsOf, timesInside, type Edges } from '../../core/edges.js';
import { calendarSpan } from './calendar-span.js';
import type { Coverage, Named, Span } from './types.js';

export const named = (id: number, name?: string): Named => (name ? { id, name } : { id });
export const body = (id: number): Named => named(id, spice.bodc2n(id));
export const frame = (id: number): Named => named(id, spice.frmnam(id));

function dated([startEt, stopEt]: Edges<number>): Span {
  const [start, stop] = calendarSpan(startEt, stopEt);
  return { start, stop, startEt, stopEt };
}

function datedByClock(clock: number, ticks: Edges<number>): Span {
  const timeAt = (tick: number): number => spice.sct2e(clock, tick);
  const inside = timesInside(ticks, timeAt, (et) => spice.sce2c(clock, et), timeAt(0));
  return inside ? dated(inside) : { ...dated([timeAt(ticks[0]), timeAt(ticks[1])]), ticks };
}

/** A gap's edges are those of the intervals beside it, so they are covered too. */
const gapsBetween = (intervals: Span[]): Span[] =>
  intervals.slice(1).map(({ start, startEt }, i) => ({
    start: intervals[i].stop,
    stop: start,
    ...(startEt !== undefined && { startEt: intervals[i].stopEt, stopEt: startEt }),
  }));

function subjectOf(segment: Segment): Pick<Coverage, 'id' | 'name' | 'center' | 'surface'> {
  switch (segment.kind) {
    case 'SPK':
      return { ...body(segment.body), center: body(segment.center) };
    case 'CK':
      return named(
        segment.instrument,
        spice.ccifrm(3, segment.instrument)?.frname ?? spice.bodc2n(segment.instrument),
      );
    case 'PCK':
      return named(segment.classId, spice.ccifrm(2, segment.classId)?.frname);
    case 'DSK': {
      const { srfstr, isname } = spice.srfc2s(segment.surface, segment.body);
      return {
        ...body(segment.body),
        surface: named(segment.surface, isname ? srfstr : undefined),
      };
    }
  }
}

/** A CK has gaps inside its segments too. */
function intervalsOf(file: KernelSource, group: Segment[]): { intervals: Span[]; note?: string } {
  const [first] = group;
  if (first.kind !== 'CK') {
    const window = spice.wnvald(group.map(({ start, stop }) => [start, stop]));
    return { intervals: pairsOf(window).map(dated) };
  }
  const clock = spice.ckmeta(first.instrument, 'SCLK');
  const inTicks = pairsOf(spice.ckcov(file, first.instrument, false, 'INTERVAL', 0, 'SCLK'));
  if (spice.expool(`SCLK_DATA_TYPE_${-clock}`))
    return { intervals: inTicks.map((ticks) => datedByClock(clock, ticks)) };
  return {
    intervals: inTicks.map(([start, stop]) => ({ start: String(start), stop: String(stop) })),
    note: `In ticks. For dates, add the kernel of the clock ${clock}.`,
  };
}

export function coverageOf(file: KernelSource): Coverage[] {
  const groups = new Map<string, Segment[]>();
  for (const segment of spice.segments(file)) {
    const key = JSON.stringify(subjectOf(segment));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(segment);
  }
  return [...groups.values()].map((group) => {
    const { intervals, note } = intervalsOf(file, group);
    const plates = group.reduce(
      (sum, each) => sum + ((each.kind === 'DSK' && each.plates) || 0),
      0,
    );
    return {
      ...subjectOf(group[0]),
      frames: [...new Set(group.map((each) => each.frame))].map(frame),
      types: [...new Set(group.map(({ type }) => type))],
      segments: group.length,
      ...(plates > 0 && { plates }),
      intervals,
      gaps: gapsBetween(intervals),
      ...(note && { note }),
    };
  });
}
