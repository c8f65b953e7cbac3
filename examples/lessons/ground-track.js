// The ground track of the International Space Station, from a two-line element set.
//   node examples/lessons/ground-track.js [a binary PCK for ITRF93]
import * as spice from 'node-cspice/native';
import { kernelsOr } from './kernels.js';
import { cutAtEdges, draw, steps } from './picture.js';

spice.loadLeapSeconds();
spice.furnsh(await kernelsOr(['earth_latest_high_prec.bpc']));

const { epoch, elems } = spice.getelm(1957, [
  '1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927',
  '2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537',
]);
// TLEs are fitted with the constants of WGS 72, so they must be followed with the same.
const WGS72 = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1];

// SGP4 answers in TEME, which SPICE does not have: the true pole of date, and the mean equinox.
function defineFrame(name, id, settings) {
  const all = {
    NAME: name,
    CLASS: 5,
    CLASS_ID: id,
    CENTER: 399,
    RELATIVE: 'J2000',
    DEF_STYLE: 'PARAMETERIZED',
    ...settings,
  };
  const value = (given) => (typeof given === 'string' ? `'${given}'` : `( ${given} )`);
  const lines = Object.entries(all).map(([key, given]) => `FRAME_${id}_${key} = ${value(given)}`);
  spice.lmpool([`FRAME_${name} = ${id}`, ...lines]);
}
const ofDate = { PREC_MODEL: 'EARTH_IAU_1976', ROTATION_STATE: 'ROTATING' };
const axis = (which, name, frame, vector) => ({
  [`${which}_AXIS`]: name,
  [`${which}_VECTOR_DEF`]: 'CONSTANT',
  [`${which}_FRAME`]: frame,
  [`${which}_SPEC`]: 'RECTANGULAR',
  [`${which}_VECTOR`]: vector,
});
defineFrame('MEAN', 1400001, { ...ofDate, FAMILY: 'MEAN_EQUATOR_AND_EQUINOX_OF_DATE' });
defineFrame('TRUE', 1400002, {
  ...ofDate,
  FAMILY: 'TRUE_EQUATOR_AND_EQUINOX_OF_DATE',
  NUT_MODEL: 'EARTH_IAU_1980',
});
defineFrame('TEME', 1400003, {
  FAMILY: 'TWO-VECTOR',
  ...axis('PRI', 'Z', 'TRUE', [0, 0, 1]),
  ...axis('SEC', 'X', 'MEAN', [1, 0, 0]),
});

// Three orbits, a batch at each step.
const ets = steps(0, 275 * 60, 30).map((seconds) => epoch + seconds);
const positions = spice.batch.evsgp4(ets, WGS72, elems).filter((_, i) => i % 6 < 3);
const earthFixed = spice.batch.mxv(spice.batch.pxform('TEME', 'ITRF93', ets), positions);
const geodetic = spice.batch.recgeo(earthFixed, spice.WGS84.re, spice.WGS84.f);
const track = ets.map((_, i) => [0, 1].map((k) => geodetic[3 * i + k] * spice.dpr()));

for (const i of [0, 60, 550]) {
  const figures = [...track[i], geodetic[3 * i + 2]].map((figure) => figure.toFixed(3));
  console.log(`${spice.et2utc(ets[i], 'ISOC', 3)} lon, lat (deg), alt (km): ${figures.join(' ')}`);
}

draw(
  'ground-track.svg',
  `Three orbits of the ISS from ${spice.et2utc(epoch, 'ISOC', 0)} UTC`,
  ['east longitude (deg)', steps(-180, 180, 30)],
  ['geodetic latitude (deg)', steps(-90, 90, 30)],
  [
    { colour: '#0072b2', width: 2, label: 'ground track', lines: cutAtEdges(track) },
    { colour: '#d55e00', width: 10, label: "the elements' epoch", lines: [[track[0]]] },
  ],
);
