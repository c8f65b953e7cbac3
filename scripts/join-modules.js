// Joins the modules that tsc has put in dist/ into a few, since Node takes a millisecond to import each.
import fs from 'node:fs';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { root } from './support.js';

const dist = path.join(root, 'dist');

// The entry points and the worker's, what no ordinary import loads, and what tests look into.
const KEPT =
  /^([\w-]+|(cli|validate)\/.*|core\/routines|addon\/load|kernels\/check|instances\/worker)\.js$/;

export async function joinModules() {
  const modules = fs
    .readdirSync(dist, { recursive: true })
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => name.endsWith('.js'));
  const kept = modules.filter((name) => KEPT.test(name) && name !== 'api.js');
  const bundle = await rolldown({
    input: Object.fromEntries(kept.map((name) => [name.slice(0, -3), path.join(dist, name)])),
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    platform: 'neutral',
  });
  // Two folders deep, as the modules are that find the package's root from their own place.
  const { output } = await bundle.generate({
    chunkFileNames: 'joined/[name].js',
    minifyInternalExports: false,
    comments: { jsdoc: false },
  });
  for (const name of modules) fs.rmSync(path.join(dist, name));
  fs.mkdirSync(path.join(dist, 'joined'));
  for (const { fileName, code } of output) fs.writeFileSync(path.join(dist, fileName), code);
}
