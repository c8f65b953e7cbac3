// Handles, descriptors and lengths: all that C takes on trust.
import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { DECLARED, event, fillRecord, writeByColumns } from '../support/events.js';
import { runNode, thrownBy, warningsOf } from '../support/helpers.js';
import { segmentArguments, summaryOf, writeFile, writeSpk } from '../support/kernels.js';
import { ellipsoidMesh, NO_PARAMETERS, writeMesh } from '../support/meshes.js';
import { ET, FILES, folder, loadMission, removeMission } from '../support/mission.js';

beforeEach(loadMission);
afterAll(removeMission);

let files = 0;
const newFile = () => path.join(folder, `file-${++files}`);
const codeOf = (call) => thrownBy(call).code?.slice(6, -1);
const firstDescriptor = (handle) => (spice.dafbfs(handle), spice.daffna(), spice.dafgs());

describe('a handle', () => {
  test('of a loaded kernel can be read, but not closed or written', () => {
    const [spk, dsk] = [FILES.planets, FILES.shape].map((file) => spice.kinfo(file).handle);
    expect([spice.dafhsf(spk).ni, spice.dskz02(dsk, spice.dlabfs(dsk)).np]).toEqual([6, 2208]);
    for (const call of [
      () => spice.dafcls(spk),
      () => spice.spkcls(spk),
      () => spice.dafdc(spk),
      () => spice.dascls(dsk),
      () => spice.dasllc(dsk),
      () => spice.dskcls(dsk, true),
    ])
      expect(call).toThrow(/loaded kernel .*, which can only be read, or closed by unload/);
    expect(spice.spkgeo(499, ET, 'J2000', 10).lt).toBeGreaterThan(0);
    spice.unload(FILES.planets);
    expect(codeOf(() => spice.dafhsf(spk))).toBe('NOSUCHHANDLE');
  });

  test('must be open, of the right type, and writable for a write', () => {
    const [ck, dsk] = [spice.dafopr(FILES.attitude), spice.dasopr(FILES.shape)];
    const spk = spice.spkopn(newFile(), 'test', 0);
    const calls = [
      [() => spice.spkw09(ck, ...segmentArguments({ body: 5 })), 'INVALIDFILETYPE'],
      [() => spice.ckcls(spk), 'INVALIDFILETYPE'],
      [() => spice.dafcls(dsk), 'INVALIDFILETYPE'],
      [() => spice.eknseg(dsk), 'INVALIDFILETYPE'],
      [() => spice.dafac(ck, ['x']), 'DAFINVALIDACCESS'],
      [() => spice.dasadi(dsk, [1]), 'DASINVALIDACCESS'],
      [() => spice.dafcls(0), 'NOSUCHHANDLE'],
    ];
    expect(calls.map(([call]) => codeOf(call))).toEqual(calls.map(([, code]) => code));
    [ck, spk].forEach(spice.dafcls);
    spice.dascls(dsk);
    expect(codeOf(() => spice.dascls(dsk))).toBe('NOSUCHHANDLE');
  });

  test("of one's own outlives kclear, and closing it leaves the loaded kernel alone", () => {
    const [one, two] = [spice.dafopr(FILES.planets), spice.dafopr(FILES.planets)];
    spice.dafcls(one);
    const { state } = spice.spkgeo(10, ET, 'J2000', 0);
    spice.kclear();
    expect(spice.spkpvn(two, firstDescriptor(two), ET).state).toEqual(state);
    spice.dafcls(two);
  });
});

describe('opening', () => {
  test('takes what furnsh takes, and refuses what it refuses', () => {
    const bytes = fs.readFileSync(FILES.planets);
    const short = bytes.subarray(0, 8 * (bytes.readInt32LE(84) - 1));
    for (const file of [bytes, writeFile(folder, `${'deep/'.repeat(60)}é.bsp`, short)]) {
      const handle = spice.dafopr(file);
      spice.dafbbs(handle);
      spice.daffpa();
      expect(spice.spkpvn(handle, spice.dafgs(), 1e6).state).toEqual(
        spice.spkgeo(499, 1e6, 'J2000', 10).state,
      );
      spice.dafcls(handle);
    }
    const cut = writeFile(folder, 'cut.bsp', bytes.subarray(0, 5000));
    const calls = [
      [() => spice.dafopr(cut), 'DAMAGEDKERNEL'],
      [() => spice.spkopa(cut), 'DAMAGEDKERNEL'],
      [() => spice.dafopr(newFile()), 'NOSUCHFILE'],
      [() => spice.dafopr(FILES.clock), 'INVALIDFILETYPE'],
      [() => spice.ekopr(FILES.shape), 'INVALIDFILETYPE'],
      [() => spice.spkopa(FILES.attitude), 'INVALIDFILETYPE'],
      [() => spice.spkopn(path.join(folder, 'no/such/folder'), 'x', 0), 'FILEOPENFAIL'],
    ];
    expect(calls.map(([call]) => codeOf(call))).toEqual(calls.map(([, code]) => code));
    expect(() => spice.dafopw(bytes)).toThrow(TypeError);
  });

  test('a file is not written while it is loaded or read, nor the reverse', () => {
    const file = writeSpk(newFile());
    const conflict = (call) => expect(codeOf(call)).toBe('FILEOPENCONFLICT');
    spice.withKernels(file, () => conflict(() => spice.spkopa(file)));
    const reader = spice.dafopr(file);
    conflict(() => spice.dafopw(file));
    spice.dafcls(reader);
    const writer = spice.spkopa(file);
    for (const open of [spice.furnsh, spice.dafopr, spice.dafopw, spice.segments])
      conflict(() => open(file));
    spice.spkcls(writer);
    expect(spice.segments(file)).toHaveLength(3);
  });

  test('a DAF or a DAS that is no kernel can be read, but not loaded', () => {
    const bytes = fs.readFileSync(FILES.planets);
    bytes.write('DAF/MINE');
    const handle = spice.dafopr(bytes);
    expect(spice.dafus(firstDescriptor(handle), 2, 6).ic[0]).toBe(10);
    spice.dafcls(handle);
    const das = newFile();
    spice.dascls(spice.dasonw(das, 'MINE', 'x', 0));
    expect([bytes, das].map((file) => codeOf(() => spice.furnsh(file)))).toEqual([
      'NOTAKERNEL',
      'NOTAKERNEL',
    ]);
  });
});

describe('a descriptor', () => {
  test('keeps its bits when they are those of a NaN', () => {
    const file = writeSpk(newFile(), [{ body: 5, center: -82 }]);
    spice.furnsh(file);
    const { handle, descr } = spice.spksfs(5, ET);
    expect([descr[2], spice.spkuds(descr).center]).toEqual([NaN, -82]);
    const { state } = spice.spkgeo(5, ET, 'J2000', -82);
    expect([...spice.batch.spkpvn(handle, descr, [ET, ET]).state]).toEqual([...state, ...state]);
    expect([...spice.batch.spkuds(spice.batch.spksfs(5, [0, 1]).descr).center]).toEqual([-82, -82]);
  });

  test("must be one of that file's, and cover the time", () => {
    const { handle, descr } = spice.spksfs(499, ET);
    const writer = spice.spkopn(newFile(), 'x', 0);
    const changed = [4, 7, 8, 9].map((at) => {
      const copy = descr.slice();
      new Int32Array(copy.buffer)[at]--;
      return copy;
    });
    for (const other of [...changed, spice.spksfs(301, ET).descr]) {
      expect(codeOf(() => spice.spkpvn(handle, other, ET))).toBe('INVALIDDESCRIPTOR');
      expect(codeOf(() => spice.spksub(handle, other, 'x', 0, 1, writer))).toBe(
        'INVALIDDESCRIPTOR',
      );
    }
    spice.dafcls(writer);
    expect(codeOf(() => spice.spkpvn(handle, descr, -1e9))).toBe('TIMEOUTOFBOUNDS');
    expect([...spice.batch.spkpvn(handle, descr, [0, 1e9], { onError: 'nan' }).ref]).toEqual([
      1,
      NaN,
    ]);
    expect(thrownBy(() => spice.batch.spkpvn(handle, [descr, changed[0]], 0)).index).toBe(1);

    const dsk = spice.kinfo(FILES.shape).handle;
    const segment = spice.dlabfs(dsk);
    for (const key of Object.keys(segment)) {
      for (const read of [spice.dskz02, spice.dskgd, spice.dlafns, spice.dskp02])
        expect(codeOf(() => read(dsk, { ...segment, [key]: segment[key] + 1 }))).toBe(
          'INVALIDDESCRIPTOR',
        );
    }
  });

  test('of a damaged segment, or one whose type was rewritten, is not used', () => {
    const bytes = fs.readFileSync(FILES.planets);
    bytes.writeDoubleLE(1e6, 8 * (summaryOf(bytes, 10).last - 2));
    let handle;
    expect(warningsOf(() => (handle = spice.dafopr(bytes)))).toHaveLength(1);
    expect(codeOf(() => spice.spkpvn(handle, firstDescriptor(handle), 0))).toBe(
      'INVALIDDESCRIPTOR',
    );
    spice.dafcls(handle);

    handle = spice.dafopw(writeSpk(newFile()));
    const { dc, ic } = spice.dafus(firstDescriptor(handle), 2, 6);
    spice.dafrs(spice.dafps(dc, ic.with(3, 2)));
    expect(codeOf(() => spice.spkpvn(handle, spice.dafgs(), 0))).toBe('INVALIDACCESS');
    spice.dafcls(handle);
  });
});

describe('lengths', () => {
  test('that other arguments imply are checked', () => {
    const [spk, ck, pck, das] = [
      spice.spkopn,
      spice.ckopn,
      spice.pckopn,
      (file) => spice.dasonw(file, 'X', 'x', 0),
    ].map((open) => open(newFile(), 'x', 0));
    const segment = [5, 0, 'J2000', 0, 1, 's'];
    const ones = (count) => Array(count).fill(1);
    spice.spk14b(spk, 's', 5, 0, 'J2000', 0, 1, 2);
    spice.dasadd(das, ones(5));
    for (const [call, name] of [
      [() => spice.spkw02(spk, ...segment, 1, 2, ones(17), 0), 'cdata'],
      [() => spice.spkw03(spk, ...segment, 1, 2, ones(9), 0), 'cdata'],
      [() => spice.spkw20(spk, ...segment, 1, 2, ones(9), 1, 1, 2451545, 0), 'cdata'],
      [() => spice.spkw10(spk, ...segment, ones(8), ones(10), [0, 1]), 'elems'],
      [() => spice.spkw18(spk, 0, ...segment, 3, ones(12), [0, 1]), 'packts'],
      [() => spice.spk14a(spk, ones(39), [0, 1]), 'coeffs'],
      [() => spice.pckw02(pck, 5, 'J2000', 0, 1, 's', 1, 2, ones(8), 0), 'cdata'],
      [() => spice.ckw01(ck, 0, 1, -5, 'J2000', true, 's', [0, 1], ones(8), []), 'avvs'],
      [
        () => spice.ckw05(ck, 2, 3, 0, 1, -5, 'J2000', true, 's', [0, 1], ones(16), 1, [0]),
        'packts',
      ],
      [() => spice.dasudd(das, 1, 5, ones(4)), 'data'],
      [() => spice.dasadc(das, 9, 0, 3, ['abcd', 'efgh']), 'data'],
      [() => spice.dafus(ones(4), 2, 6), 'sum'],
    ])
      expect(call).toThrow(`expected ${name} to`);
    expect(() => spice.dafcls(spk)).toThrow(
      'is closed, without the segment that was never finished',
    );
    [ck, pck].forEach(spice.dafcls);
    spice.dascls(das);
  });

  test('of results come from the file', () => {
    const { handle } = spice.kinfo(FILES.planets);
    expect(codeOf(() => spice.dafgda(handle, 1, 2 ** 31 - 1))).toBe('DAFNOSUCHADDR');
    const dsk = spice.kinfo(FILES.shape).handle;
    const plates = spice.dskp02(dsk, spice.dlabfs(dsk));
    expect([plates.length, spice.dskp02(dsk, spice.dlabfs(dsk), 5, 2)]).toEqual([
      2208,
      plates.slice(4, 6),
    ]);

    const ek = spice.ekops();
    const row = {
      ...event(0),
      CODES: Array.from({ length: 50_000 }, (_, i) => i),
      NAME: 'n'.repeat(1024),
    };
    fillRecord(spice, ek, spice.ekbseg(ek, 'T', ...DECLARED), spice.ekappr(ek, 0), row);
    expect([spice.ekrcei(ek, 0, 0, 'CODES').ivals, spice.ekrcec(ek, 0, 0, 'NAME').cvals]).toEqual([
      row.CODES,
      [row.NAME],
    ]);
    spice.ekcls(ek);
  });

  test("a mesh's vertex numbers and its index are checked", () => {
    const { vertices, plates } = ellipsoidMesh([3, 2, 1], 3, 4);
    const handle = spice.dskopn(newFile(), 'x', 0);
    const { spaixd, spaixi } = spice.dskmi2(vertices, plates, 1, 2, true);
    const write = (...rest) =>
      spice.dskw02(
        handle,
        401,
        1,
        2,
        'IAU_PHOBOS',
        3,
        NO_PARAMETERS,
        -3,
        3,
        -2,
        2,
        -1,
        1,
        0,
        1,
        ...rest,
      );
    for (const wrong of [0, -1, 15, 2 ** 31 - 1].map((number) => plates.with(7, number))) {
      for (const call of [
        () => spice.dskmi2(vertices, wrong, 1, 2, true),
        () => spice.dskrb2(vertices, wrong, 1, NO_PARAMETERS),
        () => write(vertices, wrong, spaixd, spaixi),
      ])
        expect(call).toThrow(/plates\[2\] has the vertex number .*, but they run from 1 to 14/);
    }
    for (const call of [
      () => write(vertices, plates, spaixd, spaixi.subarray(0, -1)),
      () => write(vertices, plates, spaixd, spaixi.with(3, 0)),
      () =>
        write(
          vertices.map((each) => each / 2),
          plates,
          spaixd,
          spaixi,
        ),
      () => write(vertices, plates.subarray(3), spaixd, spaixi),
    ])
      expect(codeOf(call)).toBe('INVALIDINDEX');
    expect(codeOf(() => spice.dskmi2(vertices, plates, 1e-4, 2, true))).toBe('VALUEOUTOFRANGE');
    writeMesh(spice, handle, { vertices, plates }, 1);
    spice.dskcls(handle);
  });

  test('an EK takes no value that it would cut, drop or fail to read', () => {
    const handle = spice.ekopn(newFile(), 'x', 0);
    const place = [handle, spice.ekbseg(handle, 'T', ...DECLARED), spice.ekappr(handle, 0)];
    expect(() => spice.ekacec(...place, 'TAGS', ['nine long'], false)).toThrow('at most 8 bytes');
    expect(codeOf(() => spice.ekacei(...place, 'ORBIT', [1, 2], false))).toBe('INVALIDCOUNT');
    expect(codeOf(() => spice.ekacei(...place, 'NOTHING', [1], false))).toBe('NOCOLUMN');
    expect(codeOf(() => spice.ekbseg(handle, 'U', ['A'], ['DATATYPE = INTEGER, SIZE = -4']))).toBe(
      'BADCOLUMNDECL',
    );
    const { segno, rcptrs } = spice.ekifld(
      handle,
      'U',
      2,
      ['A'],
      ['DATATYPE = INTEGER, SIZE = VARIABLE'],
    );
    const add = (...rest) => spice.ekacli(handle, segno, 'A', ...rest);
    expect(() => add([1, 2], [2, 1], [false, false], rcptrs)).toThrow('expected 3 values');
    expect(() => add([1, 2], [1, 1], [false, false], rcptrs.toReversed())).toThrow(
      'expected rcptrs',
    );
    expect(codeOf(() => add([1, 2], [1, 1], [false, true], rcptrs))).toBe('BADATTRIBUTE');
    for (const early of [
      () => spice.ekffld(handle, segno, rcptrs),
      () => writeByColumns(spice, handle, 'V', [event(0)]),
    ])
      expect(codeOf(early)).toBe('CALLEDOUTOFORDER');
    add([1, 2, 3], [2, 1], [false, false], rcptrs);
    spice.ekffld(handle, segno, rcptrs);
    expect([spice.eknseg(handle), spice.ekrcei(handle, 1, 0, 'A').ivals]).toEqual([2, [1, 2]]);
    spice.ekcls(handle);
  });
});

test('seeded damage to each kind of file, and then its use, ends in answers and errors', () => {
  const { status, stdout, stderr } = runNode(['test/files/damage.js', '2000']);
  const last = stdout.trimEnd().split('\n').at(-1);
  expect([status, stderr], last).toEqual([0, '']);
  const { loaded, answers, errors } = JSON.parse(last);
  expect([loaded > 500, answers > 10_000, errors > 2000]).toEqual([true, true, true]);
});
