import { text } from '../core/arguments.js';
import { SpiceError } from '../core/errors.js';
import type { GeodeticSystem } from '../core/types.js';

/** `spheroid`, over an engine's `bodvrd(body, 'RADII')`. */
export function spheroidOf(
  radiiOf: (body: string) => ArrayLike<number>,
  body: string,
): GeodeticSystem {
  const name = text('spheroid', 'body', body);
  const radii = Array.from(radiiOf(name));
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
