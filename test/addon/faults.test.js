import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import * as spice from 'node-cspice/native';
import { beforeEach, expect, test } from 'vitest';
import { addon } from '../../dist/addon/load.js';
import { ROUTINE_NAMES } from '../../dist/core/routines.js';
import { checkKernel } from '../../dist/kernels/check.js';
import { argumentsOf } from '../../dist/validate/case.js';
import { runNode, temporaryFolder, thrownBy } from '../support/helpers.js';
import { textKernel, writeFile, writeKernels, writeSpk } from '../support/kernels.js';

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
  expect(error.spiceCode ?? error.code).toBe('SPICE(TOOLKITFAULT)');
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
  const unchecked = [[checkKernel({ name: file })]];
  const bytes = fs.readFileSync(file);
  bytes.writeDoubleLE(1e6, 1024 + 16);
  fs.writeFileSync(file, bytes);
  const error = thrownBy(
    () => (addon.functions.furnsh(unchecked, false), addon.functions.spkgeo(7, 0, 'J2000', 0)),
  );
  expect(error).toMatchObject({
    spiceCode: 'SPICE(TOOLKITFAULT)',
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
  const frame = (name, id, parent) => [
    `FRAME_${name} = ${id}`,
    ...Object.entries({ NAME: `'${name}'`, CLASS: 4, CLASS_ID: id, CENTER: 399 }).map(
      ([key, value]) => `FRAME_${id}_${key} = ${value}`,
    ),
    ...Object.entries({
      RELATIVE: `'${parent}'`,
      SPEC: "'MATRIX'",
      MATRIX: '( 1 0 0 0 1 0 0 0 1 )',
    }).map(([key, value]) => `TKFRAME_${id}_${key} = ${value}`),
  ];
  spice.furnsh(
    writeFile(
      folder,
      'circle.tf',
      textKernel(...frame('A', 1400001, 'B'), ...frame('B', 1400002, 'A')),
    ),
  );
  expectContained(() => spice.pxform('A', 'J2000', 0), /endless loop/);
});

const WORDS = [
  'MARS',
  'EARTH',
  'J2000',
  'IAU_MARS',
  'LT+S',
  'NONE',
  'ET',
  'UTC',
  'C',
  'J',
  'RADII',
  'GEODETIC',
  'ELLIPSOID',
  'ALL',
];
const FRAGMENTS = [
  ...WORDS,
  ...'YYYY SC JULIAND SP2000 Month ERA AMPM ::RND ::UTC+5:30 ::JCAL .### # . - / : T Z 1 99 2005 1e308 JAN JD B.C. ( ) é % *'.split(
    ' ',
  ),
  ' ',
];
const anyText = fc.oneof(
  fc.constantFrom(...WORDS, '', 'MARS\0', 'x'.repeat(1e6)),
  fc.string({ unit: fc.constantFrom(...FRAGMENTS) }),
  fc
    .tuple(
      fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 3 }),
      fc.integer({ min: 1, max: 700 }),
    )
    .map(([piece, count]) => piece.repeat(count)),
);
const anyNumber = fc.oneof(fc.double(), fc.constantFrom(0, 1000, -1e17, 1e300));
const anyInteger = fc.oneof(
  fc.integer(),
  fc.constantFrom(-77, 399, 499, 0, 3, -(2 ** 31), 2 ** 31 - 1),
);
const numbers = (length) => fc.array(anyNumber, { minLength: length, maxLength: length });
const likely = (word) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(word) }, { weight: 1, arbitrary: anyText });
const KINDS = {
  t: anyText,
  n: anyNumber,
  i: anyInteger,
  b: fc.boolean(),
  3: numbers(3),
  6: numbers(6),
};
const SIGNATURES = {
  str2et: 't',
  utc2et: 't',
  toEt: 't',
  toDate: 'n',
  et2utc: 'n C i',
  timout: 'n t',
  unitim: 'n ET JED',
  deltet: 'n UTC',
  scs2e: 'i t',
  sce2s: 'i n',
  sce2c: 'i n',
  sct2e: 'i n',
  bodn2c: 't',
  bods2c: 't',
  bodc2n: 'i',
  bodfnd: 'i t',
  bodvrd: 'MARS t',
  bodvcd: 'i t',
  srfrec: 'i n n',
  gdpool: 'BODY499_RADII i',
  gipool: 't i',
  gcpool: 't i',
  namfrm: 't',
  frmnam: 'i',
  ktotal: 't',
  kdata: 'i t',
  kinfo: 't',
  tkvrsn: 't',
  spkobj: 't',
  furnsh: 't',
  unload: 't',
  pxform: 't J2000 n',
  sxform: 'IAU_MARS J2000 n',
  pxfrm2: 'IAU_MARS IAU_EARTH n n',
  spkezr: 'MARS n J2000 CN+S EARTH',
  spkpos: 'MARS n IAU_MARS LT EARTH',
  spkgeo: 'i n J2000 i',
  spkcpo: 'MARS n J2000 OBSERVER CN+S 3 EARTH IAU_EARTH',
  azlcpo: 'ELLIPSOID MARS n CN+S b b 3 EARTH IAU_EARTH',
  xfmsta: '6 RECTANGULAR GEODETIC MARS',
};

function endsInAnswerOrClearError(call) {
  try {
    call();
  } catch (error) {
    expect(['SpiceError', 'TypeError', 'RangeError']).toContain(error.name);
    expect(error.message).not.toMatch(/The addon expected|Cannot read prop/);
  }
}

test.each(Object.keys(SIGNATURES))(
  '%s survives extreme arguments, and leaves CSPICE sound',
  (routine) => {
    const args = fc.tuple(
      ...SIGNATURES[routine].split(' ').map((kind) => KINDS[kind] ?? likely(kind)),
    );
    fc.assert(
      fc.property(args, (values) => endsInAnswerOrClearError(() => spice[routine](...values))),
      { seed: 13, numRuns: 400 },
    );
    expect(probe()).toEqual(healthy);
  },
);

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
  const { batch, functions, frame } = addon;
  const detached = new Float64Array(9);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const [three, nine] = [Float64Array.of(1, 2, 3), new Float64Array(9)];
  const calls = [
    () => batch.dlatdr(three, three, undefined, false),
    () => batch.dlatdr(three, detached, undefined, false),
    () => batch.dlatdr(three, new Float32Array(9), undefined, false),
    () => batch.dlatdr(new Float64Array(4), nine, undefined, false),
    () => batch.dlatdr(),
    () => batch.spkpos(three, nine, new Float64Array(2), false, 'MARS', 'J2000', 'NONE', 'SUN'),
    () => functions.mxv(three, three),
    () => functions.spkw09(1, 1, 0, 'J2000', 0, 1, 's', 1, nine, three),
    () => functions.bodn2c('MARS\0'),
    () => functions.bodc2n(2 ** 31),
    () => functions.furnsh([[]], false),
  ];
  for (const call of calls) expect(call).toThrow(/The addon expected/);
  expect(() => structuredClone(frame.buffer, { transfer: [frame.buffer] })).toThrow();
});

test('a million calls, failing ones too, leave memory flat', () => {
  // V8's young generation is pinned, since its growth would look like a leak.
  const { stdout, stderr } = runNode([
    '--expose-gc',
    '--max-semi-space-size=1',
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
