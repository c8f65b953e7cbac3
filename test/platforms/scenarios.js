// What depends on the system: files and their names, faults, libraries and threads.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import * as spice from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { root } from '../../scripts/support.js';
import {
  CIRCLE_OF_FRAMES,
  circleState,
  segmentArguments,
  textKernel,
  writeSpk,
} from '../support/kernels.js';
import { ET, FILES, folder } from '../support/mission.js';
import { oracle } from '../support/plain-c.js';

const newFolder = (...parts) => {
  const made = path.join(fs.mkdtempSync(path.join(folder, 'case-')), ...parts);
  fs.mkdirSync(made, { recursive: true });
  return made;
};
const write = (file, body, radius = 1e8) => writeSpk(file, [{ body, radius }]);
const mars = (from = spice) => from.spkezr('MARS', ET, 'IAU_EARTH', 'LT+S', 'EARTH');
const temporaries = () =>
  fs.readdirSync(os.tmpdir()).filter((name) => name.startsWith('node-cspice-'));

/** -1e5 is the first of the written epochs. */
function assertReads(body, radius = 1e8, from = spice) {
  const { state } = from.spkgeo(body, -1e5, 'J2000', 0);
  circleState(radius, -1e5).forEach((value, i) => assert.ok(Math.abs(state[i] - value) < 1e-6));
}

function assertWritesAndReads(place, name) {
  const file = write(path.join(place, name), 1001);
  assert.deepEqual(fs.readdirSync(place), [name]);
  const handle = spice.spkopa(file);
  spice.spkw09(handle, ...segmentArguments({ body: 1002 }));
  spice.spkcls(handle);
  assert.deepEqual(spice.spkobj(file), [1001, 1002]);
  fs.writeFileSync(path.join(place, `${name}.tm`), textKernel(`KERNELS_TO_LOAD = '${name}'`));
  spice.withKernels(`${file}.tm`, () => [1001, 1002].forEach((body) => assertReads(body)));
  assert.throws(() => spice.spkopn(file, 'again', 0), { code: 'SPICE(FILEOPENFAIL)' });
}

export const SCENARIOS = {
  'paths in any script': () => {
    for (const name of ['é.bsp', '火星 🚀.bsp']) assertWritesAndReads(newFolder('Αθήνα'), name);
  },

  'a path of 700 characters': () =>
    assertWritesAndReads(newFolder(...Array(6).fill('long'.repeat(28))), 'a.bsp'),

  'a name that ends in a space': () => {
    const place = newFolder();
    fs.renameSync(write(path.join(place, 'b'), 1003, 2e8), path.join(place, 'a '));
    write(path.join(place, 'a'), 1003);
    spice.withKernels(path.join(place, 'a '), () => assertReads(1003, 2e8));
  },

  'a loaded kernel can be moved and deleted': () => {
    const file = write(path.join(newFolder(), 'a.bsp'), 1004);
    spice.furnsh(file);
    fs.renameSync(file, `${file}.moved`);
    fs.rmSync(`${file}.moved`);
    assertReads(1004);
  },

  'kernels from memory, or repaired, leave nothing behind': () => {
    const before = temporaries();
    const file = write(path.join(newFolder(), 'a.bsp'), 1005);
    spice.withKernels(fs.readFileSync(file), () => assertReads(1005));
    fs.truncateSync(file, fs.statSync(file).size - 8);
    spice.withKernels(file, () => assertReads(1005));
    assert.deepEqual(temporaries(), before);
  },

  'more kernels than CSPICE keeps open': () => {
    const place = newFolder();
    const bodies = Array.from({ length: 60 }, (_, i) => 2000 + i);
    spice.furnsh(bodies.map((body) => write(path.join(place, `${body}.bsp`), body, 1e5 * body)));
    for (const body of bodies) assertReads(body, 1e5 * body);
  },

  'a scratch file stays out of the working directory': () => {
    const before = fs.readdirSync('.');
    const handle = spice.dasops();
    assert.deepEqual(fs.readdirSync('.'), before);
    spice.dascls(handle);
  },

  'bad files are refused by name': () => {
    const file = write(path.join(newFolder(), 'ü.bsp'), 1006);
    fs.truncateSync(file, 4000);
    assert.throws(() => spice.furnsh(file), { code: 'SPICE(DAMAGEDKERNEL)', message: /ü\.bsp/ });
    assert.throws(() => spice.furnsh(`${file}x`), { code: 'SPICE(NOSUCHFILE)' });
    const nowhere = path.join(folder, 'no folder', 'ü.bsp');
    assert.throws(() => spice.spkopn(nowhere, 'a', 0), { name: 'SpiceError', message: /ü\.bsp/ });
  },

  'faults unwind through CSPICE, which stays sound': () => {
    const healthy = mars();
    const circle = [
      { body: 1, center: 2 },
      { body: 2, center: 1 },
    ];
    spice.furnsh([
      Buffer.from(CIRCLE_OF_FRAMES),
      writeSpk(path.join(newFolder(), 'a.bsp'), circle),
    ]);
    for (const call of [
      () => spice.pxform('A', 'J2000', 0),
      () => spice.spkgeo(1, 0, 'J2000', 399),
    ])
      assert.throws(call, { code: 'SPICE(TOOLKITFAULT)' });
    const thrown = new Error('from a callback');
    const raise = () => {
      throw thrown;
    };
    assert.throws(() => spice.uddf(raise, 0, 1), thrown);
    assert.deepEqual(mars(), healthy);
  },

  'the mathematics is that of the system': () => {
    assert.deepEqual(spice.latrec(1, Math.PI / 2, 0), [6.123233995736766e-17, 1, 0]);
    spice.furnsh(path.join(root, 'data/longitudes.tpc'));
    const origin = ['MARS', [0, 0, 0], 3396, 0.006];
    const [, inC] = oracle([
      ['furnsh', FILES.constants],
      ['recpgr', ...origin],
    ]);
    assert.deepEqual(spice.recpgr(...origin), inC);
    assert.ok(pure.recpgr(...origin).every((value, i) => Math.abs(value - inC[i]) < 1e-12));
  },

  'instances are apart, and leave nothing behind': () => {
    const before = temporaries();
    const place = newFolder();
    const files = [1e8, 2e8].map((radius) =>
      write(path.join(place, `${radius}é.bsp`), 1007, radius),
    );
    for (let round = 0; round < 20; round++) {
      const both = files.map((kernels) => spice.createSpice({ kernels }));
      both.forEach((each, i) => assertReads(1007, 1e8 * (i + 1), each));
      both[0].furnsh(Buffer.from(CIRCLE_OF_FRAMES));
      if (round < 2)
        assert.throws(() => both[0].pxform('A', 'J2000', 0), { code: 'SPICE(TOOLKITFAULT)' });
      assert.throws(() => both[1].dlatdr(0, 0, 1), { code: 'SPICE(POINTONZAXIS)' });
      for (const each of both) each.close();
    }
    assert.throws(() => assertReads(1007), { code: 'SPICE(SPKINSUFFDATA)' });
    assert.deepEqual(temporaries(), before);
  },

  // Systems run out of slots for thread storage at about 1,024. musl never unloads a library.
  ...(process.env.LIBC !== 'musl' && {
    'a closed instance gives back what it took': () => {
      for (let round = 0; round < 1200; round++) {
        const own = spice.createSpice();
        assert.throws(() => own.dlatdr(0, 0, 1), { code: 'SPICE(POINTONZAXIS)' });
        own.close();
      }
    },
  }),

  'async instances give the same bits, and can be stopped': async () => {
    const ets = Float64Array.from({ length: 50_000 }, (_, i) => 7 * i);
    const rows = ['MOON', ets, 'J2000', 'LT', 'EARTH'];
    for (let round = 0; round < 3; round++) {
      const pool = await spice.createAsyncSpice({ kernels: Object.values(FILES), threads: 2 });
      try {
        assert.deepEqual(await mars(pool), mars());
        assert.deepEqual(await pool.batch.spkezr(...rows), spice.batch.spkezr(...rows));
        await assert.rejects(pool.dlatdr(0, 0, 1), { code: 'SPICE(POINTONZAXIS)' });
        const endless = ['MOON', 'NONE', 'EARTH', '>', 1, 0, 0.001, [0, 9e5]];
        const signal = AbortSignal.timeout(50);
        await assert.rejects(pool.gfdist(...endless, { signal }), { name: 'TimeoutError' });
        assert.deepEqual(await mars(pool), mars());
      } finally {
        await pool.close();
      }
    }
  },

  'threads share the pool': async () => {
    const source = "require('node-cspice/native').pdpool('SHARED', [5])";
    await once(new Worker(source, { eval: true }), 'exit');
    assert.deepEqual(spice.gdpool('SHARED'), [5]);
  },

  'the pool outlives the thread that first loaded the addon, and an open instance ends cleanly':
    () => {
      const before = temporaries();
      const source = `const { Worker } = require('node:worker_threads');
      new Worker("require('node-cspice/native').pdpool('SHARED', [5])", { eval: true }).on('exit', () => {
        const spice = require('node-cspice/native');
        console.log(spice.gdpool('SHARED').join(), (globalThis.open = spice.createSpice()).bodn2c('MARS') + '');
      });`;
      const output = execFileSync(process.execPath, ['-e', source], {
        cwd: root,
        encoding: 'utf8',
      });
      assert.equal(output.trim(), '5 499');
      assert.deepEqual(temporaries(), before);
    },
};
