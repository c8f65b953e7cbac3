// Where the Goldstone antenna DSS-14 must point to see Mars, and how fast it must turn.
//
//   node examples/mars-from-dss14.js 2005-01-01T16:00:00Z <kernel files>
//
// It needs a planetary SPK, a text PCK, the stations' SPK, and a binary PCK for the frame ITRF93.
// docs/kernels.md says where to get them.
import {
  azlcpo,
  dpr,
  loadLeapSeconds,
  spkpos,
  toDate,
  toEt,
  withKernels,
} from 'node-cspice/native';

const [time, ...kernels] = process.argv.slice(2);
if (kernels.length === 0) {
  console.error('Usage: node examples/mars-from-dss14.js <time> <kernel files>');
  process.exit(2);
}

loadLeapSeconds();
const et = toEt(time);
const { state, lt } = withKernels(kernels, () => {
  const { position } = spkpos('DSS-14', et, 'ITRF93', 'NONE', 'EARTH');
  // Azimuth clockwise from north, and elevation upwards.
  return azlcpo('ELLIPSOID', 'MARS', et, 'CN+S', false, true, position, 'EARTH', 'ITRF93');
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
