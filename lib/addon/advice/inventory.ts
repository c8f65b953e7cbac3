// What is loaded, and how to name it.
import * as ask from '../ask.js';
import { remembered } from './memory.js';
import { joined, nearestOf, type Span } from './spans.js';

export type { Span };

const MOST_NAMED = 5;

type SegmentType = 'SPK' | 'CK' | 'PCK';

export interface LoadedSegment {
  /** The place of its kernel among those that are loaded. */
  kernel: number;
  /** The centre, or for a CK whether it has rates. */
  detail: number;
  span: Span;
}

/** From the lowest priority to the highest. */
export function segmentsOf(type: SegmentType, id: number): LoadedSegment[] {
  const flat = ask.call<number[]>('loadedSegments', type, id);
  return Array.from({ length: flat.length / 4 }, (_, i) => ({
    kernel: flat[4 * i],
    detail: flat[4 * i + 1],
    span: [flat[4 * i + 2], flat[4 * i + 3]],
  }));
}

export const knownSegments = (type: SegmentType, id: number): LoadedSegment[] =>
  remembered('kernels', `segments ${type} ${id}`, () => segmentsOf(type, id));

/** The unbroken stretch of `spans` that is nearest to a time. There must be one. */
export const nearestStretch = (spans: Span[], time: number): Span =>
  nearestOf(joined(spans), time)!;

export const stretchesOf = (type: 'SPK' | 'PCK', id: number): Span[] =>
  remembered('kernels', `stretches ${type} ${id}`, () =>
    joined(knownSegments(type, id).map(({ span }) => span)),
  );

/** The bodies that the SPKs hold, or those that they measure from. */
export const loadedBodies = (role: 'targets' | 'centres'): number[] =>
  remembered('kernels', role, () => ask.call('loadedBodies', role === 'centres'));

export const variablesLike = (pattern: string): string[] =>
  remembered('pool', `variables ${pattern}`, () => ask.variables(pattern));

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

/** As the argument of a call. */
export const askFor = (id: number): string => `'${ask.bodyName(id) ?? id}'`;

/** The first few, and how many more there are. */
export function someOf(ids: number[], label: (id: number) => string = bodyLabel): string {
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
  return ids.slice(0, MOST_NAMED).map(label).join(', ') + more;
}

/** ", such as x", unless there is no example, or a file of that name is loaded. */
export function suchAs(example: string | false | undefined): string {
  if (!example) return '';
  const isLoaded = remembered('kernels', `file ${example}`, () => ask.call('isLoadedAs', example));
  return isLoaded ? '' : `, such as ${example}`;
}
