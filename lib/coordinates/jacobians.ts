import type { Matrix3 } from '../core/types.js';
import { pure } from './pure-bound.js';

/**
 * The Jacobian of rectangular coordinates with respect to geodetic ones.
 * @param lon East longitude, in radians.
 * @param lat Latitude of the surface normal, in radians.
 * @param alt Height above the spheroid, in the unit of `re`.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns Nested rows for x, y, z; the first is `[dx/dlon, dx/dlat, dx/dalt]`.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if f ≥ 1; `SPICE(BADRADIUS)` if re ≤ 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdgeo_c.html
 */
export const drdgeo: (lon: number, lat: number, alt: number, re: number, f: number) => Matrix3 =
  pure('drdgeo');

/**
 * The Jacobian of geodetic coordinates with respect to rectangular ones.
 * @param x Any unit of length, the same for all three.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns Nested rows for lon, lat, alt; the first is `[dlon/dx, dlon/dy, dlon/dz]`. Angles are in
 * radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0; `SPICE(VALUEOUTOFRANGE)` if f ≥ 1;
 * `SPICE(BADRADIUS)` if re ≤ 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dgeodr_c.html
 */
export const dgeodr: (x: number, y: number, z: number, re: number, f: number) => Matrix3 =
  pure('dgeodr');

/**
 * The Jacobian of rectangular coordinates with respect to latitudinal ones.
 * @param radius Distance from the origin.
 * @param lon East longitude, in radians.
 * @param lat Latitude, in radians.
 * @returns Nested rows for x, y, z; the first is `[dx/dradius, dx/dlon, dx/dlat]`.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdlat_c.html
 */
export const drdlat: (radius: number, lon: number, lat: number) => Matrix3 = pure('drdlat');

/**
 * The Jacobian of latitudinal coordinates with respect to rectangular ones.
 * @param x Any unit of length, the same for all three.
 * @returns Nested rows for radius, lon, lat; the first is `[dradius/dx, dradius/dy, dradius/dz]`.
 * Angles are in radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dlatdr_c.html
 */
export const dlatdr: (x: number, y: number, z: number) => Matrix3 = pure('dlatdr');

/**
 * The Jacobian of rectangular coordinates with respect to spherical ones.
 * @param radius Distance from the origin.
 * @param colat Angle from +z, in radians.
 * @param lon East longitude, in radians.
 * @returns Nested rows for x, y, z; the first is `[dx/dradius, dx/dcolat, dx/dlon]`.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdsph_c.html
 */
export const drdsph: (radius: number, colat: number, lon: number) => Matrix3 = pure('drdsph');

/**
 * The Jacobian of spherical coordinates with respect to rectangular ones.
 * @param x Any unit of length, the same for all three.
 * @returns Nested rows for radius, colat, lon; the first is `[dradius/dx, dradius/dy, dradius/dz]`.
 * Angles are in radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dsphdr_c.html
 */
export const dsphdr: (x: number, y: number, z: number) => Matrix3 = pure('dsphdr');

/**
 * The Jacobian of rectangular coordinates with respect to cylindrical ones.
 * @param r Distance from the z-axis.
 * @param lon East longitude, in radians.
 * @param z Height above the xy-plane, in the unit of `r`.
 * @returns Nested rows for x, y, z; the first is `[dx/dr, dx/dlon, dx/dz]`.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdcyl_c.html
 */
export const drdcyl: (r: number, lon: number, z: number) => Matrix3 = pure('drdcyl');

/**
 * The Jacobian of cylindrical coordinates with respect to rectangular ones.
 * @param x Any unit of length, the same for all three.
 * @returns Nested rows for r, lon, z; the first is `[dr/dx, dr/dy, dr/dz]`. Angles are in radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dcyldr_c.html
 */
export const dcyldr: (x: number, y: number, z: number) => Matrix3 = pure('dcyldr');

/**
 * The Jacobian of rectangular coordinates with respect to planetographic ones.
 * @param body Name or ID, such as `'MARS'` or `'499'`, which sets the longitude's sense. The native
 * engine needs a PCK loaded, except for the Earth.
 * @param lon Longitude in the body's sense, in radians.
 * @param lat Latitude of the surface normal, in radians.
 * @param alt Height above the spheroid, in the unit of `re`.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns Nested rows for x, y, z; the first is `[dx/dlon, dx/dlat, dx/dalt]`.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥ 1; `SPICE(IDCODENOTFOUND)` for an
 * unknown body; `SPICE(MISSINGDATA)` if its spin is unknown.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdpgr_c.html
 */
export const drdpgr: (
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
) => Matrix3 = pure('drdpgr');

/**
 * The Jacobian of planetographic coordinates with respect to rectangular ones.
 * @param body Name or ID, such as `'MARS'` or `'499'`, which sets the longitude's sense. The native
 * engine needs a PCK loaded, except for the Earth.
 * @param x Any unit of length, the same for all three.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns Nested rows for lon, lat, alt; the first is `[dlon/dx, dlon/dy, dlon/dz]`. Angles are in
 * radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0; `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥
 * 1; `SPICE(IDCODENOTFOUND)` for an unknown body; `SPICE(MISSINGDATA)` if its spin is unknown.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dpgrdr_c.html
 */
export const dpgrdr: (
  body: string,
  x: number,
  y: number,
  z: number,
  re: number,
  f: number,
) => Matrix3 = pure('dpgrdr');

/**
 * The Jacobian of rectangular coordinates with respect to azimuth/elevation ones.
 * @param range Distance from the origin.
 * @param az Azimuth from +x, in radians.
 * @param el Elevation from the xy-plane, in radians.
 * @param azccw Whether azimuth grows counter-clockwise about +z.
 * @param elplsz Whether elevation grows towards +z.
 * @returns Nested rows for x, y, z; the first is `[dx/drange, dx/daz, dx/del]`.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if range < 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/drdazl_c.html
 */
export const drdazl: (
  range: number,
  az: number,
  el: number,
  azccw: boolean,
  elplsz: boolean,
) => Matrix3 = pure('drdazl');

/**
 * The Jacobian of azimuth/elevation coordinates with respect to rectangular ones.
 * @param x Any unit of length, the same for all three.
 * @param azccw Whether azimuth grows counter-clockwise about +z.
 * @param elplsz Whether elevation grows towards +z.
 * @returns Nested rows for range, az, el; the first is `[drange/dx, drange/dy, drange/dz]`. Angles
 * are in radians.
 * @throws SpiceError `SPICE(POINTONZAXIS)` if x = y = 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/dazldr_c.html
 */
export const dazldr: (x: number, y: number, z: number, azccw: boolean, elplsz: boolean) => Matrix3 =
  pure('dazldr');
