// Runs the code in the README and the docs, as written, in a folder that has the files it names.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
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
import { circleState, writeFile } from '../support/kernels.js';
import { mirrorEnvironment } from '../support/naif-mirror.js';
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

const NEEDS_KERNELS = /de440s|pck00011|naif0012|earth_latest|\.bes\b|dss14|lessons\/(?!own)/;
const LINKS = {
  'node_modules/node-cspice': root,
  'node_modules/.bin/node-cspice': CLI,
  examples: path.join(root, 'examples'),
  scripts: path.join(root, 'scripts'),
  dist: path.join(root, 'dist'),
  'events.bes': realKernel('archived/lroevnt_2010193_2010200_v01.bes'),
};
const MOON = hasRealKernels && [
  0,
  ...oracle([
    ['furnsh', realKernel('de405s_littleendian.bsp')],
    ['spkezr', '301', 0, 'J2000', 'NONE', '399'],
  ])[1].slice(0, 6),
];
/** Ten minutes on a circle, with times as STK and GMAT write them. */
const report = (headings) =>
  [
    headings,
    ...Array.from({ length: 11 }, (_, i) => [
      `01 Jun 2020 12:${10 + i}:00.000`,
      ...circleState(30_000, 60 * i),
    ]),
  ].join('\n');
const AXES = ['x', 'y', 'z', 'vx', 'vy', 'vz'];
const FILES = {
  'package.json': JSON.stringify({
    type: 'module',
    scripts: { start: JSON.parse(read('package.json')).scripts.start },
  }),
  'mine.js': "export { recgeo } from 'node-cspice/pure'; export { spkezr } from 'node-cspice';",
  'mine.csv': 'et,x,y,z,vx,vy,vz\n' + MOON,
  'my-program': '#!/bin/sh\ncat\n',
  'stations.csv': 'name,lat,lon,alt\nDSS-14,35.4259,-116.8895,1.002\n',
  'ReportFile1.txt': report([
    'Sat.UTCGregorian',
    ...AXES.map((axis) => `Sat.EarthMJ2000Eq.${axis.toUpperCase()}`),
  ]),
  'stk-report.csv': report([
    'Time (UTCG)',
    ...AXES.map((axis) => `${axis} (${axis.startsWith('v') ? 'km/sec' : 'km'})`),
  ]),
  'orbit.csv': 'x,y,z\n2100,-3300,1700\n',
};

const folder = temporaryFolder();
for (const [name, text] of Object.entries(FILES))
  fs.chmodSync(writeFile(folder, name, text), 0o755);
fs.mkdirSync(path.join(folder, 'node_modules/.bin'), { recursive: true });
for (const [name, target] of Object.entries(LINKS)) fs.symlinkSync(target, path.join(folder, name));
const env = {
  ...(await mirrorEnvironment(folder)),
  PATH: path.join(folder, 'node_modules/.bin') + path.delimiter + process.env.PATH,
};

function runCommands(code) {
  // install.test.js runs `npm ci` and what follows it, in a clone, and CI the builds for other systems.
  const script = code.replace(/^npm (ci &&|run (prebuilds|test:platform|test:install)).*/gm, '');
  const { status, stderr } = spawnSync('sh', ['-ec', script], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  // That package, last in its block, is the example of a validation that fails.
  expect(status, stderr).toBe(code.includes('geodesy.js') ? 1 : 0);
  expect(stderr).not.toMatch(/error|warning|node-cspice:/i);
}

// The kernels come into the folder only as the docs tell a reader to bring them.
beforeAll(() => {
  if (hasRealKernels) runCommands(snippets.find(({ code }) => code.startsWith('for name in')).code);
});

test('the docs have snippets of each kind', () => {
  expect(new Set(snippets.map(({ language }) => language))).toEqual(new Set(['js', 'sh', 'ts']));
});

test.for(snippets)('$name', ({ source, language, code }, { skip }) => {
  const words = (text) => text.replace(/\s+/g, ' ').trim();
  if (source) return expect(words(read(source))).toContain(words(code));
  skip(!hasRealKernels && NEEDS_KERNELS.test(code));
  skip(code.includes('cartconvert') && !findProgram('CartConvert'));
  skip(code.includes('jplephem') && findPython() !== '/usr/bin/python3');
  if (language === 'sh') return runCommands(code);
  const { status, stderr } = runNode([writeFile(folder, 'snippet.js', code)], { cwd: folder, env });
  expect([status, stderr]).toEqual([0, '']);
});
