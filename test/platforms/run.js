// npm run test:platform -- [target]: runs checks.js on an addon from `npm run prebuilds`, or with
// no target on this machine's own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { staged } from '../../cspice/stage.js';
import { zig } from '../../scripts/cross/linux.js';
import { mustRun, needFromDebian, pinnedTool, workFolder } from '../../scripts/cross/tools.js';
import { mingw } from '../../scripts/cross/windows.js';
import { BuildError, main, root, run } from '../../scripts/support.js';
import compilePrograms, { PROGRAMS } from '../support/compile-programs.js';

const CHECKS = path.join(root, 'test/platforms/checks.js');
const timeout = 1_200_000;

const plainC = (name, toolkit) => [
  ...['-O1', '-isystem', path.join(toolkit, 'include')],
  path.join(root, `test/plain-c/${name}.c`),
];

async function underWine(folder) {
  needFromDebian(['wine'], 'wine wine64');
  const toolkit = workFolder('toolkit-win32-x64');
  const { compiling, linking, libraries } = mingw(folder);
  const support = path.join(folder, 'support.o');
  mustRun('clang++', [...compiling, '-c', 'native/platform/mingw.cpp', '-o', support]);
  for (const name of PROGRAMS) {
    const inputs = [...plainC(name, toolkit), support, path.join(toolkit, 'lib/cspice.lib')];
    const output = ['-o', path.join(folder, `${name}.exe`), '-Wl,--stack,16777216'];
    mustRun('clang', [...compiling, ...linking, '-D_UCRT', ...inputs, ...libraries, ...output]);
  }
  // Under another name, as Electron's is.
  const node = path.join(folder, 'host.exe');
  fs.copyFileSync(await pinnedTool('node-windows'), node);
  const env = {
    ...process.env,
    ...{ LC_ALL: 'C.UTF-8', PLAIN_C_FOLDER: `Z:${folder}` },
    ...{ WINEPREFIX: path.join(folder, 'prefix'), WINEDEBUG: '-all' },
    // Without these Wine would offer to download .NET and a browser, and start a debugger on a crash.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d',
  };
  if (!fs.existsSync(env.WINEPREFIX))
    mustRun('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  // Under Wine, Node can write to a file but not to a pipe from Linux.
  const log = path.join(folder, 'log');
  const output = fs.openSync(log, 'w');
  const passed = run('wine', [node, `Z:${CHECKS}`], {
    // Plain C leaves its scratch files there.
    cwd: folder,
    env,
    timeout,
    stdio: [output, output, output],
  });
  spawnSync('wineserver', ['-k'], { env });
  process.stdout.write(fs.readFileSync(log));
  return passed;
}

/** No Node for musl is on npm, so this uses Bun. Debian has musl, but no C++ library for it. */
async function underMusl(folder) {
  const loader = '/lib/ld-musl-x86_64.so.1';
  needFromDebian([loader], 'musl', fs.existsSync);
  const cc = [await zig(), ['cc', '-target', 'x86_64-linux-musl']];
  for (const name of PROGRAMS) {
    const inputs = [...plainC(name, staged), path.join(staged, 'lib/cspice.a')];
    mustRun(cc[0], [...cc[1], ...inputs, '-o', path.join(folder, name)]);
  }
  const archives = [
    '-Wl,--whole-archive',
    '-l:libstdc++.a',
    '-Wl,--no-whole-archive',
    '-lgcc_eh',
    '-lgcc',
  ];
  mustRun('cc', [
    ...['-shared', '-fPIC', '-nodefaultlibs', 'test/platforms/glibc_names.c', ...archives],
    ...['-o', path.join(folder, 'libstdc++.so.6')],
  ]);
  const env = {
    ...process.env,
    LIBC: 'musl',
    LD_LIBRARY_PATH: folder,
    PLAIN_C_FOLDER: folder,
    DO_NOT_TRACK: '1',
  };
  return run(await pinnedTool('bun-musl'), ['--no-install', CHECKS], {
    env,
    timeout,
    stdio: 'inherit',
  });
}

async function here() {
  await compilePrograms();
  return run(process.execPath, [CHECKS], { timeout, stdio: 'inherit' });
}

const TARGETS = {
  'linux-x64-glibc': here,
  'linux-x64-musl': underMusl,
  'win32-x64': underWine,
};

await main(async () => {
  const [target] = process.argv.slice(2);
  if (target === undefined) return void (process.exitCode = (await here()) ? 0 : 1);
  if (!Object.hasOwn(TARGETS, target))
    throw new BuildError(`Name one of ${Object.keys(TARGETS).join(', ')}.`);
  if (!fs.existsSync(path.join(workFolder(target), 'node_cspice.node')))
    throw new BuildError(`Run "npm run prebuilds -- ${target}" first.`);
  if (!(await TARGETS[target](workFolder(`run-${target}`))))
    throw new BuildError(`The checks of ${target} failed.`);
});
