import { batch, bodc2s, bods2c, frmnam, namfrm, spkezr } from '../../api.js';
import { outOfRange, settings, text, watchers } from '../../core/arguments.js';
import { exactly } from '../../core/results.js';
import { calendarFormat, ensureLeapSeconds, FIRST_LEAP_ET, toDuration, toTime } from '../times.js';
import type { StateTableOptions } from '../types.js';

const CALLER = 'stateTable';
const ROWS_IN_BLOCK = 512;
const COLUMNS = ['et', 'x', 'y', 'z', 'vx', 'vy', 'vz', 'lt', 'utc'];
const CCSDS_FRAMES: Partial<Record<string, string>> = { J2000: 'ICRF', ITRF93: 'ITRF-93' };

type Query = Record<'target' | 'observer' | 'frame' | 'abcorr', string>;

interface Format {
  start: string;
  times(ets: Float64Array): string[];
  /** From the cells of COLUMNS. */
  line(cells: string[]): string;
}

function oem({ target, observer, frame, abcorr }: Query, first: number, last: number): Format {
  if (abcorr.trim().toUpperCase() !== 'NONE')
    throw outOfRange(
      CALLER,
      'options.abcorr',
      'NONE, since the states of an OEM are geometric',
      abcorr,
    );
  if ([first, last].some((et) => calendarFormat(et) !== 'ISOC'))
    throw new RangeError(`${CALLER}: an OEM holds only the years 1 to 9999`);
  const scale = first < FIRST_LEAP_ET ? 'TDB' : 'UTC';
  // A nanosecond is 0.03 mm of the Earth's orbit.
  const times = (ets: Float64Array): string[] =>
    scale === 'UTC'
      ? batch.et2utc(ets, 'ISOC', 9)
      : batch.timout(ets, 'YYYY-MM-DDTHR:MN:SC.######### ::TDB ::RND');
  const [id, name] = [bods2c(target)!, frmnam(namfrm(frame)!)!];
  const [start, stop] = times(Float64Array.of(first, last));
  const header = `CCSDS_OEM_VERS = 2.0
CREATION_DATE = ${new Date().toISOString().slice(0, 19)}
ORIGINATOR = node-cspice

META_START
OBJECT_NAME = ${bodc2s(id)}
OBJECT_ID = ${id}
CENTER_NAME = ${bodc2s(bods2c(observer)!)}
REF_FRAME = ${CCSDS_FRAMES[name] ?? name}
TIME_SYSTEM = ${scale}
START_TIME = ${start}
STOP_TIME = ${stop}
META_STOP

`;
  // The standard allows 16 digits, and wants a point in every number.
  const number = (cell: string): string => Number(cell).toExponential(15);
  return {
    start: header,
    times,
    line: (cells) => `${cells[8]} ${cells.slice(1, 7).map(number).join(' ')}`,
  };
}

function formatOf(name: unknown, query: Query, first: number, last: number): Format {
  const style = [first, last].every((et) => calendarFormat(et) === 'ISOC') ? 'ISOC' : 'C';
  const times = (ets: Float64Array): string[] => batch.et2utc(ets, style, 6);
  if (name === 'oem') return oem(query, first, last);
  if (name === 'csv') return { start: `${COLUMNS.join()}\n`, times, line: (cells) => cells.join() };
  if (name !== 'jsonl') throw outOfRange(CALLER, 'options.format', 'csv, jsonl or oem', name);
  const member = (cell: string, i: number): string =>
    `"${COLUMNS[i]}":${i === 8 ? `"${cell}"` : cell}`;
  return { start: '', times, line: (cells) => `{${cells.map(member).join()}}` };
}

/** A day of UTC can be a little short of 86,400 s of TDB, and must still end on its last step. */
function countSteps(start: number, stop: number, step: number): number {
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(stop));
  const drift = Math.min(3.4e-10 * (stop - start), 0.0034);
  if (step > 2 * rounding)
    return Math.floor((stop - start + Math.min(drift + rounding, step / 2)) / step);
  throw outOfRange(
    CALLER,
    'options.step',
    `more than ${2 * rounding} s, for the times to differ`,
    step,
  );
}

/**
 * A table of `spkezr` at even steps of TDB, as pieces of text, from the loaded kernels. It loads the
 * leap seconds if there are none. For the numbers themselves, use `batch.spkezr`.
 * @throws SpiceError as `spkezr` does: at once for the first or the last time, and otherwise when
 * its piece is reached.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkezr_c.html
 */
export function stateTable(options: StateTableOptions): Iterable<string> {
  const given = settings(CALLER, 'options', options, [
    'target',
    'observer',
    'start',
    'stop',
    'step',
    'frame',
    'abcorr',
    'format',
    'onProgress',
  ]);
  const named = (key: keyof Query, usual?: string): string =>
    text(CALLER, `options.${key}`, given[key] ?? usual);
  const [target, observer, frame, abcorr] = [
    named('target'),
    named('observer'),
    named('frame', 'J2000'),
    named('abcorr', 'NONE'),
  ];
  const onProgress = watchers(CALLER, undefined, given.onProgress)
    .onProgress as StateTableOptions['onProgress'];
  ensureLeapSeconds();
  const [start, stop] = (['start', 'stop'] as const).map((key) =>
    toTime(CALLER, `options.${key}`, given[key]),
  );
  if (stop < start)
    throw outOfRange(CALLER, 'options.stop', 'no earlier than the start', given.stop);
  const step = toDuration(CALLER, 'options.step', given.step);
  const total = countSteps(start, stop, step) + 1;
  const timeOf = (row: number): number => Math.min(start + row * step, stop);
  for (const et of [start, timeOf(total - 1)]) spkezr(target, et, frame, abcorr, observer);
  const format = formatOf(
    given.format ?? 'csv',
    { target, observer, frame, abcorr },
    start,
    timeOf(total - 1),
  );

  return (function* () {
    for (let done = 0; done < total;) {
      const ets = Float64Array.from({ length: Math.min(ROWS_IN_BLOCK, total - done) }, (_, i) =>
        timeOf(done + i),
      );
      const { states, lts } = batch.spkezr(target, ets, frame, abcorr, observer);
      let piece = done === 0 ? format.start : '';
      format.times(ets).forEach((time, i) => {
        const cells = [exactly(ets[i])];
        for (let k = 6 * i; k < 6 * i + 6; k++) cells.push(exactly(states[k]));
        cells.push(exactly(lts[i]), time);
        piece += `${format.line(cells)}\n`;
      });
      yield piece;
      done += ets.length;
      onProgress?.(done, total);
    }
  })();
}
