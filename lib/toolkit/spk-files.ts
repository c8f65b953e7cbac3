// Looking into SPK files, and writing them.
import path from 'node:path';
import { call } from '../addon/call.js';
import { requireAddon } from '../addon/load.js';
import {
  finite,
  integer,
  list,
  matrix,
  outOfRange,
  shortText,
  text,
  vector,
} from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import type { Numbers } from '../core/types.js';
import { checkKernel } from './files/plan.js';
import { naming, Refusal } from './files/refusal.js';
import { invoke } from './invoke.js';

/** The addon's arguments for an SPK that has passed the checks of `furnsh`. */
function checkedSpk(
  routine: string,
  file: unknown,
): [path: string, pad: boolean, segments: number] {
  const name = text(routine, 'spkfnm', file);
  requireAddon(routine);
  return naming(routine, `"${name}"`, () => {
    const kernel = checkKernel(name);
    if (kernel.type === 'SPK') return [kernel.path, kernel.repaired, kernel.segments];
    throw new Refusal('SPICE(INVALIDFILETYPE)', `it is a ${kernel.type} kernel, not an SPK.`);
  });
}

/**
 * The IDs of all the bodies in an SPK file, in ascending order. The file need not be loaded.
 * @throws SpiceError as `furnsh` does; `SPICE(INVALIDFILETYPE)` for another kind of kernel.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkobj_c.html
 */
export function spkobj(spkfnm: string): number[] {
  return call('spkobj', ...checkedSpk('spkobj', spkfnm));
}

/**
 * When an SPK file covers a body, as a SPICE window: `[start, stop, start, stop, …]` in TDB seconds
 * past J2000, ascending, and empty if never. The file need not be loaded.
 * @throws SpiceError as `spkobj` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkcov_c.html
 */
export function spkcov(spkfnm: string, idcode: number): number[] {
  const body = integer('spkcov', 'idcode', idcode);
  return call('spkcov', ...checkedSpk('spkcov', spkfnm), body);
}

/**
 * Creates an SPK file and returns its handle, for `spkw09` and `spkcls`.
 * @param ifname The file's internal name, up to 60 bytes.
 * @param ncomch How many characters to reserve for comments.
 * @throws SpiceError `SPICE(FILEOPENFAIL)` if the file exists or cannot be made.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkopn_c.html
 */
export function spkopn(fname: string, ifname: string, ncomch: number): number {
  if (text('spkopn', 'fname', fname) === '')
    throw new SpiceError('SPICE(EMPTYSTRING)', 'spkopn', 'The file name is empty.');
  if (fname.endsWith(' '))
    throw outOfRange('spkopn', 'fname', 'a name without a final space, which CSPICE drops', fname);
  const rest = [
    shortText('spkopn', 'ifname', ifname, 60),
    integer('spkopn', 'ncomch', ncomch, 0, 1e8),
  ];
  return call('spkopn', path.resolve(path.dirname(fname)), path.basename(fname), ...rest);
}

/**
 * Writes a type 9 segment: states at uneven epochs, read back by Lagrange interpolation.
 * @param first The start of the segment's coverage; like `last` and `epochs`, in TDB seconds past J2000.
 * @param segid The segment's name, up to 40 characters.
 * @param degree Of the polynomials, from 1 to 27.
 * @param states One row of six numbers (km, km/s) for each epoch: nested, or flat.
 * @throws SpiceError `SPICE(NOSUCHHANDLE)`, `SPICE(TIMESOUTOFORDER)`, `SPICE(BADDESCRTIMES)`,
 * `SPICE(TOOFEWSTATES)`, `SPICE(INVALIDDEGREE)`, `SPICE(INVALIDREFFRAME)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkw09_c.html
 */
export function spkw09(
  handle: number,
  body: number,
  center: number,
  frame: string,
  first: number,
  last: number,
  segid: string,
  degree: number,
  states: readonly Numbers[] | Numbers,
  epochs: Numbers,
): void {
  const count = list('spkw09', 'epochs', epochs).length;
  const stateRows = (routine: string, name: string): Float64Array =>
    typeof list(routine, name, states, undefined, 'states')[0] === 'number'
      ? vector(routine, name, states, 6 * count)
      : matrix(routine, name, states, count, 6);
  const checks = {
    handle: integer,
    body: integer,
    center: integer,
    frame: text,
    first: finite,
    last: finite,
    segid: text,
    degree: integer,
    states: stateRows,
    epochs: vector,
  };
  invoke('spkw09', checks, handle, body, center, frame, first, last, segid, degree, states, epochs);
}

/**
 * Finishes and closes a file from `spkopn`.
 * @throws SpiceError `SPICE(NOSUCHHANDLE)`; `SPICE(NOSEGMENTSFOUND)`, after which it stays open.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkcls_c.html
 */
export function spkcls(handle: number): void {
  invoke('spkcls', { handle: integer }, handle);
}
