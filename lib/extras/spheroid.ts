import { callAs } from '../addon/call.js';
import { text } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import type { GeodeticSystem } from '../core/types.js';

/**
 * The geodetic system of a body, from its loaded radii, in km.
 * @throws SpiceError `SPICE(NOTSUPPORTED)` for a triaxial body; `SPICE(INVALIDRADIUS)` unless there
 * are three positive radii; and the errors of `bodvrd`.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/bodvrd_c.html
 */
export function spheroid(body: string): GeodeticSystem {
  const name = text('spheroid', 'body', body);
  const radii = Array.from(callAs<ArrayLike<number>>('spheroid', 'bodvrd', name, 'RADII'));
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
