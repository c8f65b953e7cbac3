// What a binary kernel covers, by name and date. It asks the current CSPICE for names and clocks.
import * as spice from '../api.js';
import type { KernelSource, Segment } from '../api.js';
import { calendar } from './times.js';
import type { Coverage, Named, Span } from './types.js';

export const named = (id: number, name?: string): Named => (name ? { id, name } : { id });
export const body = (id: number): Named => named(id, spice.bodc2n(id));
export const frame = (id: number): Named => named(id, spice.frmnam(id));

const dated = ([startEt, stopEt]: number[]): Span => ({
  start: calendar(startEt),
  stop: calendar(stopEt),
  startEt,
  stopEt,
});
const inTicks = ([start, stop]: number[]): Span => ({ start: String(start), stop: String(stop) });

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
function windowOf(file: KernelSource, group: Segment[]): { window: number[]; note?: string } {
  const [first] = group;
  if (first.kind !== 'CK')
    return { window: spice.wnvald(group.map(({ start, stop }) => [start, stop])) };
  const clock = spice.ckmeta(first.instrument, 'SCLK');
  const hasClock = spice.expool(`SCLK_DATA_TYPE_${-clock}`);
  const window = spice.ckcov(
    file,
    first.instrument,
    false,
    'INTERVAL',
    0,
    hasClock ? 'TDB' : 'SCLK',
  );
  return hasClock
    ? { window }
    : { window, note: `In ticks. For dates, add the kernel of the clock ${clock}.` };
}

export function coverageOf(file: KernelSource): Coverage[] {
  const groups = new Map<string, Segment[]>();
  for (const segment of spice.segments(file)) {
    const key = JSON.stringify(subjectOf(segment));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(segment);
  }
  return [...groups.values()].map((group) => {
    const { window, note } = windowOf(file, group);
    const spans = (ends: number[]): Span[] =>
      Array.from({ length: ends.length / 2 }, (_, i) =>
        (note ? inTicks : dated)(ends.slice(2 * i, 2 * i + 2)),
      );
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
      intervals: spans(window),
      gaps: spans(window.slice(1, -1)),
      ...(note && { note }),
    };
  });
}
