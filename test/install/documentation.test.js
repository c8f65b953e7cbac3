import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ROUTINES } from '../../dist/core/routines.js';
import { root } from '../../scripts/support.js';
import { runNode } from '../support/helpers.js';

/** What an editor shows on hovering over each expression of a file that imports from `entry`. */
function hovers(entry, names, expressions) {
  const file = path.join(root, 'hover.ts');
  const start = `import { ${names.join()} } from '${entry}';\n`;
  const source = start + expressions.join(';\n');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  let end = start.length - 2;
  return expressions.map((expression) => {
    end += expression.length + 2;
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, end - 1);
    return [
      ts.displayPartsToString(documentation),
      ...tags.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`),
    ].join('\n');
  });
}

test("an instance's functions show the module's documentation", () => {
  const names = ['sincpt', 'gfoclt', 'furnsh', 'batch.spkezr'];
  const owners = ['', 'createSpice().', '(await createAsyncSpice()).'];
  const imported = ['sincpt', 'gfoclt', 'furnsh', 'batch', 'createSpice', 'createAsyncSpice'];
  const [own, ...others] = owners.map((owner) =>
    hovers(
      'node-cspice',
      imported,
      names.map((name) => owner + name),
    ),
  );
  expect(own[0]).toContain('sincpt_c.html');
  expect(others).toEqual([own, own]);
});

const reference = ['docs/api.md', 'docs/reference/README.md']
  .map((page) => fs.readFileSync(path.join(root, page), 'utf8'))
  .join('');

test.each([
  ['docs/reference/', 'scripts/reference.js'],
  ['api/', 'scripts/api-report.js'],
])('%s is current', (_, script) => {
  expect(runNode([script, '--check'])).toMatchObject({ status: 0, stderr: '' });
});

describe.each([
  'node-cspice',
  'node-cspice/native',
  'node-cspice/pure',
  'node-cspice/trajectories',
  'node-cspice/validate',
])('%s', async (entry) => {
  const exports = await import(entry);
  const names = Object.keys(exports);

  test("every export shows its documentation on hover, with NAIF's page", () => {
    const expressions = [
      ...names,
      ...Object.keys(exports.batch ?? {}).map((name) => `batch.${name}`),
    ];
    hovers(entry, names, expressions).forEach((hover, i) => {
      const name = expressions[i];
      expect(hover, name).toMatch(/^\S.{20}/);
      if (['SpiceError', 'WGS84', 'GRS80', 'backend', 'batch'].includes(name)) return;
      expect(hover, name).toMatch(/naif\.jpl\.nasa\.gov/);
      expect(hover, name).toMatch(/throws|error/i);
      if (name in ROUTINES) expect(hover, name).toMatch(new RegExp(`radians[^]*/${name}_c.html`));
      if (ROUTINES[name]?.jacobian) expect(hover, name).toMatch(/Nested rows/);
    });
  });

  test('every export is in the API reference', () => {
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
  });
});

test('the architecture page names every routine of CSPICE that the addon replaces', () => {
  const read = (...parts) => fs.readFileSync(path.join(root, ...parts), 'utf8');
  const sources = fs
    .readdirSync(path.join(root, 'native'), { recursive: true })
    .filter((name) => name.endsWith('.cpp') && !/^(generated|platform)/.test(name));
  // CSPICE's own names end in _ or _c, or are those of its Fortran runtime.
  const definition = /^\w[\w "*]* \*?([a-z]+_c?|s_[a-z]+|sig_die)\([^;{]*\{/gm;
  const replaced = sources.flatMap((name) =>
    [...read('native', name).matchAll(definition)].map(([, symbol]) => symbol),
  );
  const page = read('docs', 'architecture.md');
  expect(replaced).toEqual(expect.arrayContaining(['accept_', 's_copy', 'chkin_c', 'dafgda_']));
  expect(replaced.filter((symbol) => !page.includes(`\`${symbol}\``))).toEqual([]);
});
