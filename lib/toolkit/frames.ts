import { finite, integer, text, vector } from '../core/arguments.js';
import { OUTPUT } from '../core/engine.js';
import { matrix3, matrix6, vector6 } from '../core/results.js';
import type { Matrix3, Matrix6, Numbers, Vector6 } from '../core/types.js';
import { invoke, invokeRow } from './invoke.js';

/** The systems that `xfmsta` knows, in any case. */
export type XfmstaSystem =
  | 'RECTANGULAR'
  | 'CYLINDRICAL'
  | 'LATITUDINAL'
  | 'SPHERICAL'
  | 'GEODETIC'
  | 'PLANETOGRAPHIC'
  | (string & {});

/** @internal */
export const frameNames = (routine: string, from: unknown, to: unknown): string[] => [
  text(routine, 'from', from),
  text(routine, 'to', to),
];

/** @internal */
export const xfmstaNames = (from: unknown, to: unknown, body: unknown): string[] => [
  ...frameNames('xfmsta', from, to),
  text('xfmsta', 'body', body),
];

/**
 * The rotation, as nested rows, that takes a vector from one frame to another at `et` (TDB seconds
 * past J2000): `mxv(pxform(from, to, et), vector)`.
 * @throws SpiceError `SPICE(UNKNOWNFRAME)`; `SPICE(FRAMEDATANOTFOUND)` or `SPICE(NOFRAMECONNECT)` if a kernel is missing.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pxform_c.html
 */
export function pxform(from: string, to: string, et: number): Matrix3 {
  return matrix3(
    invokeRow('pxform', frameNames('pxform', from, to), [finite('pxform', 'et', et)]),
    OUTPUT,
  );
}

/**
 * The 6×6 matrix, as nested rows, that takes a state from one frame to another at `et` (TDB seconds
 * past J2000). Rates are per second.
 * @throws SpiceError as `pxform` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sxform_c.html
 */
export function sxform(from: string, to: string, et: number): Matrix6 {
  return matrix6(
    invokeRow('sxform', frameNames('sxform', from, to), [finite('sxform', 'et', et)]),
    OUTPUT,
  );
}

/**
 * The rotation, as nested rows, from one frame at `etfrom` to another at `etto` (TDB seconds past J2000).
 * @throws SpiceError as `pxform` does.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pxfrm2_c.html
 */
export function pxfrm2(from: string, to: string, etfrom: number, etto: number): Matrix3 {
  const names = frameNames('pxfrm2', from, to);
  return matrix3(
    invokeRow('pxfrm2', names, [
      finite('pxfrm2', 'etfrom', etfrom),
      finite('pxfrm2', 'etto', etto),
    ]),
    OUTPUT,
  );
}

/**
 * The ID of a frame's name, or undefined.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/namfrm_c.html
 */
export function namfrm(frname: string): number | undefined {
  return invoke('namfrm', { frname: text }, frname);
}

/**
 * The name of a frame's ID, or undefined.
 * @throws RangeError unless `frcode` is a 32-bit integer.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/frmnam_c.html
 */
export function frmnam(frcode: number): string | undefined {
  return invoke('frmnam', { frcode: integer }, frcode);
}

/**
 * CSPICE's conversion of a state between coordinate systems, in radians, km and seconds. On the
 * negative z-axis **its rate of radius or altitude has the wrong sign**; `convertState` has the true one.
 * @param body Whose loaded radii define the geodetic and planetographic systems; others ignore it.
 * @throws SpiceError `SPICE(INVALIDSTATE)` for a velocity across the z-axis at a point on it;
 * `SPICE(COORDSYSNOTREC)`; `SPICE(IDCODENOTFOUND)`; `SPICE(NOTSUPPORTED)` for a triaxial body.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html
 */
export function xfmsta(
  state: Numbers,
  from: XfmstaSystem,
  to: XfmstaSystem,
  body: string,
): Vector6 {
  const input = vector('xfmsta', 'state', state, 6);
  return vector6(invokeRow('xfmsta', xfmstaNames(from, to, body), input), OUTPUT);
}
