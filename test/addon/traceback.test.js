import path from 'node:path';
import { expect, test } from 'vitest';
import { runScript, temporaryFolder } from '../support/helpers.js';
import { writeSpk } from '../support/kernels.js';

const folder = temporaryFolder();
const inFolder = (name) => JSON.stringify(path.join(folder, name));

/** The tracebacks of a call that fails, made twice. */
function tracebacks(setUp, call) {
  const source = `import * as spice from 'node-cspice/native';
    ${setUp};
    for (const _ of [1, 2]) try { ${call}; } catch (error) { console.log(error.traceback); }`;
  const { stdout, stderr } = runScript(source, { env: { ...process.env, NODE_CSPICE_TRACE: '1' } });
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

test.each([
  [
    'a failed write to an SPK',
    `const handle = spice.spkopn(${inFolder('a.bsp')}, 'x', 0)`,
    "spice.spkw09(handle, 5, 0, 'NONE', 0, 1, 's', 1, Array(12).fill(1), [0, 1])",
    'spkw09_c --> SPKW09',
  ],
  [
    'a failed write to an EK',
    `const handle = spice.ekopn(${inFolder('a.bes')}, 'x', 0)`,
    "spice.ekbseg(handle, 'T', ['A'], ['SIZE = 2'])",
    'ekbseg_c --> EKBSEG --> ZZEKPDEC',
  ],
  [
    'a row of a batch whose error is thrown from inside CSPICE',
    `const handle = spice.ekopn(${inFolder('b.bes')}, 'x', 0);
     spice.ekbseg(handle, 'T', ['A'], ['DATATYPE = INTEGER']);
     spice.ekcls(handle);
     spice.furnsh(${inFolder('b.bes')});
     spice.ekfind('SELECT A FROM T')`,
    'spice.batch.ekgi(0, new Float64Array([5]), 0)',
    'ekgi_c --> EKGI',
  ],
])('NODE_CSPICE_TRACE=1 gives a traceback for %s', (_, setUp, call, expected) => {
  expect(tracebacks(setUp, call)).toEqual([expected, expected]);
});

test('so it does for a fault', () => {
  writeSpk(path.join(folder, 'circle.bsp'), [
    { body: 1, center: 2 },
    { body: 2, center: 1 },
  ]);
  const expected = expect.stringMatching(/^spkgeo_c --> SPKGEO/);
  expect(
    tracebacks(`spice.furnsh(${inFolder('circle.bsp')})`, "spice.spkgeo(1, 0, 'J2000', 399)"),
  ).toEqual([expected, expected]);
});
