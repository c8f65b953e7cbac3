// The command line as a function, which is how the other tests run it, against the real program.
import fs from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import * as spice from 'node-cspice/native';
import { afterEach, expect, test } from 'vitest';
import { runCommandLine } from '../../dist/cli/run.js';
import { runCli, runCliInChild, temporaryFolder } from '../support/helpers.js';
import { textKernel, writeFile, writeSpk } from '../support/kernels.js';

const cwd = temporaryFolder();
const planets = writeSpk(path.join(cwd, 'planets.bsp'));
writeFile(cwd, 'names.tf', textKernel("NAIF_BODY_NAME = 'RED'", 'NAIF_BODY_CODE = 499'));
afterEach(() => spice.kclear());

const CONVERT = 'convert --from rectangular --to latitudinal';
const states = (target, ...kernels) =>
  `states --kernel ${kernels.join(' --kernel ')} --target ${target} --observer 0 --start 2000-01-01T12:00:00 --stop 2000-01-01T14:00:00 --step 1h`;
const answers = (radius) => `x,y,z,radius,lon,lat\n3,4,0,${radius},${Math.atan2(4, 3)},0\n`;

test.each([
  [CONVERT, 0, 'x,y,z\n3,4,12\n'],
  [CONVERT, 2, 'x,y,z\n3,4,twelve\n'],
  ['validate reclat -', 0, answers(5)],
  ['validate reclat -', 1, answers(5.1)],
  [states(499, 'planets.bsp'), 0],
  [states(599, 'planets.bsp'), 2],
  ['brief planets.bsp', 0],
  ['nothing', 2],
])('%s ends with %i, and prints the same as in a process of its own', (words, status, input) => {
  const [here, apart] = [runCli, runCliInChild].map((run) => run(words.split(' '), { input, cwd }));
  expect(here).toEqual({ status, stdout: apart.stdout, stderr: apart.stderr });
  expect(apart.status).toBe(status);
});

test("a command has neither an earlier command's kernels, nor the module's", () => {
  const run = (words) => runCli(words.split(' '), { cwd });
  expect(run(states('RED', 'planets.bsp', 'names.tf')).status).toBe(0);
  expect(spice.ktotal('ALL')).toBe(0);
  spice.furnsh(path.join(cwd, 'names.tf'));
  expect(run(states('RED', planets))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('RED'),
  });
});

const start = (words, stdin) =>
  runCommandLine(words, { stdin, stdout: new PassThrough(), stderr: new PassThrough() }, spice);

test('a failed command leaves no draft, no listener and no exit code in the process', async () => {
  const traces = () => [
    fs.readdirSync(cwd),
    ['exit', 'warning', 'SIGINT'].map((event) => process.listenerCount(event)),
    process.exitCode,
  ];
  const before = traces();
  const words = [...CONVERT.split(' '), '-o', path.join(cwd, 'out.csv')];
  const rows = `x,y,z\n${'3,4,12\n'.repeat(50_000)}1,2,\n`;
  expect(await start(words, Readable.from(Buffer.from(rows)))).toBe(2);
  expect(traces()).toEqual(before);
});

test('a second command is refused while one is running', async () => {
  const stdin = new PassThrough();
  const first = start(CONVERT.split(' '), stdin);
  await expect(start(['--version'])).rejects.toThrow(/still running/);
  stdin.end('x,y,z\n3,4,12\n');
  expect(await first).toBe(0);
});
