// Each call here would run for many minutes, so a worker that goes on makes its script time out.
import { afterAll, expect, test } from 'vitest';
import { runScript } from '../support/helpers.js';
import { ET, FILES, removeMission } from '../support/mission.js';

afterAll(removeMission);

const SEARCH = `gfdist('MOON', 'CN+S', 'EARTH', '>', 4e5, 0, 2e-4, [${ET}, ${ET + 9e4}])`;
const LONG_CALLS = {
  'a search': `spice.${SEARCH}`,
  "an instance's search": `own.${SEARCH}`,
  'the search for a limb': `spice.limbpt('TANGENT/DSK/UNPRIORITIZED', 'PHOBOS', ${ET}, 'IAU_PHOBOS', 'NONE', 'CENTER', 'PROBE', [0, 0, 1], 1, 1, 1e-12, 1e-13)`,
  'a batch': `spice.batch.occult('PHOBOS', 'DSK/UNPRIORITIZED', 'IAU_PHOBOS', 'SUN', 'POINT', ' ', 'CN', 'PROBE', new Float64Array(2e7).fill(${ET}))`,
};

/** Runs `ending` in the main thread once a worker is well into a call. */
function interrupting(call, ending) {
  const busy = `const spice = require('node-cspice/native');
    const own = spice.createSpice();
    own.furnsh(${JSON.stringify(Object.values(FILES))});
    require('node:worker_threads').parentPort.postMessage('starting');
    ${call};
    process.exit(9);`;
  const source = `import { once } from 'node:events';
    import { setTimeout } from 'node:timers/promises';
    import { Worker } from 'node:worker_threads';
    import * as spice from 'node-cspice/native';
    spice.furnsh(${JSON.stringify(Object.values(FILES))});
    const search = () => spice.gfdist('MOON', 'NONE', 'SUN', 'LOCMAX', 0, 0, 3600, [1e3, 9e5]).join();
    const before = search();
    const worker = new Worker(${JSON.stringify(busy)}, { eval: true, execArgv: [] });
    await once(worker, 'message');
    await setTimeout(500);
    ${ending}`;
  return runScript(source, { timeout: 30_000, killSignal: 'SIGKILL' });
}

test.each(Object.entries(LONG_CALLS))(
  'a worker is terminated in %s, and CSPICE goes on',
  (_, call) => {
    const ending = 'console.log(await worker.terminate(), search() === before);';
    expect(interrupting(call, ending)).toMatchObject({ status: 0, stdout: '1 true\n', stderr: '' });
  },
);

test('the process can exit while a worker searches', () => {
  expect(interrupting(LONG_CALLS['a search'], 'process.exit(3);')).toMatchObject({
    status: 3,
    stderr: '',
  });
});
