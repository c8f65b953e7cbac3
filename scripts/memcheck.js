// npm run memcheck: runs a mixed workload under valgrind, and fails on any report that involves
// the addon. Node and V8 draw reports of their own, which are only counted.
import { spawnSync } from 'node:child_process';
import { root } from './support.js';

const flags = [
  '--leak-check=full',
  '--show-leak-kinds=definite,indirect',
  '--num-callers=40',
  '--error-limit=no',
];
const workload = [
  process.execPath,
  '--jitless',
  '--no-expose-wasm',
  'test/addon/workload.js',
  '400',
];
const { error, status, stdout, stderr } = spawnSync('valgrind', [...flags, ...workload], {
  cwd: root,
  encoding: 'utf8',
  maxBuffer: 2 ** 28,
});
if (error || status !== 0) {
  console.error(error?.code === 'ENOENT' ? 'This needs valgrind on PATH.' : (error ?? stderr));
  process.exit(1);
}

const reports = stderr.split(/^==\d+== ?$/m).filter((block) => /^==\d+== +at 0x/m.test(block));
const ours = reports.filter((report) => /node-cspice\.[\w.]*node\b/.test(report));
for (const report of ours) console.error(report);
const { calls, failures } = JSON.parse(stdout);
console.log(
  `${calls} calls, ${failures} of them failing: ${ours.length} reports involve the addon, ${reports.length - ours.length} do not.`,
);
process.exitCode = ours.length > 0 ? 1 : 0;
