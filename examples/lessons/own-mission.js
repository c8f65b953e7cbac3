// Writes a trajectory and an attitude history, loads them, and looks through the camera.
//   node examples/lessons/own-mission.js
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as spice from 'node-cspice/native';
import { draw, steps } from './picture.js';

const [PROBE, BUS, CAMERA] = [-999, -999000, -999100];
const folder = mkdtempSync(join(tmpdir(), 'mission-'));
const [spk, ck] = ['orbit.bsp', 'attitude.bc'].map((name) => join(folder, name));

// A round Mars; a clock that ticks each millisecond from J2000; a frame that CKs give; a camera.
const definitions = `\\begindata
BODY499_RADII = ( 3390 3390 3390 )
BODY499_POLE_RA = 317.681
BODY499_POLE_DEC = 52.887
BODY499_PM = ( 176.63 350.892 )
SCLK_DATA_TYPE_999 = 1
SCLK01_N_FIELDS_999 = 2
SCLK01_MODULI_999 = ( 1e9 1000 )
SCLK01_OFFSETS_999 = ( 0 0 )
SCLK01_OUTPUT_DELIM_999 = 1
SCLK01_COEFFICIENTS_999 = ( 0 0 1 )
SCLK_PARTITION_START_999 = 0
SCLK_PARTITION_END_999 = 1e12
FRAME_BUS = ${BUS}
FRAME_${BUS}_NAME = 'BUS'
FRAME_${BUS}_CLASS = 3
FRAME_${BUS}_CLASS_ID = ${BUS}
FRAME_${BUS}_CENTER = ${PROBE}
INS${CAMERA}_FOV_FRAME = 'BUS'
INS${CAMERA}_FOV_SHAPE = 'RECTANGLE'
INS${CAMERA}_BORESIGHT = ( 0 0 1 )
INS${CAMERA}_FOV_BOUNDARY_CORNERS = ( 0.2 0.3 1, -0.2 0.3 1, -0.2 -0.3 1, 0.2 -0.3 1 )`;
spice.furnsh(Buffer.from(definitions));

// Half an orbit, a state each minute. Hermite interpolation uses the velocities too.
const ets = steps(0, 3600, 60);
const states = ets.map((et) => spice.conics([3900, 0, 0.9, 2.9, 0, 0, 0, 42828.4], et));
let handle = spice.spkopn(spk, 'orbit', 0);
spice.spkw13(handle, PROBE, 499, 'MARSIAU', 0, 3600, 'half an orbit', 7, states, ets);
// sincpt traces each body to the barycentre of the solar system. Here Mars stands still in it.
const still = [2e8, 0, 0, 0, 0, 0];
spice.spkw09(handle, 499, 0, 'J2000', 0, 3600, 'Mars', 1, [still, still], [0, 3600]);
spice.spkcls(handle);

// The bus has z to the nadir and x ahead, and rocks about x. A CK holds frame-to-bus quaternions.
const tilt = (et) => 25 * spice.rpd() * Math.sin((spice.twopi() * et) / 1920);
const quaternions = states.map((state, i) => {
  const nadir = spice.twovec(spice.vminus(state.slice(0, 3)), 3, state.slice(3), 1);
  return spice.m2q(spice.rotmat(nadir, tilt(ets[i]), 1));
});
const ticks = spice.batch.sce2c(PROBE, ets);
handle = spice.ckopn(ck, 'attitude', 0);
spice.ckw03(handle, 0, ticks.at(-1), BUS, 'MARSIAU', false, 'rocking', ticks, quaternions, [], [0]);
spice.ckcls(handle);

// From here on, it is a mission like any other.
spice.furnsh([spk, ck]);
const { frame, bsight, bounds } = spice.getfov(CAMERA);
const view = (et) => ['MARS', et, 'IAU_MARS', 'NONE', `${PROBE}`];
const seen = (et, ray) => spice.sincpt('ELLIPSOID', ...view(et), frame, ray).spoint;
const below = (et) => spice.subpnt('INTERCEPT/ELLIPSOID', ...view(et)).spoint;
const onMap = (point) =>
  spice
    .reclat(point)
    .slice(1)
    .map((angle) => angle * spice.dpr());
for (const et of steps(0, 720, 240)) {
  const angles = [tilt(et), spice.vsep(seen(et, bsight), below(et))];
  console.log(
    `tilt, and boresight from the track (deg): ${angles.map((angle) => (angle * spice.dpr()).toFixed(5)).join(' ')}`,
  );
}

const outline = (et) => [...bounds, bounds[0]].map((corner) => onMap(seen(et, corner)));
draw(
  'own-mission.svg',
  'What the camera sees of Mars, every 90 seconds',
  ['east longitude (deg)', steps(-30, 180, 30)],
  ['latitude (deg)', steps(-15, 75, 15)],
  [
    {
      colour: '#8a8f98',
      width: 1.5,
      label: 'ground track',
      lines: [ets.map((et) => onMap(below(et)))],
    },
    { colour: '#d55e00', width: 1.5, label: 'footprints', lines: steps(0, 3600, 90).map(outline) },
  ],
);
spice.kclear();
rmSync(folder, { recursive: true });
