// Looking into SPK files, and writing them.
import fs from 'node:fs';
import path from 'node:path';
import { call } from '../addon/call.js';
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
import { checkKernelOfType, usableIds } from '../kernels/check.js';
import { filePath, type KernelSource } from '../kernels/source.js';
import { invoke } from './invoke.js';

/**
 * The IDs of all the bodies in an SPK file, in ascending order. The file need not be loaded.
 * @throws SpiceError as `furnsh` does; `SPICE(INVALIDFILETYPE)` for another kind of kernel.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkobj_c.html
 */
export function spkobj(spkfnm: KernelSource): number[] {
  return usableIds(call('spkobj', checkKernelOfType('spkobj', 'spkfnm', spkfnm, 'SPK')));
}

/**
 * When an SPK file covers a body, as a SPICE window: `[start, stop, start, stop, …]` in TDB seconds
 * past J2000, ascending, and empty if never. The file need not be loaded.
 * @throws SpiceError as `spkobj` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkcov_c.html
 */
export function spkcov(spkfnm: KernelSource, idcode: number): number[] {
  const body = integer('spkcov', 'idcode', idcode);
  return call('spkcov', checkKernelOfType('spkcov', 'spkfnm', spkfnm, 'SPK'), body);
}

/**
 * Creates an SPK file and returns its handle, for `spkw09` and `spkcls`.
 * @param ifname The file's internal name, up to 60 bytes.
 * @param ncomch How many characters to reserve for comments.
 * @throws SpiceError `SPICE(FILEOPENFAIL)` if the file exists or cannot be made.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/spkopn_c.html
 */
export function spkopn(fname: string | URL, ifname: string, ncomch: number): number {
  const file = filePath('spkopn', 'fname', fname);
  if (file === '') throw new SpiceError('SPICE(EMPTYSTRING)', 'spkopn', 'The file name is empty.');
  if (file.endsWith(' '))
    throw outOfRange('spkopn', 'fname', 'a name without a final space, which CSPICE drops', file);
  const rest = [
    shortText('spkopn', 'ifname', ifname, 60),
    integer('spkopn', 'ncomch', ncomch, 0, 1e8),
  ];
  if (fs.existsSync(file)) {
    const message = `Cannot create "${file}": it already exists. Delete it, or choose another name.`;
    throw new SpiceError('SPICE(FILEOPENFAIL)', 'spkopn', message);
  }
  return call('spkopn', path.resolve(file), ...rest);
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
