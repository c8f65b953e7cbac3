import type { GeodeticSystem } from '../core/types.js';

/** Geodetic coordinates on the WGS 84 ellipsoid, in km. */
export const WGS84: GeodeticSystem = /* @__PURE__ */ Object.freeze({
  system: 'geodetic',
  re: 6378.137,
  f: 1 / 298.257223563,
});

/** Geodetic coordinates on the GRS 80 ellipsoid, in km. */
export const GRS80: GeodeticSystem = /* @__PURE__ */ Object.freeze({
  system: 'geodetic',
  re: 6378.137,
  f: 1 / 298.257222101,
});
