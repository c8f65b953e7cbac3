// A time that is printed as the edge of a coverage can be given back, and is inside it.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import * as spice from 'node-cspice/native';
import { brief, stateTable } from 'node-cspice/trajectories';
import { beforeEach, describe, expect, test } from 'vitest';
import { hasRealKernels, realKernel, runCli, temporaryFolder } from '../support/helpers.js';
import { writeKernels, writeSpk } from '../support/kernels.js';
import { writePointing } from '../support/pointing.js';

const folder = temporaryFolder();
const [, , clock] = writeKernels(folder);
const edgesOf = ({ intervals, gaps }) =>
  [...intervals, ...gaps].flatMap(({ start, stop }) => [start, stop]);

const forEver = writeSpk(path.join(folder, 'ever.bsp'), [
  { body: -9, first: -1e300, last: 1e300, count: 2 },
]);

/** What brief shows for SPKs of these spans. CSPICE's writers refuse an instant, so it is patched in. */
function shownFor(spans) {
  const kernels = spans.map((span) => {
    const bytes = fs.readFileSync(forEver);
    span.forEach((et, i) => bytes.writeDoubleLE(et, 1048 + 8 * i));
    return bytes;
  });
  return brief(kernels).map(({ coverage }) => edgesOf(coverage[0]));
}

beforeEach(() => {
  spice.kclear();
  spice.loadLeapSeconds();
});

test.each([
  ['2020-07-30T12:51:34.0004', '2021-02-18T20:30:00.9996', '34.001', '00.999'],
  ['2020-07-30T12:51:34.25', '2021-02-18T20:30:00', '34.250', '00.000'],
  ['2020-07-30T12:51:34.0001003', '2020-07-30T12:51:34.0007997', '34.000101', '34.000799'],
  ['2020-07-30T12:51:33.9999003', '2020-07-30T12:51:34.0001997', '33.999901', '34.000199'],
  ['2016-12-31T23:59:59.9996', '2017-01-01T00:00:00.0004', '60.000', '00.000'],
])('%s to %s is rounded inwards', (start, stop, ...seconds) => {
  const [edges] = shownFor([[spice.toEt(start), spice.toEt(stop)]]);
  expect(edges.map((edge) => edge.split(':')[2])).toEqual(seconds);
});

test('a span of any length, in any age, is read again inside itself', () => {
  const digits = fc.integer({ min: -(2 ** 31), max: 2 ** 31 }).map((n) => n / 2.1e9);
  const lengths = fc.constantFrom(0, 1e-7, 3e-5, 9e-4, 1.1e-3, 1, 1e7);
  const sizes = fc.constantFrom(1e7, 1e9, 7e10, 5e11);
  const spans = fc
    .sample(fc.tuple(digits, sizes, lengths), { seed: 17, numRuns: 1500 })
    .map(([part, size, length]) => [(part + Math.sign(part || 1) / 10) * size, length])
    .map(([start, length]) => [start, start + length]);
  shownFor(spans).forEach((edges, i) => {
    const [[start, stop], [first, last]] = [spans[i], edges.map((edge) => spice.toEt(edge))];
    expect([start <= first, first <= last, last <= stop], `${spans[i]}`).not.toContain(false);
    expect(Math.max(first - start, stop - last)).toBeLessThan(1.2e-3);
  });
});

test('an instant that no UTC date reaches is given in TDB, or in seconds', () => {
  const [half, tiny, all] = shownFor([
    [0.5, 0.5],
    [1e-20, 1e-20],
    [-1e300, 1e300],
  ]);
  expect(half.map((edge) => spice.toEt(edge))).toEqual([0.5, 0.5]);
  expect([tiny, all]).toEqual([
    ['1e-20 s past J2000', '1e-20 s past J2000'],
    ['the beginning', 'the end'],
  ]);
});

test.each([1e-20, -1 / 3e5, Math.PI / 1000])('states takes the instant %s as shown', (et) => {
  const [[start, stop]] = shownFor([[et, et]]);
  spice.furnsh(writeSpk(path.join(folder, `${et}.bsp`), [{ body: -9 }]));
  const query = { target: '-9', observer: 'SSB', start, stop, step: 1, format: 'jsonl' };
  expect(JSON.parse([...stateTable(query)].join('')).et).toBe(et);
});

test('states takes the edges that brief shows, as text, JSON and a page', () => {
  const file = writeSpk(
    path.join(folder, 'edges.bsp'),
    [
      [6e8 + 0.0003, 6e8 + 900.0007],
      [6e8 + 2000.0007, 6e8 + 3000.0003],
      [6e8 + 4000.0011, 6e8 + 4000.0014],
    ].map(([first, last]) => ({ body: -9, center: 499, first, last, count: 8 })),
  );
  const [{ coverage }] = JSON.parse(runCli(['brief', file, '--json']).stdout);
  const shown = [[], ['--html']].map((flags) => runCli(['brief', file, ...flags]).stdout);
  spice.furnsh(file);
  expect(edgesOf(coverage[0])).toHaveLength(10);
  for (const edge of edgesOf(coverage[0])) {
    expect(spice.spkgps(-9, spice.toEt(edge), 'J2000', 499)).toBeDefined();
    for (const report of shown) expect(report).toContain(edge);
  }
  const { start, stop } = coverage[0].intervals[1];
  const query = `--target=-9 --observer MARS --start ${start} --stop ${stop} --step 100s`;
  expect(runCli(['states', '--kernel', file, ...query.split(' ')]).status).toBe(0);
});

test("a CK's edges are inside it, and an instant that no time reaches has its tick", () => {
  const intervals = Array.from({ length: 200 }, (_, i) => {
    const first = 1.7e11 + 1000.37 * i;
    return [first, first + [0, 0.1, 500.3][i % 3]];
  });
  const file = writePointing(path.join(folder, 'edges.bc'), intervals);
  spice.furnsh([file, clock]);
  const [{ coverage }] = brief([file, clock]);
  const hasPointing = (ticks) => spice.ckgp(-77000, ticks, 0, 'J2000') !== undefined;
  expect(coverage[0].intervals).toHaveLength(200);
  for (const { start, stop, startEt, stopEt, ticks } of coverage[0].intervals) {
    const ets = [spice.toEt(start), spice.toEt(stop), startEt, stopEt];
    if (ticks) expect(ticks[0]).toBe(ticks[1]);
    expect((ticks ?? ets.map((et) => spice.sce2c(-77, et))).map(hasPointing)).not.toContain(false);
  }
});

describe.skipIf(!hasRealKernels)('on real kernels', () => {
  const turn = ({ id }, et) => spice.ckgp(id, spice.sce2c(-82, et), 0, 'J2000');
  const state = ({ id, center }, et) => spice.spkgps(id, et, 'J2000', center.id);
  test.each([
    [['cassini/030201AP_SK_SM546_T45.bsp'], state],
    [['de405s_littleendian.bsp'], state],
    [['kinds/m2020_cruise_od138_v1.bsp'], state],
    [['kinds/spkw19_subtype2_ex.bsp'], state],
    [['archived/ladee_r_13325_14108_sci_v01.bsp'], state],
    [['earth_031228_231229_predict.bpc'], ({ name }, et) => spice.pxform(name, 'J2000', et)],
    [['cassini/04135_04171pc_psiv2.bc', 'cassini/cas00084.tsc'], turn],
  ])('%s answers at every edge', (names, lookUp) => {
    const files = names.map(realKernel);
    spice.furnsh(files);
    for (const each of brief(files)[0].coverage)
      for (const edge of edgesOf(each)) expect(lookUp(each, spice.toEt(edge))).toBeDefined();
  });
});
