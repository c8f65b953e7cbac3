import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import * as spice from 'node-cspice/native';
import { beforeEach, expect, test } from 'vitest';
import { addon } from '../../dist/addon/load.js';
import { ROUTINE_NAMES } from '../../dist/core/routines.js';
import { nodeHost } from '../../dist/files/host.js';
import { checkKernel } from '../../dist/kernels/check.js';
import { argumentsOf } from '../../dist/validate/coordinates/case.js';
import { endsInAnswerOrClearError, Extremes } from '../support/extremes.js';
import { runNode, temporaryFolder, thrownBy } from '../support/helpers.js';
import { CIRCLE_OF_FRAMES, writeFile, writeKernels, writeSpk } from '../support/kernels.js';

const folder = temporaryFolder();
const kernels = writeKernels(folder);

const probe = () => [
  spice.spkezr('MARS', 1000, 'IAU_EARTH', 'LT+S', 'EARTH'),
  spice.timout(spice.str2et('2005 JAN 2 03:04:05.6'), 'Weekday YYYY-DOY HR:MN:SC.## ::RND'),
  spice.sce2s(-77, 1000),
  spice.gdpool('MINE'),
];
let healthy;

beforeEach(() => {
  spice.kclear();
  spice.loadLeapSeconds();
  kernels.forEach((file) => spice.furnsh(file));
  spice.pdpool('MINE', [1]);
  healthy ??= probe();
});

function expectContained(call, cause) {
  const error = thrownBy(call);
  expect(error.code).toBe('SPICE(TOOLKITFAULT)');
  expect(error.message).toMatch(cause);
  expect(error.message).toContain(
    'CSPICE was reset, and the loaded kernels and assigned variables were loaded again.',
  );
  expect(probe()).toEqual(healthy);
  return error;
}

test('a failed subscript check, which aborts plain CSPICE, is an error', () => {
  // furnsh would refuse this file, so it goes straight to the addon.
  const file = writeSpk(path.join(folder, 'changes.bsp'), [{ body: 7 }]);
  const unchecked = [[checkKernel(nodeHost, { name: file })]];
  const bytes = fs.readFileSync(file);
  bytes.writeDoubleLE(1e6, 1024 + 16);
  fs.writeFileSync(file, bytes);
  const error = thrownBy(
    () => (addon.functions.furnsh(unchecked, false), spice.spkgeo(7, 0, 'J2000', 0)),
  );
  expect(error).toMatchObject({
    code: 'SPICE(TOOLKITFAULT)',
    message: expect.stringMatching(/outside the array.*was reset/),
  });
  spice.unload(file);
  expect(probe()).toEqual(healthy);
});

test('bodies that orbit each other in a circle do not hang', () => {
  spice.furnsh(
    writeSpk(path.join(folder, 'circle.bsp'), [
      { body: 1, center: 2 },
      { body: 2, center: 1 },
    ]),
  );
  expectContained(() => spice.spkgeo(1, 0, 'J2000', 399), /endless loop/);
  expect(
    expectContained(
      () => spice.batch.spkpos('1', Float64Array.of(0, 1), 'J2000', 'NONE', '399'),
      /endless loop/,
    ).index,
  ).toBe(0);
});

test('frames that are defined on each other do not hang', () => {
  spice.furnsh(writeFile(folder, 'circle.tf', CIRCLE_OF_FRAMES));
  expectContained(() => spice.pxform('A', 'J2000', 0), /endless loop/);
});

// test/routines/ does the same for the described routines.
test.each([
  ['toEt', '2005-01-01T02:00:00+02:00'],
  ['toDate', 0],
  ['spheroid', 'MARS'],
  ['ktotal', 'ALL'],
  ['kdata', 0, 'ALL'],
  ['kinfo', 'k.bsp'],
  ['furnsh', 'k.bsp'],
  ['unload', 'k.bsp'],
])('%s survives extreme arguments, and leaves CSPICE sound', (routine, ...args) => {
  const random = new Extremes(13, routine);
  for (let run = 0; run < 400; run++) {
    const spoilt = args.map((arg) => random.insteadOf(arg, routine === 'kdata'));
    endsInAnswerOrClearError(() => spice[routine](...spoilt));
  }
  expect(probe()).toEqual(healthy);
});

const anyNumber = fc.oneof(fc.double(), fc.constantFrom(0, 1000, -1e17, 1e300));
const numbers = (length) => fc.array(anyNumber, { minLength: length, maxLength: length });

test.each(ROUTINE_NAMES)('%s survives extreme numbers', (routine) => {
  const each = fc.record({
    point: numbers(3),
    re: anyNumber.map(Math.abs),
    f: anyNumber.map((f) => 0.9 - Math.abs(f)),
    body: fc.constant('MARS'),
    azccw: fc.boolean(),
    elplsz: fc.boolean(),
  });
  fc.assert(
    fc.property(each, (values) =>
      endsInAnswerOrClearError(() => spice[routine](...argumentsOf(routine, values))),
    ),
    { seed: 14, numRuns: 300 },
  );
  expect(probe()).toEqual(healthy);
});

test('the addon checks lengths and types itself', () => {
  const { functions, slots } = addon;
  const { batch } = functions;
  const detached = new Float64Array(9);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const [three, nine] = [Float64Array.of(1, 2, 3), new Float64Array(9)];
  const names = ['MARS', 'J2000', 'NONE', 'SUN'];
  const withSlots = (numbers, name, ...args) => (slots.set(numbers), functions[name](...args));
  const calls = [
    () => batch.dlatdr(1, [three], [three]),
    () => batch.dlatdr(1, [three], [detached]),
    () => batch.dlatdr(1, [three], [new Float32Array(9)]),
    () => batch.dlatdr(1, [new Float64Array(4)], [nine]),
    () => batch.dlatdr(2, [three], [nine]),
    () => batch.dlatdr(),
    () => batch.spkpos(3, [three], [nine, new Float64Array(2)], undefined, undefined, ...names),
    () => withSlots([4], 'vaddg', three, three),
    () => withSlots([1, 1, 0, 0, 1, 1, 3], 'spkw09', 'J2000', 's', nine, three),
    () => functions.bodn2c('MARS\0'),
    () => withSlots([2 ** 31], 'bodc2n'),
    () => functions.furnsh([[]], false),
  ];
  for (const call of calls) expect(call).toThrow(/The addon expected/);
  expect(() => structuredClone(slots.buffer, { transfer: [slots.buffer] })).toThrow();
});

test('a million calls, failing ones too, leave memory flat', () => {
  // V8's young generation is pinned, since its growth would look like a leak.
  const { stdout, stderr } = runNode([
    '--expose-gc',
    '--max-semi-space-size=1',
    '--stack-trace-limit=0',
    'test/addon/workload.js',
    '1000000',
  ]);
  expect(stderr).toBe('');
  const { calls, failures, grownMegabytes } = JSON.parse(stdout);
  expect(calls).toBeGreaterThanOrEqual(1e6);
  expect(failures).toBeGreaterThan(1e5);
  // The smallest allocation, leaked by one call in three, would exceed this.
  expect(grownMegabytes).toBeLessThan(8);
});
