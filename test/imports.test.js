// The shape of lib/: no circle of imports, and the rule that holds their directions.
import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { importDirections } from '../scripts/import-directions.js';
import { root } from '../scripts/support.js';

const lib = path.join(root, 'lib');

/** For each file, the files that it imports, be it only for their types. */
function importsOfFiles() {
  const files = fs.readdirSync(lib, { recursive: true }).filter((file) => /\.c?ts$/.test(file));
  const importsOf = (file) =>
    ts
      .preProcessFile(fs.readFileSync(path.join(lib, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/js$/, 'ts')));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function circlesIn(imports) {
  const [circles, done] = [[], new Set()];
  function visit(file, chain) {
    if (chain.includes(file)) circles.push([...chain.slice(chain.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of imports.get(file)) visit(next, [...chain, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('no file of lib/ imports itself by way of others', () => {
  const imports = importsOfFiles();
  expect(circlesIn(imports)).toEqual([]);
  imports.get(path.join('core', 'errors.ts')).push('api.ts');
  expect(circlesIn(imports)).not.toEqual([]);
});

test.each([
  ['kernels/a', "import '../core/b.js'; import './b.js'; import 'papaparse';", []],
  ['addon/a', "import 'node:fs';", []],
  ['kernels/a', "import 'node:fs';", ['kernels may not import node:.']],
  ['kernels/a', "await import('fs');", ['kernels may not import node:.']],
  ['kernels/deep/a', "export * from '../../addon/b.js';", ['kernels may not import addon.']],
  ['core/a', "export { b } from '../generated/native/b.js';", ['core may not import addon.']],
  ['other/a', '', ['Add this part of lib/ to eslint.config.js.']],
])('the directions in lib/%s, for %s', (module, code, messages) => {
  const rule = importDirections({ core: [], kernels: ['core'], addon: ['node:', 'kernels'] });
  const config = { plugins: { local: { rules: { rule } } }, rules: { 'local/rule': 'error' } };
  const found = new Linter({ cwd: root }).verify(code, config, path.join(lib, `${module}.js`));
  expect(found.map(({ message }) => message)).toEqual(messages);
});

test('a table of directions with a circle is refused', () => {
  expect(() => importDirections({ core: ['pure'], pure: ['core'] })).toThrow(
    'core may not import pure',
  );
});
