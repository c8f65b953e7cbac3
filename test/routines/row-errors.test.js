// With `onError: 'nan'`, a row's own error gives NaN, and a mistake that all rows share is thrown.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Extremes } from '../support/extremes.js';
import { summaryOf, writeSpk } from '../support/kernels.js';
import { ET, FILES, loadMission, removeMission } from '../support/mission.js';
import { newFile, PROOFS, withGoodArguments } from './all.js';
import { arraysOf, batched, gathered, varies } from './batched.js';

beforeAll(loadMission);
afterAll(removeMission);

const NAN = { onError: 'nan' };
const NEVER = 1e11;
const { batch } = native;

function codeOf(call) {
  try {
    call();
  } catch (error) {
    return error.code ?? error.name;
  }
}

const enginesOf = ({ routine }) => (routine.pure ? [native, pure] : [native]);

/** The single form is the judge of whether a row has an answer. */
const codeOfSingle = (engine, { name, inputs }, row) =>
  codeOf(() => engine[name](...row.flatMap((arg, k) => (inputs[k].kind.spread ? arg : [arg]))));

/** Which rows are NaN or empty. */
function blanks(result, count) {
  const [first] = arraysOf(result);
  const width = first.length / count;
  return Array.from({ length: count }, (_, row) => [NaN, ''].includes(first[row * width]));
}

function mapNumbers(value, change) {
  if (typeof value === 'number') return change(value);
  if (value.map) return value.map((item) => mapNumbers(item, change));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapNumbers(item, change)]),
  );
}

/** Wrong values for the argument k: some for its type, and those of the routine's proof. */
function wrongValues(plan, good, k) {
  const { form } = plan.inputs[k].kind;
  if (form === 'flag') return ['yes'];
  const usual =
    form === 'text'
      ? ['NO SUCH THING', '', 'PLUTO', 'IAU_PLUTO']
      : [NaN, 0, -1, 987654, NEVER].map((number) => mapNumbers(good[k], () => number));
  const proven = Object.values(PROOFS[plan.name].fails ?? {}).map(
    (args) => gathered(plan, args)[k],
  );
  return [...usual, ...proven.filter((value) => !isDeepStrictEqual(value, good[k]))];
}

// Two arguments cause these together, such as a time and a body. Where one has rows, the error may
// be that row's own, although the other is shared.
const JOINT = {
  SPKINSUFFDATA:
    'et2lst ltime spkacs spkapo spkaps spkcvo spkcvt spkez spkezp spkgeo spkgps spkltc spkssb',
  VALUEOUTOFRANGE: 'ckfrot ckfxfm pxfrm2 scdecd sce2c sce2s sce2t scfmt sct2e',
  NOFRAMECONNECT: 'pxfrm2',
  BADPARTNUMBER: 'scs2e',
  BADTLE: 'evsgp4',
  BADMEANMOTION: 'evsgp4',
  DEGENERATECASE: 'edlimb psv2pl',
  DEPENDENTVECTORS: 'npelpt twovec twovxf',
  UNDEFINEDFRAME: 'twovec twovxf',
  BADAXISNUMBERS: 'm2eul xf2eul',
  TIMEOUTOFBOUNDS: 'spkpvn',
  BODYANDCENTERSAME: 'spkpds',
  BADDESCRTIMES: 'spkpds',
  INVALIDINDEX: 'ekgc ekgd ekgi eknelt',
};
const isJoint = (name, code) =>
  Object.entries(JOINT).some(
    ([each, names]) => code === `SPICE(${each})` && names.split(' ').includes(name),
  );

describe.each(batched)('batch.$name', (plan) => {
  const { name, inputs } = plan;
  const eachEngine = (use) =>
    withGoodArguments(name, (args) =>
      enginesOf(plan).forEach((engine) => use(engine, gathered(plan, args))),
    );

  test('throws for each shared argument that is wrong', () => {
    const missed = [];
    eachEngine((engine, good) =>
      inputs.forEach((input, k) => {
        // A coordinate routine's points cannot be shared.
        if (plan.routine.coordinates && varies(input)) return;
        for (const wrong of wrongValues(plan, good, k)) {
          const code = codeOfSingle(engine, plan, good.with(k, wrong));
          if (!code || (varies(input) && isJoint(name, code))) continue;
          const others = inputs.flatMap((other, j) => (j !== k && varies(other) ? [j] : []));
          if (others.length === 0 && input.kind.isTime) continue;
          // The first row has no answer anyway, so the mistake is met in the second.
          const spoilt = (value, j) =>
            inputs[j].kind.form === 'text' ? '' : mapNumbers(value, () => NaN);
          const args = good.map((value, j) =>
            others.includes(j) ? [spoilt(value, j), value] : value,
          );
          const thrown = codeOf(() => engine.batch[name](...args.with(k, wrong), NAN));
          if (thrown !== code)
            missed.push(
              `${input.name} = ${JSON.stringify(wrong).slice(0, 20)}: ${code}, ${thrown}`,
            );
        }
      }),
    );
    expect(missed, missed.join('; ')).toEqual([]);
  });

  test('gives NaN for just the rows that have no answer', () => {
    eachEngine((engine, good) =>
      inputs.forEach((input, k) => {
        if (!varies(input)) return;
        const random = new Extremes(1, `${name} ${k}`);
        const extreme = () => mapNumbers(good[k], (usual) => random.pick([usual, random.number()]));
        const extremes = input.kind.form === 'number' ? Array.from({ length: 12 }, extreme) : [];
        const codeFor = (value) => codeOfSingle(engine, plan, good.with(k, value));
        // A fault resets CSPICE, and so is always thrown.
        const values = [good[k], ...wrongValues(plan, good, k), ...extremes, good[k]].filter(
          (value) => codeFor(value) !== 'SPICE(TOOLKITFAULT)',
        );
        const fail = values.map(codeFor);
        const blank = blanks(engine.batch[name](...good.with(k, values), NAN), values.length);
        expect(
          fail.filter((code, row) => code && !blank[row]),
          input.name,
        ).toEqual([]);
        expect([blank[0], blank.at(-1)], input.name).toEqual([false, false]);
      }),
    );
  });
});

function without(...files) {
  onTestFinished(loadMission);
  files.forEach((file) => native.unload(file));
}

const occult = (shape, frame, ets) =>
  batch.occult('MARS', shape, frame, 'SUN', 'ELLIPSOID', 'IAU_SUN', 'NONE', 'PROBE', ets, NAN);
const sincpt = (method, ets, rays) =>
  batch.sincpt(method, 'PHOBOS', ets, 'IAU_PHOBOS', 'NONE', 'PROBE', 'J2000', rays, NAN);

describe.each([
  ['good times', [ET, ET + 1]],
  ['a time that is not covered first', [NEVER, ET]],
  ['no time that is covered', [NEVER, -NEVER]],
  ['only NaN', [NaN, NaN]],
  ['one plain time', ET],
])('a shared mistake is thrown with %s', (_, ets) => {
  test("occult with a misspelt shape, or another body's frame", () => {
    expect(codeOf(() => occult('ELIPSOID', 'IAU_MARS', ets))).toBe('SPICE(BADMETHODSYNTAX)');
    expect(codeOf(() => occult('ELLIPSOID', 'IAU_EARTH', ets))).toBe('SPICE(INVALIDFRAME)');
  });

  test('tangpt with a bad corloc', () => {
    const args = ['ELLIPSOID', 'MARS', ets, 'IAU_MARS', 'NONE', 'TANGENT', 'PROBE', 'J2000'];
    expect(codeOf(() => batch.tangpt(...args, [1, 2, 3], NAN))).toBe('SPICE(NOTSUPPORTED)');
  });

  test('fovtrg with no instrument', () => {
    const args = ['-77999', 'MARS', 'POINT', ' ', 'NONE', 'PROBE'];
    expect(codeOf(() => batch.fovtrg(...args, ets, NAN))).toBe('SPICE(FRAMEMISSING)');
  });

  test('sincpt with no DSK', () => {
    without(FILES.shape);
    expect(codeOf(() => sincpt('DSK/UNPRIORITIZED', ets, [1, 2, 3]))).toBe(
      'SPICE(NOLOADEDDSKFILES)',
    );
  });

  test("an observer with no data, if a ray's aberration needs it", () => {
    const seen = (abcorr) => batch.fovray('CAMERA', [1, 2, 3], 'J2000', abcorr, 'PLUTO', ets, NAN);
    expect(codeOf(() => seen('S'))).toBe('SPICE(SPKINSUFFDATA)');
    expect(seen('NONE')).toBeInstanceOf(Float64Array);
  });

  test('a body or a frame with no data at any time', () => {
    const position = (target, frame) => batch.spkpos(target, ets, frame, 'NONE', 'EARTH', NAN);
    expect(codeOf(() => position('PLUTO', 'J2000'))).toBe('SPICE(SPKINSUFFDATA)');
    expect(codeOf(() => batch.pxform('J2000', 'IAU_PLUTO', ets, NAN))).toBe(
      'SPICE(FRAMEDATANOTFOUND)',
    );
    without(FILES.attitude);
    expect(codeOf(() => batch.pxform('J2000', 'PROBE_CAMERA', ets, NAN))).toBe(
      'SPICE(NOFRAMECONNECT)',
    );
  });
});

describe('whose error it is', () => {
  const moon = (ets, abcorr = 'NONE') => batch.spkpos('MOON', ets, 'J2000', abcorr, 'EARTH', NAN);

  test('times that are not covered give NaN, even if they are all there is', () => {
    expect(blanks(moon([NEVER, ET]), 2)).toEqual([true, false]);
    expect(blanks(moon([NEVER, -NEVER]), 2)).toEqual([true, true]);
    expect(blanks(moon(NEVER), 1)).toEqual([true]);
    const pointing = batch.pxform('PROBE_CAMERA', 'J2000', [-1e6, ET, NEVER], NAN);
    expect(blanks(pointing, 3)).toEqual([true, false, true]);
  });

  test('a shared value that no row could use is thrown, although rows can give its code', () => {
    const points = Float64Array.of(9, 8, 7, 0, 0, 0);
    const turn = native.rotate(1, 2);
    expect(codeOf(() => batch.edlimb(1, -1, 1, points, NAN))).toBe('SPICE(DEGENERATECASE)');
    expect(blanks(batch.edlimb(1, 1, 1, points, NAN), 2)).toEqual([false, true]);
    for (const {
      batch: { m2eul, twovec },
    } of [native, pure]) {
      expect(codeOf(() => m2eul(turn, 7, [1, 2], 3, NAN))).toBe('SPICE(BADAXISNUMBERS)');
      expect(codeOf(() => twovec([0, 0, 0], 1, points, 2, NAN))).toBe('SPICE(DEPENDENTVECTORS)');
    }
  });

  test("a CK's base frame needs no data of its own, and any other frame does", () => {
    const from = (frame) => batch.pxform('PROBE_CAMERA', frame, [ET, -1e6], NAN);
    expect(codeOf(() => from('IAU_PLUTO'))).toBe('SPICE(FRAMEDATANOTFOUND)');
    const file = newFile();
    const handle = native.ckopn(file, 'on Pluto', 0);
    const ticks = [ET - 10, ET + 10].map((et) => native.sce2c(-77, et));
    const [still, rates] = [
      [1, 0, 0, 0],
      [0, 0, 0],
    ];
    native.ckw03(
      handle,
      ...ticks,
      -77000,
      'IAU_PLUTO',
      true,
      'still',
      ticks,
      [still, still],
      [rates, rates],
      [ticks[0]],
    );
    native.ckcls(handle);
    without(FILES.attitude);
    native.furnsh(file);
    expect(blanks(from('IAU_PLUTO'), 2)).toEqual([false, true]);
  });

  test('one time for many rays is shared', () => {
    const rays = Float64Array.of(1, 2, 3, 4, 5, 6);
    expect(codeOf(() => sincpt('ELLIPSOID', NEVER, rays))).toBe('SPICE(SPKINSUFFDATA)');
    expect(blanks(sincpt('ELLIPSOID', [NEVER, NEVER], rays), 2)).toEqual([true, true]);
  });

  test('a correction needs the barycentre, and a plain position does not', () => {
    without(FILES.planets);
    expect(blanks(moon([NEVER, ET]), 2)).toEqual([true, false]);
    expect(codeOf(() => moon([ET, ET], 'LT'))).toBe('SPICE(SPKINSUFFDATA)');
  });

  test("a body with no data is a row's own where each row names a body", () => {
    expect(blanks(batch.spkgps([999, 301], ET, 'J2000', 399, NAN), 2)).toEqual([true, false]);
  });

  test('the states of both engines', () => {
    const states = Float64Array.of(0, 0, 1, 1, 0, 0, 1, 2, 3, 4, 5, 6, NaN, 0, 0, 0, 0, 0);
    for (const engine of [native, pure]) {
      const convert = (re, rows) =>
        engine.batch.convertState(rows, 'rectangular', { system: 'geodetic', re, f: 0.1 }, NAN);
      expect(blanks(convert(1, states), 3)).toEqual([true, false, true]);
      expect(codeOf(() => convert(-1, states.subarray(12)))).toBe('SPICE(VALUEOUTOFRANGE)');
    }
  });

  test('an async instance has the same rule', async () => {
    const spice = await native.createAsyncSpice({ threads: 1 });
    onTestFinished(() => spice.close());
    await spice.furnsh(Object.values(FILES));
    const position = (target) =>
      spice.batch.spkpos(target, [NEVER, ET], 'J2000', 'NONE', 'EARTH', NAN);
    expect(blanks(await position('MOON'), 2)).toEqual([true, false]);
    await expect(position('PLUTO')).rejects.toMatchObject({ code: 'SPICE(SPKINSUFFDATA)' });
  });

  test('an async instance judges the whole batch, not each part of it', async () => {
    // Around J2000, where the harmless row looks, the body's segment is in an unknown frame.
    const bytes = fs.readFileSync(
      writeSpk(newFile(), [{ body: -5 }, { body: -5, first: 2e6, last: 3e6 }]),
    );
    bytes.writeInt32LE(987654, summaryOf(bytes, -5).offset + 24);
    const threaded = await native.createAsyncSpice({ kernels: bytes, threads: 2 });
    const sync = native.createSpice({ kernels: bytes });
    onTestFinished(() => (sync.close(), threaded.close()));
    const positions = (spice, ets, out) =>
      spice.batch.spkgps(-5, ets, 'J2000', 0, { ...NAN, out: { lt: out } });

    const uncovered = new Float64Array(200).fill(NEVER);
    const lastIsGood = uncovered.with(199, 2.5e6);
    expect(blanks(positions(sync, lastIsGood), 200).indexOf(false)).toBe(199);
    expect(await positions(threaded, lastIsGood)).toEqual(positions(sync, lastIsGood));

    const code = codeOf(() => positions(sync, uncovered));
    expect(code).toMatch(/^SPICE/);
    await expect(positions(threaded, uncovered.with(150, 0))).rejects.toMatchObject({
      code,
      index: 150,
    });
    await expect(positions(threaded, uncovered, uncovered)).rejects.toMatchObject({
      code,
      index: 0,
    });
    expect(uncovered.every((et) => et === NEVER)).toBe(true);
  });
});
