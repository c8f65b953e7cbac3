// The text of a table of states: CSV, JSON Lines, or a CCSDS OEM.
import { exactly } from '../../../core/results.js';
import type { Routines } from '../../engine.js';
import { arcsOf, instantAt, type Arc, type Query } from './arcs.js';
import type { Steps } from './steps.js';

export interface Format {
  start: string;
  row(et: number, label: string, state: ArrayLike<number>, lightTime: number): string;
  end: string;
}

const NUMBERS = ['et', 'x', 'y', 'z', 'vx', 'vy', 'vz', 'lt'];
const CCSDS_FRAMES: Partial<Record<string, string>> = { J2000: 'ICRF', ITRF93: 'ITRF-93' };

function cellsOf(et: number, state: ArrayLike<number>, lightTime: number): string[] {
  const cells = [exactly(et)];
  for (let k = 0; k < 6; k++) cells.push(exactly(state[k]));
  cells.push(exactly(lightTime));
  return cells;
}

export const csv = ({ scale }: Steps): Format => ({
  start: `${NUMBERS.join()},${scale.toLowerCase()}\n`,
  row: (et, label, state, lightTime) => `${cellsOf(et, state, lightTime).join()},${label}\n`,
  end: '',
});

export const jsonLines = ({ scale }: Steps): Format => ({
  start: '',
  row(et, label, state, lightTime) {
    const members = cellsOf(et, state, lightTime).map((cell, i) => `"${NUMBERS[i]}":${cell}`);
    return `{${members.join()},"${scale.toLowerCase()}":"${label}"}\n`;
  },
  end: '',
});

/** The standard allows 16 digits, and wants a point in every number. */
function oemLine(label: string, state: ArrayLike<number>): string {
  let line = label;
  for (let k = 0; k < 6; k++) line += ` ${state[k].toExponential(15)}`;
  return `${line}\n`;
}

/** Readers interpolate within an OEM's segment, so a new one begins wherever the states jump. */
export function oem(steps: Steps, query: Query, spice: Routines): Format {
  const [first, last] = [0, steps.count - 1].map((row) => steps.rows(row, 1));
  const arcs = arcsOf(spice, query, first.ets[0], last.ets[0]);
  const labelAt = (et: number): string =>
    [first, last].find(({ ets }) => ets[0] === et)?.labels[0] ?? steps.label(et);
  const [id, frame] = [spice.bods2c(query.target)!, spice.frmnam(spice.namfrm(query.frame)!)!];
  const context = `OBJECT_NAME = ${spice.bodc2s(id)}
OBJECT_ID = ${id}
CENTER_NAME = ${spice.bodc2s(spice.bods2c(query.observer)!)}
REF_FRAME = ${CCSDS_FRAMES[frame] ?? frame}
TIME_SYSTEM = ${steps.scale}`;
  const beginning = ({ start, stop, opening }: Arc): string => `
META_START
${context}
START_TIME = ${labelAt(start)}
STOP_TIME = ${labelAt(stop)}
META_STOP

${opening ? oemLine(labelAt(start), opening) : ''}`;
  const ending = ({ stop, closing }: Arc): string =>
    closing ? oemLine(labelAt(stop), closing) : '';

  let current = 0;
  return {
    start: `CCSDS_OEM_VERS = 2.0
CREATION_DATE = ${new Date().toISOString().slice(0, 19)}
ORIGINATOR = node-cspice
${beginning(arcs[0])}`,
    row(et, label, state) {
      let text = '';
      const hasReached = ({ stop, closing }: Arc): boolean =>
        closing !== undefined && et >= stop - instantAt(stop);
      while (current < arcs.length - 1 && hasReached(arcs[current]))
        text += ending(arcs[current]) + beginning(arcs[++current]);
      const { start, opening } = arcs[current];
      // A row at a jump gives way to the two states of the jump itself.
      const isAtAJump = hasReached(arcs[current]) || (opening && et <= start + instantAt(start));
      return isAtAJump ? text : text + oemLine(label, state);
    },
    end: ending(arcs.at(-1)!),
  };
}
