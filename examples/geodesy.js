// The npm package geodesy, behind SPICE's signatures. It works in degrees.
//
//   node-cspice validate recgeo --module examples/geodesy.js
import LatLon, { Cartesian } from 'geodesy/latlon-ellipsoidal.js';

const DEGREE = Math.PI / 180;
const ellipsoid = (re, f) => ({ a: re, b: re * (1 - f), f });

export function georec(lon, lat, alt, re, f) {
  const point = new LatLon(lat / DEGREE, lon / DEGREE, alt);
  point.datum = { ellipsoid: ellipsoid(re, f) };
  const { x, y, z } = point.toCartesian();
  return [x, y, z];
}

export function recgeo([x, y, z], re, f) {
  const { lon, lat, height } = new Cartesian(x, y, z).toLatLon(ellipsoid(re, f));
  return [lon * DEGREE, lat * DEGREE, height];
}
