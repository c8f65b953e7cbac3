// Runs the code in the README and the docs, as written, in a folder that has the files it names.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/support.js';
import {
  CLI,
  findProgram,
  findPython,
  hasRealKernels,
  realKernel,
  runNode,
  temporaryFolder,
} from '../support/helpers.js';
import { textKernel, writeFile } from '../support/kernels.js';
import { oracle } from '../support/plain-c.js';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const pages = [
  'README.md',
  ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`),
];
const snippets = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...read(page).matchAll(/(?:<!-- from (\S+) -->\s*)?```(\w*)\n([^]*?)```/g)]
      .filter(([, , language]) => language)
      .map(([, source, language, code], i) => ({
        name: `${page} ${i + 1}`,
        source,
        language,
        code,
      })),
  );

const KERNELS = {
  'de440s.bsp': 'de405s_littleendian.bsp',
  'planets.bsp': 'de405s_littleendian.bsp',
  'pck00011.tpc': 'pck00011.tpc',
  'naif0012.tls': 'naif0012.tls',
  'earth.bpc': 'earth_031228_231229_predict.bpc',
  'stations.bsp': 'earthstns_itrf93_050714.bsp',
  'earth_topo.tf': 'earth_topo_050714.tf',
  cassini: 'cassini',
  'events.bes': 'archived/lroevnt_2010193_2010200_v01.bes',
};
const LINKS = {
  'node_modules/node-cspice': root,
  'node_modules/.bin/node-cspice': CLI,
  examples: path.join(root, 'examples'),
  scripts: path.join(root, 'scripts'),
  dist: path.join(root, 'dist'),
  ...Object.fromEntries(Object.entries(KERNELS).map(([name, real]) => [name, realKernel(real)])),
};
const MOON = hasRealKernels && [
  0,
  ...oracle([
    ['furnsh', realKernel(KERNELS['de440s.bsp'])],
    ['spkezr', '301', 0, 'J2000', 'NONE', '399'],
  ])[1].slice(0, 6),
];
const FILES = {
  'package.json': JSON.stringify({
    type: 'module',
    scripts: { start: JSON.parse(read('package.json')).scripts.start },
  }),
  'mine.js': "export { recgeo } from 'node-cspice/pure'; export { spkezr } from 'node-cspice';",
  'mine.csv': 'et,x,y,z,vx,vy,vz\n' + MOON,
  'my-program': '#!/bin/sh\ncat\n',
  'stations.csv': 'name,lat,lon,alt\nDSS-14,35.4259,-116.8895,1.002\n',
  'orbit.csv': 'x,y,z\n2100,-3300,1700\n',
  'kernels/mission.tm': textKernel("KERNELS_TO_LOAD = 'planets.bsp'"),
};

const folder = temporaryFolder();
for (const [name, text] of Object.entries(FILES))
  fs.chmodSync(writeFile(folder, name, text), 0o755);
fs.mkdirSync(path.join(folder, 'node_modules/.bin'), { recursive: true });
for (const [name, target] of Object.entries(LINKS)) fs.symlinkSync(target, path.join(folder, name));
// Another thread serves them, since this one waits for each snippet.
const MIRRORED = {
  'spk/planets/de440s.bsp': 'de440s.bsp',
  'pck/pck00011.tpc': 'pck00011.tpc',
  'pck/earth_latest_high_prec.bpc': 'earth.bpc',
};
const mirror = new Worker(new URL('../support/mirror.js', import.meta.url), {
  workerData: Object.fromEntries(
    Object.entries(MIRRORED).map(([place, name]) => [place, path.join(folder, name)]),
  ),
});
afterAll(() => mirror.terminate());
const env = {
  ...process.env,
  NODE_CSPICE_MIRROR: (await once(mirror, 'message'))[0],
  NODE_CSPICE_CACHE: path.join(folder, 'cache'),
  PATH: path.join(folder, 'node_modules/.bin') + path.delimiter + process.env.PATH,
};

function runCommands(code) {
  // install.test.js runs `npm ci` and what follows it, in a clone, and CI the builds for other systems.
  const script = code.replace(/^npm (ci &&|run (prebuilds|test:platform)).*/gm, '');
  const { status, stderr } = spawnSync('sh', ['-ec', script], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  // That package, last in its block, is the example of a validation that fails.
  expect(status, stderr).toBe(code.includes('geodesy.js') ? 1 : 0);
  expect(stderr).not.toMatch(/error|warning|node-cspice:/i);
}

test('the docs have snippets of each kind', () => {
  expect(new Set(snippets.map(({ language }) => language))).toEqual(new Set(['js', 'sh', 'ts']));
});

test.for(snippets)('$name', ({ source, language, code }, { skip }) => {
  const words = (text) => text.replace(/\s+/g, ' ').trim();
  if (source) return expect(words(read(source))).toContain(words(code));
  skip(
    !hasRealKernels &&
      [...Object.keys(KERNELS), 'earth_latest'].some((name) => code.includes(name)),
  );
  skip(code.includes('cartconvert') && !findProgram('CartConvert'));
  skip(code.includes('jplephem') && findPython() !== '/usr/bin/python3');
  if (language === 'sh') return runCommands(code);
  const { status, stderr } = runNode([writeFile(folder, 'snippet.js', code)], { cwd: folder, env });
  expect([status, stderr]).toEqual([0, '']);
});
