// NAIF's example for drdgeo: the geodetic state of the Earth as seen from Mars, and back again.
//
//   npm start                       from the state that NAIF prints
//   npm start -- <kernel files>     computes that state too, from de440s.bsp, pck00011.tpc and naif0012.tls
import * as spice from 'node-cspice/native';

function fromKernels(files) {
  // npm runs scripts in the package's folder, and says where the user was.
  process.chdir(process.env.npm_lifecycle_event === 'start' ? process.env.INIT_CWD : '.');
  for (const file of files) spice.furnsh(file);
  const et = spice.str2et('January 1, 2005 TDB');
  // de440s.bsp has only the barycentre of Mars and its moons, which is within a metre of Mars.
  // A corrected state in IAU_MARS would need the planet itself, so the frame is changed afterwards.
  const inertial = spice.spkezr('Earth', et, 'J2000', 'LT+S', 'Mars barycenter').state;
  const state = spice.mxvg(spice.sxform('J2000', 'IAU_MARS', et), inertial);
  return { state, radii: spice.bodvrd('MARS', 'RADII') };
}

const printed = {
  state: [-0.76096183e8, 0.3243638e9, 0.47470484e8, 0.22952075e5, 0.53760111e4, -0.20881149e2],
  radii: [3396.19, 3396.19, 3376.2],
};

function show(title, labels, values) {
  console.log(`\n${title}:`);
  labels.forEach((label, i) =>
    console.log(`  ${label.padEnd(22)} = ${values[i].toExponential(9).padStart(16)}`),
  );
}

function run(files) {
  const { state, radii } = files.length > 0 ? fromKernels(files) : printed;
  const [position, velocity] = [state.slice(0, 3), state.slice(3)];
  const [re, , rp] = radii;
  const f = (re - rp) / re;

  const geodetic = spice.recgeo(position, re, f);
  const rates = spice.mxv(spice.dgeodr(...position, re, f), velocity);
  const positionBack = spice.georec(...geodetic, re, f);
  const velocityBack = spice.mxv(spice.drdgeo(...geodetic, re, f), rates);

  const inDegrees = ([lon, lat, alt]) => [lon * spice.dpr(), lat * spice.dpr(), alt];
  const xyz = ['X (km)', 'Y (km)', 'Z (km)'];
  const xyzRates = ['dX/dt (km/s)', 'dY/dt (km/s)', 'dZ/dt (km/s)'];
  const origin = files.length > 0 ? 'from the kernels' : "from NAIF's printed state";
  console.log(`The Earth from Mars at 2005-01-01 TDB, ${origin}, by ${spice.tkvrsn('TOOLKIT')}`);
  show('Rectangular coordinates', xyz, position);
  show('Rectangular velocity', xyzRates, velocity);
  show(
    'Ellipsoid shape parameters',
    ['Equatorial radius (km)', 'Polar radius (km)', 'Flattening coefficient'],
    [re, rp, f],
  );
  show(
    'Geodetic coordinates',
    ['Longitude (deg)', 'Latitude (deg)', 'Altitude (km)'],
    inDegrees(geodetic),
  );
  show(
    'Geodetic velocity',
    ['d Longitude/dt (deg/s)', 'd Latitude/dt (deg/s)', 'd Altitude/dt (km/s)'],
    inDegrees(rates),
  );
  show('Rectangular coordinates from inverse mapping', xyz, positionBack);
  show('Rectangular velocity from inverse mapping', xyzRates, velocityBack);
}

try {
  run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof spice.SpiceError)) throw error;
  console.error(`${error.routine}: ${error.code} ${error.message}`);
  process.exitCode = 1;
}
