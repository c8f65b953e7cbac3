// npm run memcheck: runs two workloads under valgrind, and fails on any report that involves
// the addon. Node and V8 draw reports of their own, which are only counted.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import compilePrograms from '../test/support/compile-programs.js';
import { root } from './support.js';

const flags = [
  '--leak-check=full',
  '--show-leak-kinds=definite,indirect',
  '--num-callers=40',
  '--error-limit=no',
];
const node = [process.execPath, '--jitless', '--no-expose-wasm'];

async function check(workload, moreFlags = []) {
  const options = { cwd: root, maxBuffer: 2 ** 28 };
  const { stdout, stderr } = await promisify(execFile)(
    'valgrind',
    [...flags, ...moreFlags, ...node, ...workload],
    options,
  );
  const reports = stderr.split(/^==\d+== ?$/m).filter((block) => /^==\d+== +at 0x/m.test(block));
  const ours = reports.filter((report) => /node-cspice\.[\w.]*node\b/.test(report));
  for (const report of ours) console.error(report);
  const { calls, failures } = JSON.parse(stdout.trimEnd().split('\n').at(-1));
  console.log(
    `${workload[0]}: ${calls} calls, ${failures} of them failing: ${ours.length} reports involve the addon, ${reports.length - ours.length} do not.`,
  );
  if (ours.length > 0) process.exitCode = 1;
}

await compilePrograms();
try {
  await Promise.all([
    check(['test/addon/workload.js', '400']),
    // After an error, some of CSPICE's routines compare their own unset variables.
    check(
      ['test/routines/fuzz.js', ...(process.argv.length > 2 ? process.argv.slice(2) : ['10'])],
      ['--undef-value-errors=no'],
    ),
  ]);
} catch (error) {
  console.error(
    error.code === 'ENOENT'
      ? 'This needs valgrind on PATH.'
      : `${error.stdout?.slice(-500)}${error.message}`,
  );
  process.exitCode = 1;
}
