// The TypeScript types of arguments and results.
import type { Kind } from '../routines/support/kinds.js';
import type { Imports } from './imports.js';
import type { Plan } from './plan.js';

const SCALARS: Partial<Record<string, string>> = {
  number: 'number',
  integer: 'number',
  flag: 'boolean',
  text: 'string',
  letter: 'string',
};
const TUPLES: Partial<Record<string, string>> = {
  2: '[number, number]',
  3: 'Vector3',
  6: 'Vector6',
  '3,3': 'Matrix3',
  '6,6': 'Matrix6',
};

export function inputType({ form, shape, type, mentions, of }: Kind, imports: Imports): string {
  const { use } = imports;
  const own = (): string | undefined => type && imports.type(type, mentions);
  if (form === 'kernel') return own() ?? use('KernelSource');
  if (form === 'window') return use('Rows');
  if (form === 'callback') return own() ?? `(et: number) => ${of}`;
  if (form === 'struct') return `${use('Given')}<${own()}>`;
  if (shape.length === 0) return own() ?? SCALARS[form]!;
  if (form === 'text') return 'readonly string[]';
  if (form === 'flag') return 'readonly boolean[]';
  if (type === 'Nested') return use(type);
  return use(shape.length === 1 ? 'Numbers' : 'Rows');
}

export function outputType({ form, shape, type, mentions, typed }: Kind, imports: Imports): string {
  if (type) return imports.type(type, mentions);
  if (typed) return typed;
  if (form === 'window' || form === 'set') return 'number[]';
  const scalar = SCALARS[form]!;
  if (shape.length === 0) return scalar;
  if (shape.length > 1 && TUPLES[shape.join()]) return imports.type(TUPLES[shape.join()]!);
  const row = imports.type((form === 'number' && TUPLES[shape.at(-1)!]) || `${scalar}[]`);
  return shape.length === 1 ? row : `${row}[]`;
}

export function resultType({ outputs, routine }: Plan, imports: Imports): string {
  if (outputs.length === 0) return routine.found ? 'boolean' : 'void';
  const types = outputs.map(({ kind }) => outputType(kind, imports));
  const fields = outputs.map(({ name }, i) => `${name}: ${types[i]}`);
  const type = outputs.length === 1 ? types[0] : `{ ${fields.join('; ')} }`;
  return routine.found ? `${type} | undefined` : type;
}
