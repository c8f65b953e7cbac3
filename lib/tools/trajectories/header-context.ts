// The frame and the centre that a table gives in its headings or its title.
import type { Routines } from '../engine.js';
import { gmatContext, gmatOwner } from '../tables/gmat.js';
import { FRAME_WORD } from '../tables/headers.js';
import type { Table } from '../tables/table.js';
import { frameNamed, type Context } from './context.js';

/** Such as "Satellite-Probe:  J2000 Position & Velocity". */
const STK_TITLE = /^"?[A-Z]\w+-\S+: +(\S.*?) Position(?: (?:& |and )?Velocity)?\b/;
/** These leave the choice of a frame open. */
const VAGUE = /^(eci|inertial|cartesian)$/i;

function fromGmat(table: Table, places: number[]): Context | undefined {
  const owners = places.map((place) => gmatOwner(table.header, place));
  const odd = owners.findIndex((owner) => owner !== owners[0]);
  if (odd >= 0)
    throw table.headerProblem(
      `${table.describe(places[0])} and ${table.describe(places[odd])} are not of one object in one coordinate system.`,
    );
  if (!owners[0]) return undefined;
  const { frame, center } = gmatContext(owners[0]);
  return { frame, center, observer: center };
}

/** `places` are the columns of the position and of any velocity. */
export function contextInHeader(spice: Routines, table: Table, places: number[]): Context {
  const words = places.flatMap((place) => table.headings[place].words);
  const names = [
    ...words.filter((word) => FRAME_WORD.test(word)).map((word) => word.toUpperCase()),
    ...table.titles.flatMap((line) => STK_TITLE.exec(line.trim())?.[1] ?? []),
  ].filter((name) => !VAGUE.test(name));
  const frames = [...new Set(names)].map((name) => frameNamed(spice, name) ?? name);
  return fromGmat(table, places) ?? { frame: [...new Set(frames)].join(' and ') };
}
