import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { expect, test } from 'vitest';
import { root } from '../../scripts/support.js';
import { hasRealKernels, realKernel, runScript, temporaryFolder } from '../support/helpers.js';
import { circleState, everySegmentType, segmentArguments, writeSpk } from '../support/kernels.js';
import { compile } from '../support/plain-c.js';

const folder = temporaryFolder();

test.runIf(process.platform === 'linux')("each replaced routine does what NAIF's does", () => {
  const files = [
    writeSpk(path.join(folder, 'written.bsp')),
    ...everySegmentType(folder, 99).slice(0, 3),
  ];
  if (hasRealKernels) files.push(realKernel('de405s_bigendian.bsp'));
  const { status, stdout } = spawnSync(compile('test/plain-c/plumbing.cpp'), files, {
    encoding: 'utf8',
  });
  const objects = path.join(root, 'native/plumbing');
  const defined = fs
    .readdirSync(objects)
    .flatMap((name) => [
      ...fs
        .readFileSync(path.join(objects, name), 'utf8')
        .matchAll(/^(?:extern "C" )?\w+ (s_\w+|\w+_c?)\([^;{]*\{/gm),
    ])
    .map(([, name]) => name);
  expect([status, stdout.trimEnd().split('\n').sort()]).toEqual([0, defined.sort()]);
});

test('a file that is written again is read anew', () => {
  const file = path.join(folder, 'again.bsp');
  for (const radius of [1e8, 2e8, 3e8]) {
    fs.rmSync(file, { force: true });
    writeSpk(file, [{ body: 5, radius }]);
    expect(spice.withKernels(file, () => spice.spkgeo(5, 1e4, 'J2000', 0).state[0])).toBeCloseTo(
      circleState(radius, 1e4)[0],
      5,
    );
  }
  const handle = spice.spkopa(file);
  const free = spice.dafrfr(handle).free;
  spice.dafgda(handle, free - 1, free);
  spice.spkw09(handle, ...segmentArguments({ body: 6 }));
  expect(spice.dafgda(handle, free, free + 5)).toEqual(circleState(1e8, -1e5));
  spice.spkcls(handle);
});

test('a file far larger than the cache is read rightly, in bounded memory', () => {
  const file = path.join(folder, 'large.bsp');
  const count = 2_500_000;
  const handle = spice.spkopn(file, 'large', 0);
  spice.spkw08(
    handle,
    5,
    0,
    'J2000',
    0,
    count - 1,
    's',
    1,
    new Float64Array(6 * count).map((_, i) => i),
    0,
    1,
  );
  spice.spkcls(handle);
  const { stdout } = runScript(`import { batch, furnsh } from 'node-cspice/native';
    furnsh(${JSON.stringify(file)});
    const ets = new Float64Array(120_000).map((_, i) => (i * 700_021) % ${count - 1});
    const out = batch.spkgps(5, ets.map(() => 0), 'J2000', 0);
    const before = process.memoryUsage.rss();
    batch.spkgps(5, ets, 'J2000', 0, { out });
    console.log(JSON.stringify([ets.every((et, i) => out.position[3 * i] === 6 * et), (process.memoryUsage.rss() - before) / 1e6]));`);
  const [isRight, megabytes] = JSON.parse(stdout);
  expect([isRight, megabytes < 45]).toEqual([true, true]);
});
