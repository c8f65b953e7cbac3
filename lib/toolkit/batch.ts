import { callBatch, translate } from '../addon/call.js';
import { requireAddon } from '../addon/load.js';
import { INPUT } from '../core/engine.js';
import { atRow } from '../core/errors.js';
import { settings } from '../core/arguments.js';
import {
  batchOptions,
  checkSharedArguments,
  output,
  overlaps,
  rows,
  safeFrom,
} from '../core/batch.js';
import type { BatchOptions } from '../core/types.js';
import { lookupNames, type Correction } from './ephemerides.js';
import { frameNames, xfmstaNames, type XfmstaSystem } from './frames.js';
import { invokeRow } from './invoke.js';

/** The toolkit's routines over many epochs (TDB seconds past J2000) or states. They need CSPICE. */
export interface ToolkitBatch {
  /**
   * `spkezr` at n epochs: `states` is n×6 (km, km/s) and `lts` is n (seconds). Errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkezr_c.html
   */
  spkezr: (
    targ: string,
    ets: Float64Array,
    ref: string,
    abcorr: Correction,
    obs: string,
    options?: BatchOptions<Float64Array | { states?: Float64Array; lts?: Float64Array }>,
  ) => { states: Float64Array; lts: Float64Array };

  /**
   * `spkpos` at n epochs: `positions` is n×3 (km) and `lts` is n (seconds). Errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkpos_c.html
   */
  spkpos: (
    targ: string,
    ets: Float64Array,
    ref: string,
    abcorr: Correction,
    obs: string,
    options?: BatchOptions<Float64Array | { positions?: Float64Array; lts?: Float64Array }>,
  ) => { positions: Float64Array; lts: Float64Array };

  /**
   * `pxform` at n epochs: n×9 row-major out. Errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pxform_c.html
   */
  pxform: (from: string, to: string, ets: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `sxform` at n epochs: n×36 row-major out. Errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sxform_c.html
   */
  sxform: (from: string, to: string, ets: Float64Array, options?: BatchOptions) => Float64Array;

  /**
   * `xfmsta` of n states: n×6 in, n×6 out, in radians, km and seconds. Errors as in the single form, with `index`.
   * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
   */
  xfmsta: (
    states: Float64Array,
    from: XfmstaSystem,
    to: XfmstaSystem,
    body: string,
    options?: BatchOptions,
  ) => Float64Array;
}

// Errors that no other epoch could avoid.
const AT_EVERY_EPOCH =
  /EMPTYSTRING|IDCODENOTFOUND|INVALIDOPTION|NOLOADEDFILES|TOOLKITFAULT|UNKNOWNFRAME/;

/** An error that is only this epoch's is dropped before any work goes into explaining it. */
function tryRow(routine: string, texts: string[], et: number): void {
  const { frame, functions } = requireAddon(routine);
  frame[INPUT] = et;
  try {
    functions[routine](...texts);
  } catch (error) {
    if (AT_EVERY_EPOCH.test((error as { spiceCode: string }).spiceCode))
      throw atRow(translate(error, routine, texts), 0);
  }
}

function overEpochs(
  routine: string,
  texts: string[],
  ets: Float64Array,
  keepGoing: boolean,
  out: Float64Array,
  extra?: Float64Array,
): Float64Array {
  const trial = keepGoing ? ets.find(Number.isFinite) : undefined;
  if (trial !== undefined) tryRow(routine, texts, trial);
  const input = safeFrom(ets, out, extra ?? out);
  callBatch(routine, { name: 'ets', width: 1, input, out, extra }, keepGoing, texts);
  return out;
}

function lookups<Key extends string>(routine: string, key: Key, width: number) {
  return (
    targ: string,
    ets: unknown,
    ref: string,
    abcorr: string,
    obs: string,
    options?: unknown,
  ) => {
    const texts = lookupNames(routine, targ, ref, abcorr, obs);
    const { out, keepGoing } = batchOptions(routine, options);
    const given = ArrayBuffer.isView(out)
      ? { [key]: out }
      : { ...settings<string>(routine, 'options.out', out, [key, 'lts']) };
    const epochs = rows(routine, 'ets', ets, 1);
    const main = output(routine, `options.out.${key}`, given[key], epochs.length * width);
    const lts = output(routine, 'options.out.lts', given.lts, epochs.length);
    if (overlaps(main, lts))
      throw new TypeError(
        `${routine}: expected options.out.${key} and options.out.lts to be separate, but they overlap`,
      );
    overEpochs(routine, texts, epochs, keepGoing, main, lts);
    return { [key]: main, lts } as Record<Key | 'lts', Float64Array>;
  };
}

function transforms(routine: string, width: number): ToolkitBatch['pxform'] {
  return (from, to, ets, options) => {
    const texts = frameNames(routine, from, to);
    const { out, keepGoing } = batchOptions(routine, options);
    const epochs = rows(routine, 'ets', ets, 1);
    return overEpochs(
      routine,
      texts,
      epochs,
      keepGoing,
      output(routine, 'options.out', out, epochs.length * width),
    );
  };
}

/** @internal */
export const toolkitBatch: ToolkitBatch = {
  spkezr: lookups('spkezr', 'states', 6),
  spkpos: lookups('spkpos', 'positions', 3),
  pxform: transforms('pxform', 9),
  sxform: transforms('sxform', 36),
  xfmsta(states, from, to, body, options) {
    const texts = xfmstaNames(from, to, body);
    const { out: given, keepGoing } = batchOptions('xfmsta', options);
    const input = rows('xfmsta', 'states', states, 6);
    const out = output('xfmsta', 'options.out', given, input.length);
    if (keepGoing && input.length > 0)
      checkSharedArguments(() => invokeRow('xfmsta', texts, [1, 0.5, 0.25, 0, 0, 0]));
    callBatch(
      'xfmsta',
      { name: 'states', width: 6, input: safeFrom(input, out), out },
      keepGoing,
      texts,
    );
    return out;
  },
};
