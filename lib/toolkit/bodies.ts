import { callAs } from '../addon/call.js';
import { finite, integer, text } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import type { GeodeticSystem, Rectangular } from '../core/types.js';
import { invoke } from './invoke.js';

/**
 * The NAIF ID of a body's name, in any case, or undefined.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodn2c_c.html
 */
export function bodn2c(name: string): number | undefined {
  return invoke('bodn2c', { name: text }, name);
}

/**
 * The name of a NAIF ID, or undefined.
 * @throws RangeError unless `code` is a 32-bit integer.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodc2n_c.html
 */
export function bodc2n(code: number): string | undefined {
  return invoke('bodc2n', { code: integer }, code);
}

/**
 * As `bodn2c`, but an ID written as text, such as `'499'`, also gives that ID.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bods2c_c.html
 */
export function bods2c(name: string): number | undefined {
  return invoke('bods2c', { name: text }, name);
}

/**
 * Whether the pool has an item, such as `'RADII'`, for the body with this ID.
 * @throws SpiceError `SPICE(EMPTYSTRING)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodfnd_c.html
 */
export function bodfnd(body: number, item: string): boolean {
  return invoke('bodfnd', { body: integer, item: text }, body, item);
}

/**
 * All the numbers of a body's item, in the kernel's units: `bodvrd('MARS', 'RADII')` is in km.
 * @throws SpiceError `SPICE(NOTRANSLATION)` for an unknown body; `SPICE(KERNELVARNOTFOUND)` if no
 * loaded kernel has the item.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodvrd_c.html
 */
export function bodvrd(bodynm: string, item: string): number[] {
  return invoke('bodvrd', { bodynm: text, item: text }, bodynm, item);
}

/**
 * As `bodvrd`, by the body's ID.
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodvcd_c.html
 */
export function bodvcd(bodyid: number, item: string): number[] {
  return invoke('bodvcd', { bodyid: integer, item: text }, bodyid, item);
}

/**
 * The point of a body's ellipsoid, in km, at a planetocentric longitude and latitude in radians.
 * @throws SpiceError `SPICE(KERNELVARNOTFOUND)` if the body's radii are not loaded.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/srfrec_c.html
 */
export function srfrec(body: number, lon: number, lat: number): Rectangular {
  return invoke('srfrec', { body: integer, lon: finite, lat: finite }, body, lon, lat);
}

/**
 * The geodetic system of a body, from its loaded radii, in km.
 * @throws SpiceError `SPICE(NOTSUPPORTED)` for a triaxial body; `SPICE(INVALIDRADIUS)` unless there
 * are three positive radii; and the errors of `bodvrd`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodvrd_c.html
 */
export function spheroid(body: string): GeodeticSystem {
  const radii = callAs<number[]>('spheroid', 'bodvrd', text('spheroid', 'body', body), 'RADII');
  const [re, second, polar] = radii;
  const has = `${body} has the radii ${radii.slice(0, 9).join(', ')}`;
  if (radii.length !== 3 || radii.some((radius) => radius <= 0)) {
    throw new SpiceError(
      'SPICE(INVALIDRADIUS)',
      'spheroid',
      `${has}; it needs three positive ones.`,
    );
  }
  if (re !== second) {
    throw new SpiceError(
      'SPICE(NOTSUPPORTED)',
      'spheroid',
      `${has}. It is triaxial, and geodetic coordinates need two equal equatorial radii.`,
    );
  }
  return { system: 'geodetic', re, f: (re - polar) / re };
}
