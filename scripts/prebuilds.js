// npm run prebuilds -- [targets]: builds portable addons on Linux x64, and packs them in one tarball.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { host, staged, stageToolkit } from '../cspice/stage.js';
import { linux } from './cross/linux.js';
import { mustRun, workFolder } from './cross/tools.js';
import { windows } from './cross/windows.js';
import { needProgram } from './prerequisites.js';
import { addonInputs, buildAddon, buildJavaScript, emptyPrebuilds, prebuilds } from './steps.js';
import { BuildError, main, markCurrent, root, runNpm, whenStale } from './support.js';

const include = ['node-api-headers/include', 'node-addon-api'].map((folder) =>
  path.join(root, 'node_modules', folder),
);

async function build(name, { platform, file, settings, check }) {
  const folder = workFolder(name);
  const toolkit = platform === host ? staged : workFolder(`toolkit-${platform}`);
  const variables = {
    ...(await settings(folder)),
    CMAKE_BUILD_TYPE: 'Release',
    CMAKE_JS_INC: include.join(';'),
    TOOLKIT: toolkit,
  };
  await stageToolkit(platform, toolkit);
  console.error(`Building ${name}`);
  const definitions = Object.entries(variables).map(([key, value]) => `-D${key}=${value}`);
  const quietly = { stdio: ['ignore', 'ignore', 2] };
  mustRun('cmake', ['-S', root, '-B', folder, ...definitions], quietly);
  mustRun('cmake', ['--build', folder, '--parallel', `${os.availableParallelism()}`], quietly);
  const addon = path.join(folder, 'node_cspice.node');
  check?.(addon);
  return [addon, path.join(prebuilds, platform, file)];
}

await main(async () => {
  if (host !== 'linux-x64') throw new BuildError('The cross tools run on Linux x64 only.');
  await buildJavaScript();
  const targets = {
    'linux-x64-glibc': linux('glibc'),
    'linux-x64-musl': linux('musl'),
    'win32-x64': windows,
  };
  const given = process.argv.slice(2).flatMap((word) => word.split(','));
  const unknown = given.find((name) => !Object.hasOwn(targets, name));
  if (unknown !== undefined)
    throw new BuildError(`"${unknown}" is not one of ${Object.keys(targets).join(', ')}.`);
  ['cmake', 'make'].forEach(needProgram);
  await stageToolkit();
  const built = [];
  for (const name of given.length > 0 ? given : Object.keys(targets))
    built.push(await build(name, targets[name]));

  // The addon for this machine stays, unless a portable one takes its place.
  const hasOwn = built.some(([, to]) => to.endsWith('.glibc.node'));
  await whenStale([prebuilds], addonInputs(), hasOwn ? emptyPrebuilds : buildAddon);
  for (const [from, to] of built) {
    // A process may have the old one mapped.
    fs.rmSync(to, { force: true });
    fs.cpSync(from, to);
  }
  // So the ordinary build, which `npm pack` runs, keeps them.
  markCurrent([prebuilds], addonInputs());
  if (!runNpm(['pack', '--loglevel=warn'], { stdio: ['ignore', 1, 2] }))
    throw new BuildError('npm could not pack the tarball.');
});
