import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A problem whose message says what to do, so it is shown without a stack. */
export class BuildError extends Error {}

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

/** Runs `make` unless `outputs` are still what it last made from the same inputs. */
export async function whenStale(outputs, inputs, make) {
  const stamp = path.join(root, 'build', `${path.basename(outputs[0])}.stamp`);
  const state = () => `${inputs} ${fingerprint(...outputs)}`;
  const made = [stamp, ...outputs].every((each) => fs.existsSync(path.resolve(root, each)));
  if (made && fs.readFileSync(stamp, 'utf8') === state()) return;
  await make();
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, state());
}
