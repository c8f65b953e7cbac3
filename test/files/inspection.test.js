// comments, segments and ekQuery; and walks and queries among other work.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import * as spice from 'node-cspice/native';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { DECLARED, event, writeByColumns } from '../support/events.js';
import { findPython, hasRealKernels, realKernel, thrownBy } from '../support/helpers.js';
import { circleState, segmentArguments } from '../support/kernels.js';
import { ET, FILES, folder, loadMission, removeMission } from '../support/mission.js';
import { oracle } from '../support/plain-c.js';

const EVENTS = Array.from({ length: 300 }, (_, i) => event(i));
function writeEk(name, between) {
  const file = path.join(folder, `${name}.bes`);
  const handle = spice.ekopn(file, name, 0);
  writeByColumns(spice, handle, name, EVENTS, between);
  spice.dasac(handle, ['Some', ' events']);
  spice.ekcls(handle);
  return file;
}
const events = writeEk('EVENTS');

beforeEach(() => (loadMission(), spice.furnsh(events)));
afterAll(removeMission);

test('segments describes each kind of kernel', () => {
  expect(spice.segments(FILES.moons)[1]).toEqual({
    kind: 'SPK',
    name: 'body -77',
    body: -77,
    center: 499,
    frame: 1,
    type: 9,
    start: -1e5,
    stop: 1e6,
  });
  expect(spice.segments(fs.readFileSync(FILES.attitude))).toEqual([
    {
      kind: 'CK',
      name: 'spin',
      instrument: -77000,
      frame: 1,
      type: 3,
      hasRates: true,
      start: 0,
      stop: 2e8,
    },
  ]);
  expect(spice.segments(FILES.orientation)[0]).toEqual({
    kind: 'PCK',
    name: 's',
    classId: 3000,
    frame: 1,
    type: 2,
    start: 0,
    stop: 19,
  });
  expect(spice.segments(FILES.shape)).toMatchObject([
    { kind: 'DSK', body: 401, surface: 7, frame: 10021, type: 2, vertices: 1106, plates: 2208 },
  ]);
  for (const file of [events, FILES.clock])
    expect(thrownBy(() => spice.segments(file))).toMatchObject({
      code: 'SPICE(INVALIDFILETYPE)',
      routine: 'segments',
    });
});

test('comments gives all the lines of any binary kernel, however long', () => {
  const file = path.join(folder, 'commented.bc');
  const handle = spice.ckopn(file, 'x', 5000);
  const lines = ['x'.repeat(5000), ...Array.from({ length: 30_000 }, (_, i) => `line ${i}`)];
  spice.dafac(handle, lines);
  spice.dafcls(handle);
  expect([file, events, FILES.planets].map((each) => spice.comments(each))).toEqual([
    lines,
    ['Some', ' events'],
    [],
  ]);
});

test('ekQuery gives rows under the names that the query uses, and throws for a bad one', () => {
  expect(spice.ekQuery(`SELECT ${DECLARED[0]} FROM EVENTS ORDER BY AT DESC`)).toEqual(EVENTS);
  expect(
    spice.ekQuery(
      'select a.name, b.codes from events a, events b where a.orbit = 101 and b.at > a.at',
    ),
  ).toEqual([{ 'a.name': 'event 1', 'b.codes': [-3] }]);
  expect(spice.ekQuery('SELECT NAME FROM EVENTS WHERE ORBIT > 999')).toEqual([]);
  expect(() => spice.ekQuery('SELECT NAEM FROM EVENTS')).toThrow(
    expect.objectContaining({ code: 'SPICE(BADQUERY)', message: expect.stringContaining('NAEM') }),
  );
});

function walk(between) {
  const handle = spice.dafopr(FILES.moons);
  const names = [];
  for (spice.dafbfs(handle); between(), spice.daffna(); names.push(spice.dafgn())) between();
  spice.dafcls(handle);
  return names;
}

function readRows(between) {
  const { nmrows } = spice.ekfind(
    'SELECT NAME, CODES FROM EVENTS WHERE AT > "2000 JAN 1 12:15 TDB" ORDER BY AT',
  );
  return Array.from(
    { length: nmrows },
    (_, row) => (
      between(),
      [spice.ekgc(0, row, 0).cdata, spice.ekgi(1, row, spice.eknelt(1, row) - 1).idata]
    ),
  );
}
const ROWS = EVENTS.slice(0, 11)
  .toReversed()
  .map(({ NAME, CODES }) => [NAME, CODES.at(-1)]);

test('walks, queries and segments under way are not disturbed by one another, or by lookups', () => {
  let count = 0;
  const between = () => {
    spice.withKernels(FILES.planets, () => spice.spkgeo(499, ET, 'J2000', 301));
    spice.segments(FILES.planets);
    spice.ekQuery('SELECT AT FROM EVENTS ORDER BY NAME');
  };
  expect(walk(between)).toEqual(['body 301', 'body -77', 'body 401']);
  expect(readRows(between)).toEqual(ROWS);
  expect(readRows(() => writeEk(`T${count++}`))).toEqual(ROWS);
  spice.furnsh(writeEk('OTHER', () => (between(), writeEk(`T${count++}`))));
  expect(spice.ekQuery(`SELECT ${DECLARED[0]} FROM OTHER`)).toEqual(EVENTS);
});

test('nor by another thread that does the same', async () => {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(
    `const s = require('node-cspice/native');
    const { workerData: { file, flag } } = require('node:worker_threads');
    const handle = s.dafopr(file);
    for (;;) {
      s.dafbbs(handle), s.daffpa(), s.ekfind('SELECT AT FROM EVENTS');
      Atomics.add(flag, 0, 1), Atomics.notify(flag, 0);
    }`,
    { eval: true, workerData: { file: FILES.planets, flag } },
  );
  await once(worker, 'online');
  const between = () => {
    for (const end = Atomics.load(flag, 0) + 2; Atomics.load(flag, 0) < end;)
      Atomics.wait(flag, 0, end - 1, 1);
  };
  expect([walk(between), readRows(between)]).toEqual([['body 301', 'body -77', 'body 401'], ROWS]);
  await worker.terminate();
});

test('the rows of a query are not mistaken for those of another', () => {
  const stale = () => expect(thrownBy(() => spice.ekgc(0, 0, 0)).code).toBe('SPICE(NOQUERY)');
  spice.ekfind('SELECT NAME FROM EVENTS');
  spice.ekfind('SELECT');
  stale();
  spice.ekfind('SELECT NAME FROM EVENTS');
  spice.furnsh(writeEk('SPARE'));
  spice.unload(events);
  expect(thrownBy(() => spice.ekgc(0, 0, 0)).name).toBe('SpiceError');
  stale();
});

const PYTHON = findPython();

test.skipIf(!PYTHON)('jplephem reads our SPK to the same positions', () => {
  const file = path.join(folder, 'ours.bsp');
  const series = (count) => Array.from({ length: count }, (_, i) => 1e5 * Math.sin(i * i + 1));
  const handle = spice.spkopn(file, 'x', 100);
  spice.spkw02(handle, 1, 0, 'J2000', 0, 4e5, 'two', 1e5, 5, series(4 * 18), 0);
  spice.spkw03(handle, 2, 0, 'J2000', 0, 4e5, 'three', 1e5, 5, series(4 * 36), 0);
  spice.spkw09(handle, ...segmentArguments({ body: 3 }).with(6, 1));
  spice.dafac(handle, ['Ours']);
  spice.spkcls(handle);
  const source = `import json, sys; from jplephem.spk import SPK; k = SPK.open(sys.argv[1])
print(json.dumps([k.comments(), *[list(s.compute(2451546.5)[:3]) for s in k.segments]]))`;
  const [comments, ...positions] = JSON.parse(spawnSync(PYTHON, ['-c', source, file]).stdout);
  spice.furnsh(file);
  expect(comments).toBe('Ours\n');
  // For type 9 it holds times as Julian dates, which are good to 40 µs, at 31 km/s.
  expect(positions).toEqual(
    [1, 2, 3].map((body) =>
      spice
        .spkgps(body, 129_600, 'J2000', 0)
        .position.map((km) => expect.closeTo(km, body < 3 ? 8 : 2.5)),
    ),
  );
  expect(positions[2][0] / circleState(1e8, 129_600)[0]).toBeCloseTo(1, 6);
});

describe.skipIf(!hasRealKernels)('real files give what plain C reads', () => {
  const inC = (open, file, ...calls) => oracle([[open, file], ...calls]).slice(1);

  test.each([
    'de405s_bigendian.bsp',
    'cassini/04135_04171pc_psiv2.bc',
    'earth_031228_231229_predict.bpc',
    'archived/DEIMOS_K005_THO_V01.BDS',
    'archived/lroevnt_2010193_2010200_v01.bes',
  ])('the comments of %s', (name) => {
    const family = /\.(BDS|bes)$/.test(name) ? 'das' : 'daf';
    expect([spice.comments(realKernel(name))]).toEqual(
      inC(`${family}opr`, realKernel(name), [`${family}ec`, 0]),
    );
  });

  test("Cassini's CK", () => {
    const file = realKernel('cassini/04135_04171pc_psiv2.bc');
    const handle = spice.dafopr(file);
    spice.dafbfs(handle);
    spice.daffna();
    const descriptor = spice.dafgs();
    expect([[spice.cknr03(handle, descriptor)], spice.ckgr03(handle, descriptor, 77)]).toEqual(
      inC('dafopr', file, ['cknr03', 0, descriptor], ['ckgr03', 0, descriptor, 77]),
    );
    spice.dafcls(handle);
    expect(spice.segments(file)[0]).toMatchObject({
      instrument: -82000,
      type: 3,
      start: descriptor[0],
    });
  });

  test("Deimos's DSK", () => {
    const file = realKernel('archived/DEIMOS_K005_THO_V01.BDS');
    const handle = spice.dasopr(file);
    const segment = spice.dlabfs(handle);
    const [vertices, plates] = [spice.dskv02, spice.dskp02].map((read) => read(handle, segment));
    spice.dascls(handle);
    expect([vertices.flat(), plates.flat()]).toEqual(
      inC('dasopr', file, ['dskv02', 0, segment, 1], ['dskp02', 0, segment, 1]),
    );
    expect(spice.segments(file)).toMatchObject([
      { body: 402, vertices: vertices.length, plates: plates.length },
    ]);
  });

  test("LRO's EK", () => {
    const file = realKernel('archived/lroevnt_2010193_2010200_v01.bes');
    spice.unload(events);
    spice.furnsh(file);
    const table = spice.ektnam(0);
    const columns = Array.from({ length: spice.ekccnt(table) }, (_, i) => spice.ekcii(table, i));
    const query = `SELECT ${columns.map(({ column }) => column)} FROM ${table}`;
    const rows = spice.ekQuery(query);
    const cells = rows.flatMap((_, row) =>
      columns.map(({ attdsc }, i) => [`ekg${'cdid'[attdsc.dtype]}`, i, row, 0]),
    );
    const [[count], ...theirs] = inC('furnsh', file, ['ekfind', query], ...cells);
    expect([count > 100, rows.length]).toEqual([true, count]);
    expect(rows.flatMap(Object.values).map((value) => [value].flat()[0])).toEqual(
      theirs.map(([value, isNull]) => (isNull ? null : value)),
    );
  });
});
