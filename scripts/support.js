import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A problem whose message says what to do, so it is shown without a stack. */
export class BuildError extends Error {}

/** Something that must be fetched is not to be had. */
export class Unobtainable extends BuildError {}

/** Runs a program with its output on stderr, because `npm pack --json` owns stdout. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  return result.status === 0;
}

export const runTool = (script, args, options) =>
  run(process.execPath, [path.join(root, 'node_modules', script), ...args], options);

/** Runs npm without the settings of an outer npm that would change what it writes, or where. */
export function runNpm(args, options = {}) {
  const inherited = /^npm_config_(dry.run|pack.destination|global|location|json|workspaces?)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const npm = env.npm_execpath;
  return npm && path.basename(npm) === 'npm-cli.js'
    ? run(process.execPath, [npm, ...args], { env, ...options })
    : run('npm', args, { env, shell: process.platform === 'win32', ...options });
}

/** A hash of the names and contents of files and folders. */
export function fingerprint(...places) {
  const hash = createHash('sha256');
  const add = (place) => {
    hash.update(path.relative(root, place));
    if (fs.statSync(place).isFile()) hash.update(fs.readFileSync(place));
    else for (const name of fs.readdirSync(place).sort()) add(path.join(place, name));
  };
  for (const place of places) add(path.resolve(root, place));
  return hash.digest('hex');
}

const stampOf = (outputs) => path.join(root, 'build', `${path.basename(outputs[0])}.stamp`);
const stateOf = (outputs, inputs) => `${inputs} ${fingerprint(...outputs)}`;

/** Whether `outputs` are still what was last made from the same inputs. */
function isCurrent(outputs, inputs) {
  const stamp = stampOf(outputs);
  const made = [stamp, ...outputs].every((each) => fs.existsSync(path.resolve(root, each)));
  return made && fs.readFileSync(stamp, 'utf8') === stateOf(outputs, inputs);
}

export function markCurrent(outputs, inputs) {
  fs.mkdirSync(path.join(root, 'build'), { recursive: true });
  fs.writeFileSync(stampOf(outputs), stateOf(outputs, inputs));
}

export async function whenStale(outputs, inputs, make) {
  if (isCurrent(outputs, inputs)) return;
  await make();
  markCurrent(outputs, inputs);
}

/** Runs a script's work, and shows a BuildError as its message alone. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    console.error(`node-cspice: ${error.message}`);
    process.exitCode = 1;
  }
}
