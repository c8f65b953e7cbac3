// An ESLint rule: imports point one way between the parts of lib/. eslint.config.js has the table.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const lib = fileURLToPath(new URL('../lib', import.meta.url));

/** Generated code belongs to the part that it was written for. */
const GENERATED = {
  'generated/coordinate-table': 'core',
  'generated/pure': 'pure',
  'generated/native': 'addon',
  'generated/threads': 'node/threads',
};

/** A file's path in lib/, without its extension. */
const moduleOf = (file) =>
  path
    .relative(lib, file)
    .replaceAll(path.sep, '/')
    .replace(/\.c?[jt]s$/, '');

/** The longest of the names that is the module, or a folder around it. */
const closest = (names, module) =>
  names
    .filter((name) => `${module}/`.startsWith(`${name}/`))
    .sort((a, b) => b.length - a.length)[0];

/**
 * `allowed` lists, for each part, the parts that it may import, and 'node:' if it may import Node's
 * modules. A part may name only parts that come before it, so there can be no circle.
 */
export function importDirections(allowed) {
  const parts = Object.keys(allowed);
  parts.forEach((part, i) => {
    const later = allowed[part].find(
      (other) => other !== 'node:' && !parts.slice(0, i).includes(other),
    );
    if (later) throw new Error(`${part} may not import ${later}, which is not listed before it.`);
  });
  const partOf = (file) => {
    const module = moduleOf(file);
    return GENERATED[closest(Object.keys(GENERATED), module)] ?? closest(parts, module);
  };

  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const from = partOf(context.filename);
      function check({ source }) {
        const name = source?.value;
        if (!from || typeof name !== 'string' || !(name.startsWith('.') || isBuiltin(name))) return;
        const target = path.resolve(path.dirname(context.filename), name);
        const to = isBuiltin(name) ? 'node:' : (partOf(target) ?? moduleOf(target));
        if (to !== from && !allowed[from].includes(to))
          context.report({ node: source, message: `${from} may not import ${to}.` });
      }
      return {
        Program(node) {
          if (!from)
            context.report({ node, message: 'Add this part of lib/ to eslint.config.js.' });
        },
        'ImportDeclaration, ImportExpression, TSImportType': check,
        'ExportAllDeclaration, ExportNamedDeclaration': check,
      };
    },
  };
}
