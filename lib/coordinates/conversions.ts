import type {
  AzEl,
  Cylindrical,
  Geodetic,
  Latitudinal,
  Numbers,
  RaDec,
  Rectangular,
  Spherical,
} from '../core/types.js';
import { pure } from './pure-bound.js';

/**
 * Converts geodetic coordinates to rectangular ones.
 * @param lon East longitude, in radians.
 * @param lat Latitude of the surface normal, in radians.
 * @param alt Height above the spheroid, in the unit of `re`.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥ 1.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/georec_c.html
 */
export const georec: (lon: number, lat: number, alt: number, re: number, f: number) => Rectangular =
  pure('georec');

/**
 * Converts rectangular coordinates to geodetic ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns `[lon, lat, alt]` of the nearest surface point, with lon in [-π, π] and lat in [-π/2,
 * π/2] radians. On the z-axis, lon is 0.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥ 1.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recgeo_c.html
 */
export const recgeo: (rectan: Numbers, re: number, f: number) => Geodetic = pure('recgeo');

/**
 * Converts latitudinal coordinates to rectangular ones.
 * @param radius Distance from the origin.
 * @param lon East longitude, in radians.
 * @param lat Latitude, in radians.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latrec_c.html
 */
export const latrec: (radius: number, lon: number, lat: number) => Rectangular = pure('latrec');

/**
 * Converts rectangular coordinates to latitudinal ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @returns `[radius, lon, lat]`, with lon in [-π, π] and lat in [-π/2, π/2] radians. On the z-axis,
 * lon is 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/reclat_c.html
 */
export const reclat: (rectan: Numbers) => Latitudinal = pure('reclat');

/**
 * Converts spherical coordinates to rectangular ones.
 * @param radius Distance from the origin.
 * @param colat Angle from +z, in radians.
 * @param lon East longitude, in radians.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphrec_c.html
 */
export const sphrec: (radius: number, colat: number, lon: number) => Rectangular = pure('sphrec');

/**
 * Converts rectangular coordinates to spherical ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @returns `[radius, colat, lon]`, with colat in [0, π] and lon in [-π, π] radians. On the z-axis,
 * lon is 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recsph_c.html
 */
export const recsph: (rectan: Numbers) => Spherical = pure('recsph');

/**
 * Converts cylindrical coordinates to rectangular ones.
 * @param r Distance from the z-axis.
 * @param lon East longitude, in radians.
 * @param z Height above the xy-plane, in the unit of `r`.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cylrec_c.html
 */
export const cylrec: (r: number, lon: number, z: number) => Rectangular = pure('cylrec');

/**
 * Converts rectangular coordinates to cylindrical ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @returns `[r, lon, z]`, with lon in [0, 2π] radians. On the z-axis, lon is 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/reccyl_c.html
 */
export const reccyl: (rectan: Numbers) => Cylindrical = pure('reccyl');

/**
 * Converts right ascension/declination coordinates to rectangular ones.
 * @param range Distance from the origin.
 * @param ra Right ascension, in radians.
 * @param dec Declination, in radians.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/radrec_c.html
 */
export const radrec: (range: number, ra: number, dec: number) => Rectangular = pure('radrec');

/**
 * Converts rectangular coordinates to right ascension/declination ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @returns `[range, ra, dec]`, with ra in [0, 2π] and dec in [-π/2, π/2] radians. On the z-axis, ra
 * is 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recrad_c.html
 */
export const recrad: (rectan: Numbers) => RaDec = pure('recrad');

/**
 * Converts planetographic coordinates to rectangular ones.
 * @param body Name or ID, such as `'MARS'` or `'499'`, which sets the longitude's sense. The native
 * engine needs a PCK loaded, except for the Earth.
 * @param lon Longitude in the body's sense, in radians.
 * @param lat Latitude of the surface normal, in radians.
 * @param alt Height above the spheroid, in the unit of `re`.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥ 1; `SPICE(IDCODENOTFOUND)` for an
 * unknown body; `SPICE(MISSINGDATA)` if its spin is unknown.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/pgrrec_c.html
 */
export const pgrrec: (
  body: string,
  lon: number,
  lat: number,
  alt: number,
  re: number,
  f: number,
) => Rectangular = pure('pgrrec');

/**
 * Converts rectangular coordinates to planetographic ones.
 * @param body Name or ID, such as `'MARS'` or `'499'`, which sets the longitude's sense. The native
 * engine needs a PCK loaded, except for the Earth.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @param re Equatorial radius, in the unit of the other lengths.
 * @param f Flattening, (re - polar radius)/re; negative for a prolate body.
 * @returns `[lon, lat, alt]` of the nearest surface point, with lon in [0, 2π] and lat in [-π/2,
 * π/2] radians. On the z-axis, lon is 0.
 * @throws SpiceError `SPICE(VALUEOUTOFRANGE)` if re ≤ 0 or f ≥ 1; `SPICE(IDCODENOTFOUND)` for an
 * unknown body; `SPICE(MISSINGDATA)` if its spin is unknown.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recpgr_c.html
 */
export const recpgr: (body: string, rectan: Numbers, re: number, f: number) => Geodetic =
  pure('recpgr');

/**
 * Converts azimuth/elevation coordinates to rectangular ones.
 * @param range Distance from the origin.
 * @param az Azimuth from +x, in radians.
 * @param el Elevation from the xy-plane, in radians.
 * @param azccw Whether azimuth grows counter-clockwise about +z.
 * @param elplsz Whether elevation grows towards +z.
 * @returns `[x, y, z]`, in the unit of the lengths given.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/azlrec_c.html
 */
export const azlrec: (
  range: number,
  az: number,
  el: number,
  azccw: boolean,
  elplsz: boolean,
) => Rectangular = pure('azlrec');

/**
 * Converts rectangular coordinates to azimuth/elevation ones.
 * @param rectan The point `[x, y, z]`, in any one unit of length.
 * @param azccw Whether azimuth grows counter-clockwise about +z.
 * @param elplsz Whether elevation grows towards +z.
 * @returns `[range, az, el]`, with az in [0, 2π] and el in [-π/2, π/2] radians. On the z-axis, az
 * is 0.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/recazl_c.html
 */
export const recazl: (rectan: Numbers, azccw: boolean, elplsz: boolean) => AzEl = pure('recazl');

/**
 * Converts cylindrical coordinates to latitudinal ones.
 * @param r Distance from the z-axis.
 * @param lon East longitude, in radians.
 * @param z Height above the xy-plane, in the unit of `r`.
 * @returns `[radius, lon, lat]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cyllat_c.html
 */
export const cyllat: (r: number, lon: number, z: number) => Latitudinal = pure('cyllat');

/**
 * Converts latitudinal coordinates to cylindrical ones.
 * @param radius Distance from the origin.
 * @param lon East longitude, in radians.
 * @param lat Latitude, in radians.
 * @returns `[r, lon, z]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latcyl_c.html
 */
export const latcyl: (radius: number, lon: number, lat: number) => Cylindrical = pure('latcyl');

/**
 * Converts cylindrical coordinates to spherical ones.
 * @param r Distance from the z-axis.
 * @param lon East longitude, in radians.
 * @param z Height above the xy-plane, in the unit of `r`.
 * @returns `[radius, colat, lon]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/cylsph_c.html
 */
export const cylsph: (r: number, lon: number, z: number) => Spherical = pure('cylsph');

/**
 * Converts spherical coordinates to cylindrical ones.
 * @param radius Distance from the origin.
 * @param colat Angle from +z, in radians.
 * @param lon East longitude, in radians.
 * @returns `[r, lon, z]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphcyl_c.html
 */
export const sphcyl: (radius: number, colat: number, lon: number) => Cylindrical = pure('sphcyl');

/**
 * Converts latitudinal coordinates to spherical ones.
 * @param radius Distance from the origin.
 * @param lon East longitude, in radians.
 * @param lat Latitude, in radians.
 * @returns `[radius, colat, lon]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/latsph_c.html
 */
export const latsph: (radius: number, lon: number, lat: number) => Spherical = pure('latsph');

/**
 * Converts spherical coordinates to latitudinal ones.
 * @param radius Distance from the origin.
 * @param colat Angle from +z, in radians.
 * @param lon East longitude, in radians.
 * @returns `[radius, lon, lat]`, with angles in radians. lon is returned as it came.
 * @throws TypeError for a wrong type, RangeError for NaN or infinity.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/sphlat_c.html
 */
export const sphlat: (radius: number, colat: number, lon: number) => Latitudinal = pure('sphlat');
