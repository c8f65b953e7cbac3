// A failed write loses nothing, and leaves nothing open.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { beforeEach, describe, expect, test } from 'vitest';
import { root } from '../../scripts/support.js';
import { DECLARED, event, writeByColumns } from '../support/events.js';
import { temporaryFolder, thrownBy } from '../support/helpers.js';
import { segmentArguments, writeSpk } from '../support/kernels.js';
import { ellipsoidMesh, writeMesh } from '../support/meshes.js';

const folder = temporaryFolder();
const inFolder = (name) => path.join(folder, name);
const descriptors = () => fs.readdirSync('/proc/self/fd').length;
const write = (handle, body) => spice.spkw09(handle, ...segmentArguments({ body }));
beforeEach(() => spice.kclear());

test('what has been written, and a segment under way, survive a fault', () => {
  const [spk, ek] = [
    spice.spkopn(inFolder('a.bsp'), 'x', 0),
    spice.ekopn(inFolder('a.bes'), 'x', 0),
  ];
  spice.furnsh(
    writeSpk(inFolder('circle.bsp'), [
      { body: 1, center: 2 },
      { body: 2, center: 1 },
    ]),
  );
  const fault = () =>
    expect(thrownBy(() => spice.spkgeo(1, 0, 'J2000', 399)).code).toBe('SPICE(TOOLKITFAULT)');
  const reader = spice.dafopr(inFolder('circle.bsp'));
  write(spk, 5);
  spice.spk14b(spk, 's', 6, 0, 'J2000', 0, 2, 0);
  spice.spk14a(spk, [1, 1, 1, 2, 3, 4, 5, 6], [0]);
  let columns = 0;
  writeByColumns(spice, ek, 'T', [event(1), event(2)], () => ++columns === 2 && fault());
  spice.spk14e(spk);
  expect(spice.dafrfr(reader).ifname).toBe('test');
  spice.dafcls(reader);
  spice.spkcls(spk);
  spice.ekcls(ek);
  spice.furnsh([inFolder('a.bsp'), inFolder('a.bes')]);
  expect([spice.spkobj(inFolder('a.bsp')), spice.spkgeo(6, 1, 'J2000', 0).state]).toEqual([
    [5, 6],
    [1, 2, 3, 4, 5, 6],
  ]);
  expect(spice.ekQuery(`SELECT ${DECLARED[0]} FROM T`)).toEqual([event(1), event(2)]);
});

test('after a failed write the handle is still good, unless the file has changed', () => {
  const file = inFolder('b.bsp');
  const handle = spice.spkopn(file, 'x', 0);
  const fail = () =>
    thrownBy(() => spice.spkw09(handle, ...segmentArguments({ body: 5 }).with(2, 'NONE')));
  for (const body of [5, 6]) (fail(), write(handle, body));
  fail();
  expect(spice.spkobj(file)).toEqual([5, 6]);
  fs.rmSync(file);
  writeSpk(file);
  expect(() => write(handle, 7)).toThrow('was closed after a failed write, and has changed since');
  expect(spice.spkobj(file)).toEqual([10, 399, 499]);
});

describe.runIf(process.platform === 'linux' && !process.env.NODE_CSPICE_STAND_INS)(
  'on Linux',
  () => {
    test('a failure leaves no file open', () => {
      const before = descriptors();
      thrownBy(() => spice.spkcls(spice.spkopn(inFolder('empty.bsp'), 'x', 0)));
      thrownBy(() => spice.dafac(spice.ckopn(inFolder('empty.bc'), 'x', 0), ['\t']));
      thrownBy(() => spice.ekbseg(spice.ekopn(inFolder('empty.bes'), 'x', 0), 'T', ['A'], ['?']));
      thrownBy(() => spice.dasonw(inFolder('none.das'), ' ', 'x', 0));
      expect([descriptors(), fs.existsSync(inFolder('none.das'))]).toEqual([before, false]);
    });

    test('closing an EK drops an unfinished segment, and says so', () => {
      const file = inFolder('c.bes');
      const handle = spice.ekopn(file, 'x', 0);
      writeByColumns(spice, handle, 'T', [event(1)]);
      spice.ekifld(handle, 'T', 500, ...DECLARED);
      expect(thrownBy(() => spice.ekcls(handle)).code).toBe('SPICE(UNFINISHEDSEGMENT)');
      spice.furnsh(file);
      expect(spice.ekQuery('SELECT NAME FROM T')).toEqual([{ NAME: 'event 1' }]);
    });

    function das(create, name, fill) {
      const handle = create(inFolder(name), 'x', 0);
      fill(handle);
      spice.dascls(handle);
      return inFolder(name);
    }
    const dsk = () =>
      das(spice.dskopn, 'full.bds', (handle) =>
        writeMesh(spice, handle, ellipsoidMesh([3, 2, 1], 3, 4), 1),
      );
    const ek = () =>
      das(spice.ekopn, 'full.bes', (handle) => writeByColumns(spice, handle, 'T', [event(1)]));
    const lines = "Array(9000).fill('x'.repeat(70))";

    test.each([
      [
        'spkw09',
        () => writeSpk(inFolder('full.bsp')),
        'spkopa',
        's.spkw09(h, ...segmentArguments({ body: 5, count: 9000 }))',
      ],
      ['dafac', () => writeSpk(inFolder('comments.bsp')), 'dafopw', `s.dafac(h, ${lines})`],
      ['dskw02', dsk, 'dasopw', 'writeMesh(s, h, ellipsoidMesh([3, 2, 1], 90, 90), 2)'],
      ['dasac', () => inFolder('full.bds'), 'dasopw', `s.dasac(h, ${lines})`],
      [
        'ekacl*',
        ek,
        'ekopw',
        "writeByColumns(s, h, 'T', Array.from({ length: 2000 }, (_, i) => event(i)))",
      ],
    ])('when the disk fills up in %s, the file is as it was', (_, make, open, call) => {
      const file = make();
      const before = fs.readFileSync(file);
      const source = `import * as s from 'node-cspice/native';
      import { event, writeByColumns } from './test/support/events.js';
      import { segmentArguments } from './test/support/kernels.js';
      import { ellipsoidMesh, writeMesh } from './test/support/meshes.js';
      const h = s.${open}(process.argv[1]);
      try { ${call}; } catch (error) { console.log(error.code, error.message); }
      s.${file.endsWith('.bsp') ? 'dafcls' : 'dasllc'}(h);`;
      // The limit on a file's size counts blocks of 512 bytes.
      const limited = [
        '-c',
        'ulimit -f 400 && exec "$@"',
        'sh',
        process.execPath,
        '--input-type=module',
        '-e',
        source,
        file,
      ];
      const { stdout, stderr } = spawnSync('sh', limited, { cwd: root, encoding: 'utf8' });
      expect([stdout, stderr]).toEqual([
        expect.stringMatching(`^SPICE\\(FILEWRITEFAILED\\) .*${file}. The cause: file too large`),
        '',
      ]);
      expect(fs.readFileSync(file).equals(before)).toBe(true);
    });
  },
);
