// The TypeScript types of arguments and results.
import type { Kind } from '../routines/support/kinds.js';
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

export function inputType({ form, shape, type, of }: Kind): string {
  if (form === 'kernel') return type ?? 'KernelSource';
  if (form === 'window') return 'Rows';
  if (form === 'callback') return type ?? `(et: number) => ${of}`;
  if (form === 'struct') return `Given<${type}>`;
  if (shape.length === 0) return type ?? SCALARS[form]!;
  if (form === 'text') return 'readonly string[]';
  if (form === 'flag') return 'readonly boolean[]';
  if (type === 'Nested') return type;
  return shape.length === 1 ? 'Numbers' : 'Rows';
}

export function outputType({ form, shape, type, typed }: Kind): string {
  if (type ?? typed) return (type ?? typed)!;
  if (form === 'window' || form === 'set') return 'number[]';
  const scalar = SCALARS[form]!;
  if (shape.length === 0) return scalar;
  const row = (form === 'number' && TUPLES[shape.at(-1)!]) || `${scalar}[]`;
  return shape.length === 1 ? row : (TUPLES[shape.join()] ?? `${row}[]`);
}

export function resultType({ outputs, routine }: Plan): string {
  if (outputs.length === 0) return routine.found ? 'boolean' : 'void';
  const fields = outputs.map(({ name, kind }) => `${name}: ${outputType(kind)}`);
  const type = outputs.length === 1 ? outputType(outputs[0].kind) : `{ ${fields.join('; ')} }`;
  return routine.found ? `${type} | undefined` : type;
}
