// What the loaded kernels cover, and how to say it.
import * as ask from '../ask.js';

export type Span = [start: number, stop: number];

export interface LoadedSegment {
  /** The centre, or for a CK whether it has rates. */
  detail: number;
  span: Span;
}

/** From the lowest priority to the highest. */
export function segmentsOf(type: 'SPK' | 'CK' | 'PCK', id: number): LoadedSegment[] {
  const flat = ask.call<number[]>('loadedSegments', type, id);
  return Array.from({ length: flat.length / 3 }, (_, i) => ({
    detail: flat[3 * i],
    span: [flat[3 * i + 1], flat[3 * i + 2]],
  }));
}

export const covers = ([start, stop]: Span, time: number): boolean => start <= time && time <= stop;

/** The unbroken stretch of `spans` that is nearest to a time. There must be one. */
export function nearestStretch(spans: Span[], time: number): Span {
  const stretches: Span[] = [];
  for (const [start, stop] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], stop);
    else stretches.push([start, stop]);
  }
  const distance = ([start, stop]: Span): number => Math.max(start - time, time - stop);
  return stretches.reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

export const inWords = (span: Span): string => `${span.map(ask.calendar).join(' to ')} TDB`;

/** The first calendar time in a message of CSPICE's, which writes TDB to the millisecond. */
export function epochIn(message: string): number | undefined {
  const match = /(\d+) (?:(B\.C\.|A\.D\.) )?([A-Z]{3}) (\d\d) (\d\d):(\d\d):([\d.]{6})/.exec(
    message,
  );
  if (!match) return undefined;
  const [year, , , day, hour, minute, seconds] = match.slice(1).map(Number);
  const month = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC'.indexOf(match[3]) / 3;
  const midnight = new Date(0).setUTCFullYear(match[2] === 'B.C.' ? 1 - year : year, month, day);
  const days = (midnight - Date.UTC(2000, 0, 1, 12)) / 86_400_000;
  return Number.isNaN(days) ? undefined : 86_400 * days + 3600 * hour + 60 * minute + seconds;
}

export function bodyLabel(id: number): string {
  const name = ask.bodyName(id);
  return name ? `${name} (${id})` : `body ${id}`;
}

/** ", such as x", unless a file of that name is loaded. */
export function suchAs(example: string): string {
  return ask.call('isLoadedAs', example) ? '' : `, such as ${example}`;
}
