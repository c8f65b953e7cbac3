// The single form of a routine, for either engine.
import type { Kind } from '../routines/support/kinds.js';
import { argumentValue, checks } from './arguments.js';
import { singleComment } from './doc-comments.js';
import type { Imports } from './imports.js';
import { isFixed, isOneText, OUTPUT, singleInputs, type Parameter, type Plan } from './plan.js';
import { inputType, outputType, resultType } from './types.js';

/** Reads a result from flat numbers. */
function read(kind: Kind, flat: string, at: string | number, imports: Imports): string {
  const { form, shape } = kind;
  if (kind.typed) return `${flat}.slice(${at}, ${at} + ${shape[0]})`;
  if (shape.length === 0) return form === 'flag' ? `${flat}[${at}] !== 0` : `${flat}[${at}]`;
  const named = { 3: 'vector3', 6: 'vector6', '3,3': 'matrix3', '6,6': 'matrix6' }[shape.join()];
  if (named) return `${imports.use('results')}.${named}(${flat}, ${at})`;
  const reader = shape.length === 1 ? 'slice' : 'nested';
  return `${imports.use('results')}.${reader}(${flat}, ${at}, ${shape.join(', ')}) as ${outputType(kind, imports)}`;
}

function readList({ form, shape, typed, reader }: Kind, list: string, imports: Imports): string {
  if (typed) return `${list} as ${typed}`;
  if (form === 'text') return `${list} as string[]`;
  const numbers = `${list} as ArrayLike<number>`;
  if (reader) return `${imports.use('readers')}.${reader}(${numbers})`;
  if (form === 'flag') return `Array.from(${numbers}, Boolean)`;
  if (shape.length < 2) return `${imports.use('results')}.copyOf(${numbers})`;
  return `${imports.use('results')}.rowsOf(${numbers}, ${shape[1]})${shape[1] === 3 ? ` as ${imports.use('Vector3')}[]` : ''}`;
}

function assemble(plan: Plan, value: (output: Parameter) => string): string[] {
  const { outputs } = plan;
  if (outputs.length === 0) return [];
  if (outputs.length === 1) return [`return ${value(outputs[0])};`];
  return [`return { ${outputs.map((output) => `${output.name}: ${value(output)}`).join(', ')} };`];
}

/** The results, from the slots and from what the addon returned. */
function readResults(plan: Plan, imports: Imports): string[] {
  const { columnsOut, textsOut, listsOut } = plan;
  const column = (path: string): string => {
    const { kind, at } = columnsOut.find((each) => each.path === path)!;
    return read(kind, imports.use('slots'), OUTPUT + at, imports);
  };
  const given = [...textsOut, ...listsOut];
  const value = (output: Parameter): string => {
    const { name, kind } = output;
    if (kind.fields) {
      const fields = Object.keys(kind.fields).map((key) => `${key}: ${column(`${name}.${key}`)}`);
      return `{ ${fields.join(', ')} }`;
    }
    if (isFixed(kind)) return column(name);
    const item = given.length === 1 ? 'given' : `(given as unknown[])[${given.indexOf(output)}]`;
    return isOneText(kind)
      ? `${item} as ${outputType(kind, imports)}`
      : readList(kind, item, imports);
  };
  if (!plan.routine.found) return assemble(plan, value);
  const found = `${imports.use('slots')}[${imports.use('FOUND')}]`;
  if (plan.outputs.length === 0) return [`return ${found} !== 0;`];
  return [`if (${found} === 0) return undefined;`, ...assemble(plan, value)];
}

const fillSlots = ({ columnsIn, sizes }: Plan, { use }: Imports): string[] =>
  columnsIn.flatMap(({ name, owner, path, kind, at }) => {
    const slots = use('slots');
    if (kind.spread)
      return Object.keys(kind.spread).map((part, i) => `${slots}[${at + i}] = ${part}Arg;`);
    const value = sizes.includes(path) ? path : `${owner}Arg${path === owner ? '' : `.${name}`}`;
    if (kind.typed) return [`${slots}.set(${value}, ${at});`];
    if (kind.shape.length > 0) return [`${use('put')}(${slots}, ${at}, ${value});`];
    return [`${slots}[${at}] = ${kind.form === 'flag' ? '+' : ''}${value};`];
  });

function nativeBody(plan: Plan, imports: Imports): string[] {
  const { use } = imports;
  const { name, routine, valuesIn, textsOut, listsOut } = plan;
  const values = [...valuesIn.map(argumentValue), ...(routine.passes ? ['onProgress'] : [])];
  const texts = valuesIn.filter(({ kind }) => isOneText(kind)).map(argumentValue);
  const gives = textsOut.length + listsOut.length > 0;
  const args = singleInputs(plan).map((input) => input.name);
  return [
    ...(routine.pure
      ? [`if (!${use('addon')}) return ${use('pure')}.${name}(${args.join(', ')});`]
      : []),
    ...checks(plan, imports),
    ...fillSlots(plan, imports),
    ...(gives ? ['let given: unknown;'] : []),
    `try { ${gives ? 'given = ' : ''}${use('cspice')}.${name}(${values.join(', ')}); }`,
    `catch (error) { throw ${use('translate')}(error, '${name}', [${texts.join(', ')}]); }`,
    ...valuesIn
      .filter(({ kind }) => kind.warns)
      .map((input) => `${use('checks')}.warnOf(${argumentValue(input)});`),
    ...readResults(plan, imports),
  ];
}

/** The mathematics takes flat numbers, then the sizes, and gives all the results in one list. */
function pureBody(plan: Plan, imports: Imports): string[] {
  const { use } = imports;
  const { name, routine, inputs, outputs, sizes } = plan;
  if (routine.coordinates) {
    const body = routine.coordinates.takesBody ? 'bodyArg' : "''";
    const compute = `${use('computePoint')}(${use('pointRoutines')}.${name}, '${name}', ${body});`;
    return [
      ...checks(plan, imports),
      ...fillSlots(plan, imports),
      compute,
      ...readResults(plan, imports),
    ];
  }
  // Vectors show their own sizes, and so that of a matrix beside them.
  const hasVector = inputs.some(({ kind }) => kind.shape.length === 1);
  const args = [...inputs.map(argumentValue), ...(hasVector ? [] : sizes)];
  let at: string | number = 0;
  const value = ({ kind }: Parameter): string => {
    const start = at;
    const width = kind.shape.join(' * ') || 1;
    at = start === 0 ? width : `${start} + ${width}`;
    return read(kind, 'flat', start, imports);
  };
  const shapes = [...inputs, ...outputs].flatMap(({ kind }) => kind.shape);
  const recurs = (size: string): boolean => shapes.indexOf(size) !== shapes.lastIndexOf(size);
  return [
    ...checks(plan, imports, hasVector ? sizes.filter(recurs) : sizes),
    `const flat = ${use('evaluate')}('${name}', () => ${use('math')}.${name}(${args.join(', ')}));`,
    ...assemble(plan, value),
  ];
}

export function singleFunction(plan: Plan, imports: Imports): string {
  const declared = singleInputs(plan).map(
    ({ name, kind }) =>
      `${name}: ${inputType(kind, imports)}${kind.default ? ` = ${kind.default}` : ''}`,
  );
  if (plan.routine.passes) declared.push(`options?: ${imports.use('SearchOptions')}`);
  return `${singleComment(plan)}
export function ${plan.name}(${declared.join(', ')}): ${resultType(plan, imports)} {
${(imports.engine === 'native' ? nativeBody : pureBody)(plan, imports).join('\n')}
}`;
}
