// Where the Goldstone antenna DSS-14 must point to see Mars, and how fast it must turn.
//
//   node examples/mars-from-dss14.js 2005-01-01T16:00:00Z [kernel files]
//
// It needs a planetary SPK, a text PCK, the stations' SPK, and a binary PCK for the frame ITRF93.
// Without kernel files, it downloads these from NAIF on the first run.
import {
  azlcpo,
  dpr,
  fetchKernels,
  loadLeapSeconds,
  spkpos,
  toDate,
  toEt,
  withKernels,
} from 'node-cspice/native';

const USUAL = [
  'de440s.bsp',
  'pck00011.tpc',
  'earthstns_itrf93_050714.bsp',
  'earth_latest_high_prec.bpc',
];
// de440s.bsp has the barycentre of Mars and its moons, which is within a metre of the planet's centre.
const MARS = 'MARS BARYCENTER';

const [time, ...given] = process.argv.slice(2);
if (time === undefined) {
  console.error('Usage: node examples/mars-from-dss14.js <time> [kernel files]');
  process.exit(2);
}

const kernels = given.length > 0 ? given : await fetchKernels(USUAL);
loadLeapSeconds();
const et = toEt(time);
const { state, lt } = withKernels(kernels, () => {
  const { position } = spkpos('DSS-14', et, 'ITRF93', 'NONE', 'EARTH');
  // Azimuth clockwise from north, and elevation upwards.
  return azlcpo('ELLIPSOID', MARS, et, 'CN+S', false, true, position, 'EARTH', 'ITRF93');
});

const [range, az, el, rangeRate, azRate, elRate] = state;
console.log(`Mars from DSS-14 at ${toDate(et).toISOString()}, without refraction
  azimuth (deg)          = ${az * dpr()}
  elevation (deg)        = ${el * dpr()}
  range (km)             = ${range}
  azimuth rate (deg/s)   = ${azRate * dpr()}
  elevation rate (deg/s) = ${elRate * dpr()}
  range rate (km/s)      = ${rangeRate}
  light time (s)         = ${lt}`);
