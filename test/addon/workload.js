// Makes a given number of mixed calls, and prints how much memory grew after the first fifth.
// The tests run it for leaks, and `npm run memcheck` runs it under valgrind.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { textKernel, writeFile, writeKernels, writeSpk } from '../support/kernels.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cspice-workload-'));
const kernels = writeKernels(folder);
const whole = fs.readFileSync(kernels[0]);
const awkward = [
  writeFile(folder, 'short.bsp', whole.subarray(0, 8 * (whole.readInt32LE(84) - 1))),
  writeFile(folder, `${'deep/'.repeat(60)}k.tk`, '\ufeff\\begindata\r\nA = 1'),
  writeFile(folder, 'all.tm', textKernel("KERNELS_TO_LOAD = ( 'planets.bsp' 'clock.tsc' )")),
];
const broken = writeFile(folder, 'broken.tk', textKernel('A = 1', 'B = x'));
spice.loadLeapSeconds();
kernels.forEach((file) => spice.furnsh(file));

const points = Float64Array.of(1, 2, 3, 0, 0, 1, NaN, 5, 6);
const often = [
  () => spice.drdgeo(1, 0.5, 10, 6378, 0.003),
  () => spice.dlatdr(0, 0, 1),
  () => spice.recpgr('MARS', [1, 2, 3000], 3396, 0.005),
  () => spice.batch.dlatdr(points, { onError: 'nan' }),
  () => spice.batch.reclat(points.slice()),
  () => spice.spkezr('MARS', 1000, 'IAU_EARTH', 'LT+S', 'EARTH'),
  () => spice.spkpos('a name that is long enough to be allocated', 0, 'J2000', 'NONE', 'EARTH'),
  () => spice.batch.sxform('IAU_MARS', 'J2000', points.subarray(0, 2)),
  () => spice.timout(1000, 'YYYY-MM-DD HR:MN:SC.###'),
  () => spice.et2utc(1000, 'no such format', 3),
  () => spice.pcpool('NAMES', ['one', 'two']),
  () => spice.gcpool('NAMES'),
  () => spice.gipool('BODY499_RADII'),
  () => spice.bodvrd('MARS', 'RADII'),
  () => spice.kdata(1, 'ALL'),
  () => spice.sce2s(-77, spice.toEt('2005-01-01T02:00:00+02:00')),
];
const seldom = [
  () => spice.withKernels(awkward, () => spice.spkcov(awkward[0], 499)),
  () => spice.furnsh(broken),
  () => spice.spkobj(kernels[0]),
  () => fs.rmSync(writeSpk(path.join(folder, 'é.bsp'))),
  () =>
    spice.azlcpo('ELLIPSOID', 'MARS', 0, 'CN+S', false, true, [6378, 1, 2], 'EARTH', 'IAU_EARTH'),
];

let [calls, failures] = [0, 0];
function runUntil(total) {
  for (let round = 0; calls < total; round++) {
    // Garbage that piles up would stay in the process's size, and look like a leak.
    if (round % 5000 === 0) globalThis.gc?.();
    for (const call of round % 500 === 0 ? [...often, ...seldom] : often) {
      calls++;
      try {
        call();
      } catch (error) {
        if (!(error instanceof spice.SpiceError || error instanceof RangeError)) throw error;
        failures++;
      }
    }
  }
  globalThis.gc?.();
  return process.memoryUsage.rss();
}

const total = Number(process.argv[2]);
const settled = runUntil(total / 5);
const grownMegabytes = (runUntil(total) - settled) / 1e6;
spice.kclear();
fs.rmSync(folder, { recursive: true });
console.log(JSON.stringify({ calls, failures, grownMegabytes }));
