// Turns an orbit determination's covariance into longitude, latitude and altitude uncertainties.
//
//   node examples/covariance.js
import { convertCovariance, convertState, dpr, WGS84 } from 'node-cspice';

// An invented low orbit in an Earth-fixed frame, in km and km/s.
const state = [4127.3, -2915.8, 4702.6, -2.816, 4.633, 5.344];
const sigmas = [0.031, 0.048, 0.057, 4.1e-5, 3.3e-5, 3.9e-5];
const correlations = [
  [1, -0.52, -0.47, 0.21, -0.12, 0.18],
  [-0.52, 1, 0.63, -0.35, 0.24, -0.31],
  [-0.47, 0.63, 1, -0.38, 0.27, -0.42],
  [0.21, -0.35, -0.38, 1, -0.19, 0.26],
  [-0.12, 0.24, 0.27, -0.19, 1, -0.11],
  [0.18, -0.31, -0.42, 0.26, -0.11, 1],
];
const covariance = correlations.map((row, i) => row.map((rho, j) => rho * sigmas[i] * sigmas[j]));

const geodetic = convertState(state, 'rectangular', WGS84);
const mapped = convertCovariance(covariance, state, 'rectangular', WGS84);

const rows = [
  ['longitude', 'deg', dpr()],
  ['latitude', 'deg', dpr()],
  ['altitude', 'km', 1],
  ['longitude rate', 'deg/s', dpr()],
  ['latitude rate', 'deg/s', dpr()],
  ['altitude rate', 'km/s', 1],
];
rows.forEach(([name, unit, scale], i) => {
  const [value, sigma] = [geodetic[i] * scale, Math.sqrt(mapped[i][i]) * scale];
  console.log(
    `${name.padEnd(15)}${value.toFixed(7).padStart(13)} ± ${sigma.toExponential(3)} ${unit}`,
  );
});
