import { outOfRange, settings, text, watchers } from '../../../core/arguments.js';
import { routinesOf, type Routines } from '../../engine.js';
import { frameNamed } from '../context.js';
import { ensureLeapSeconds, FIRST_LEAP_ET, scaleNamed, toDuration, toTime } from '../times.js';
import type { StateTableOptions, TimeScale } from '../types.js';
import { csv, jsonLines, oem } from './formats.js';
import { CALLER, isIsoYear, stepsOfScale, stepsOfTdb, type Steps } from './steps.js';

const ROWS_IN_BLOCK = 512;
const FORMATS = { csv, jsonl: jsonLines, oem };

type Given = Partial<Record<keyof StateTableOptions, unknown>>;

function formatName(given: Given): keyof typeof FORMATS {
  const format = given.format ?? 'csv';
  if (format === 'csv' || format === 'jsonl' || format === 'oem') return format;
  throw outOfRange(CALLER, 'options.format', 'csv, jsonl or oem', format);
}

function scaleOf({ timeScale }: Given): TimeScale | undefined {
  if (timeScale === undefined) return undefined;
  const scale = scaleNamed(text(CALLER, 'options.timeScale', timeScale));
  if (scale) return scale;
  throw outOfRange(CALLER, 'options.timeScale', 'UTC, TDB, TT, TAI or GPS', timeScale);
}

function stepsOf(spice: Routines, given: Given, isOem: boolean): Steps {
  const scale = scaleOf(given);
  const span = (['start', 'stop'] as const).map((key) =>
    toTime(spice, CALLER, `options.${key}`, given[key], scale),
  );
  if (span[1] < span[0])
    throw outOfRange(CALLER, 'options.stop', 'no earlier than the start', given.stop);
  const step = toDuration(CALLER, 'options.step', given.step);
  if (!isOem)
    return scale ? stepsOfScale(spice, span, step, scale) : stepsOfTdb(spice, span, step, 'UTC', 6);

  if (!span.every(isIsoYear))
    throw new RangeError(`${CALLER}: an OEM holds only the years 1 to 9999`);
  const isBeforeUtc = span[0] < FIRST_LEAP_ET - 0.1;
  if (scale === 'UTC' && isBeforeUtc)
    throw outOfRange(
      CALLER,
      'options.timeScale',
      'another scale than UTC, in an OEM that starts before 1972',
      scale,
    );
  // A nanosecond is 0.03 mm of the Earth's orbit.
  return scale
    ? stepsOfScale(spice, span, step, scale)
    : stepsOfTdb(spice, span, step, span[0] < FIRST_LEAP_ET ? 'TDB' : 'UTC', 9);
}

/**
 * A table of `spkezr` at even steps, as pieces of text, from the loaded kernels. It loads the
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
    'timeScale',
    'onProgress',
    'spice',
  ]);
  const spice = routinesOf(CALLER, given.spice);
  const named = (key: keyof StateTableOptions, usual?: string): string =>
    text(CALLER, `options.${key}`, given[key] ?? usual);
  const query = {
    target: named('target'),
    observer: named('observer'),
    frame: frameNamed(spice, named('frame', 'J2000')) ?? named('frame'),
    abcorr: named('abcorr', 'NONE'),
  };
  const onProgress = watchers(CALLER, undefined, given.onProgress)
    .onProgress as StateTableOptions['onProgress'];
  const name = formatName(given);
  const { target, observer, frame, abcorr } = query;
  ensureLeapSeconds(spice);
  const steps = stepsOf(spice, given, name === 'oem');
  for (const row of [0, steps.count - 1])
    spice.spkezr(target, steps.rows(row, 1).ets[0], frame, abcorr, observer);
  if (name === 'oem' && abcorr.trim().toUpperCase() !== 'NONE')
    throw outOfRange(
      CALLER,
      'options.abcorr',
      'NONE, since the states of an OEM are geometric',
      abcorr,
    );
  const format = FORMATS[name](steps, query, spice);

  return (function* () {
    for (let done = 0; done < steps.count;) {
      const { ets, labels } = steps.rows(done, Math.min(ROWS_IN_BLOCK, steps.count - done));
      const { states, lts } = spice.batch.spkezr(target, ets, frame, abcorr, observer);
      let piece = done === 0 ? format.start : '';
      ets.forEach((et, i) => {
        piece += format.row(et, labels[i], states.subarray(6 * i, 6 * i + 6), lts[i]);
      });
      done += ets.length;
      yield done === steps.count ? piece + format.end : piece;
      onProgress?.(done, steps.count);
    }
  })();
}
