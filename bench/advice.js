// What an error costs when it comes with advice. Run it by itself: node bench/advice.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { everySegmentType, textKernel, writeKernels, writeSpk } from '../test/support/kernels.js';
import { cameraFrames, writePointing } from '../test/support/pointing.js';
import { sideBySide } from './timing.js';

const [ROUNDS, THROWS] = [15, 500];
const INTERVALS = 62_000;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cspice-advice-'));
const intervals = Array.from({ length: INTERVALS }, (_, i) => [1e4 * i, 1e4 * i + 5000]);
const ck = writePointing(path.join(folder, 'gaps.bc'), intervals, { instrument: -1001 });
const spk = writeSpk(
  path.join(folder, 'gaps.bsp'),
  intervals.slice(0, 1000).map(([first, last]) => ({ body: -9, first, last, count: 2 })),
);
const constants = Array.from({ length: 500 }, (_, i) => `BODY${1000 + i}_PM = ( 0 1 0 )`);
spice.loadLeapSeconds();
spice.furnsh([
  ...[ck, spk, writeKernels(folder)[2], everySegmentType(folder, 20)[2]],
  ...[cameraFrames(-1001), Buffer.from(textKernel(...constants))],
]);

const gaps = spice.batch.sct2e(
  -77,
  Float64Array.from(intervals, ([, last]) => last + 1000),
);
let gap = 0;
const cases = [
  ['An error without advice', 'ZEROVECTOR', () => spice.nvc2pl([0, 0, 0], 1)],
  ['A gap of a CK', 'has a gap', () => spice.pxform('J2000', 'CAMERA1001', gaps[31_000])],
  [
    'Each time another gap',
    'has a gap',
    () => spice.pxform('J2000', 'CAMERA1001', gaps[(gap += 7)]),
  ],
  ['A gap among 1,000 SPK segments', 'nearest', () => spice.spkgeo(-9, 5_006_000, 'J2000', 0)],
  ['Outside a binary PCK', 'nearest', () => spice.pxform('J2000', 'ITRF93', 1e6)],
  ['A body that no text PCK has', 'not for', () => spice.pxform('J2000', 'IAU_MARS', 0)],
];

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('It should have thrown');
}

/** Microseconds of the processor's time, which other programs do not add to. */
function cpuTime(run) {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

const firsts = cases.map(([name, expected, call]) => {
  let error;
  const time = cpuTime(() => (error = thrownBy(call)));
  if (!`${error.code} ${error.message}`.includes(expected)) throw new Error(`${name}: ${error}`);
  return time;
});
const results = sideBySide(
  ROUNDS,
  cases.map(([name, , call]) => {
    const throwMany = () => {
      for (let i = 0; i < THROWS; i++) thrownBy(call);
    };
    return { name, contenders: { later: () => cpuTime(throwMany) / THROWS } };
  }),
);

console.log(`The CK has ${(fs.statSync(ck).size / 1e6).toFixed(1)} MB.`);
console.table(
  results.map(({ name, later }, i) => ({
    case: name,
    'first (µs)': Math.round(firsts[i]),
    'later (µs)': Math.round(later),
    'times an error without advice': Number((later / results[0].later).toFixed(1)),
  })),
);
spice.kclear();
fs.rmSync(folder, { recursive: true });
