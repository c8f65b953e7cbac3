// The single form of a routine, for either engine.
import type { Kind } from '../routines/support/kinds.js';
import { argumentValue, checks } from './arguments.js';
import { singleComment } from './doc-comments.js';
import { isFixed, isOneText, OUTPUT, singleInputs, type Parameter, type Plan } from './plan.js';
import { inputType, outputType, resultType } from './types.js';

export type Engine = 'native' | 'pure';

/** Reads a result from flat numbers. */
function read(kind: Kind, flat: string, at: string | number): string {
  const { form, shape } = kind;
  if (kind.typed) return `${flat}.slice(${at}, ${at} + ${shape[0]})`;
  if (shape.length === 0) return form === 'flag' ? `${flat}[${at}] !== 0` : `${flat}[${at}]`;
  const named = { 3: 'vector3', 6: 'vector6', '3,3': 'matrix3', '6,6': 'matrix6' }[shape.join()];
  if (named) return `results.${named}(${flat}, ${at})`;
  const reader = shape.length === 1 ? 'slice' : 'nested';
  return `results.${reader}(${flat}, ${at}, ${shape.join(', ')}) as ${outputType(kind)}`;
}

function readList({ form, shape, typed, reader }: Kind, list: string): string {
  if (typed) return `${list} as ${typed}`;
  if (form === 'text') return `${list} as string[]`;
  const numbers = `${list} as ArrayLike<number>`;
  if (reader) return `readers.${reader}(${numbers})`;
  if (form === 'flag') return `Array.from(${numbers}, Boolean)`;
  if (shape.length < 2) return `results.copyOf(${numbers})`;
  return `results.rowsOf(${numbers}, ${shape[1]})${shape[1] === 3 ? ' as Vector3[]' : ''}`;
}

function assemble(plan: Plan, value: (output: Parameter) => string): string[] {
  const { outputs } = plan;
  if (outputs.length === 0) return [];
  if (outputs.length === 1) return [`return ${value(outputs[0])};`];
  return [`return { ${outputs.map((output) => `${output.name}: ${value(output)}`).join(', ')} };`];
}

/** The results, from the slots and from what the addon returned. */
function readResults(plan: Plan): string[] {
  const { columnsOut, textsOut, listsOut } = plan;
  const column = (path: string): string => {
    const { kind, at } = columnsOut.find((each) => each.path === path)!;
    return read(kind, 'slots', OUTPUT + at);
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
    return isOneText(kind) ? `${item} as ${outputType(kind)}` : readList(kind, item);
  };
  if (plan.routine.found && plan.outputs.length === 0) return ['return slots[FOUND] !== 0;'];
  const missing = plan.routine.found ? ['if (slots[FOUND] === 0) return undefined;'] : [];
  return [...missing, ...assemble(plan, value)];
}

const fillSlots = ({ columnsIn, sizes }: Plan): string[] =>
  columnsIn.flatMap(({ path, kind, at }) => {
    if (kind.spread)
      return Object.keys(kind.spread).map((name, i) => `slots[${at + i}] = ${name}Arg;`);
    const value = sizes.includes(path) ? path : path.replace(/^\w+/, '$&Arg');
    if (kind.typed) return [`slots.set(${value}, ${at});`];
    if (kind.shape.length > 0) return [`put(slots, ${at}, ${value});`];
    return [`slots[${at}] = ${kind.form === 'flag' ? '+' : ''}${value};`];
  });

function nativeBody(plan: Plan): string[] {
  const { name, routine, valuesIn, textsOut, listsOut } = plan;
  const values = [...valuesIn.map(argumentValue), ...(routine.passes ? ['onProgress'] : [])];
  const texts = valuesIn.filter(({ kind }) => isOneText(kind)).map(argumentValue);
  const gives = textsOut.length + listsOut.length > 0;
  const args = singleInputs(plan).map((input) => input.name);
  return [
    ...(routine.pure ? [`if (!addon) return pure.${name}(${args.join(', ')});`] : []),
    ...checks(plan),
    ...fillSlots(plan),
    ...(gives ? ['let given: unknown;'] : []),
    `try { ${gives ? 'given = ' : ''}cspice.${name}(${values.join(', ')}); }`,
    `catch (error) { throw translate(error, '${name}', [${texts.join(', ')}]); }`,
    ...valuesIn
      .filter(({ kind }) => kind.of === 'text' || /^(poolLines|fileTo)/.test(kind.check ?? ''))
      .map((input) => `checks.warnOf(${argumentValue(input)});`),
    ...readResults(plan),
  ];
}

/** The mathematics takes flat numbers, then the sizes, and gives all the results in one list. */
function pureBody(plan: Plan): string[] {
  const { name, routine, inputs, sizes } = plan;
  if (routine.coordinates) {
    const body = routine.coordinates.takesBody ? 'bodyArg' : "''";
    const compute = `computePoint(pointRoutines.${name}, '${name}', ${body});`;
    return [...checks(plan), ...fillSlots(plan), compute, ...readResults(plan)];
  }
  // Vectors show their own sizes, and so that of a matrix beside them.
  const hasVector = inputs.some(({ kind }) => kind.shape.length === 1);
  const args = [...inputs.map(argumentValue), ...(hasVector ? [] : sizes)];
  let at: string | number = 0;
  const value = ({ kind }: Parameter): string => {
    const start = at;
    const width = kind.shape.join(' * ') || 1;
    at = start === 0 ? width : `${start} + ${width}`;
    return read(kind, 'flat', start);
  };
  const body = [
    ...checks(plan),
    `const flat = evaluate('${name}', () => math.${name}(${args.join(', ')}));`,
    ...assemble(plan, value),
  ];
  const unused = sizes.filter((size) => body.filter((line) => line.includes(size)).length === 1);
  return body.filter((line) => !unused.some((size) => line.startsWith(`const ${size} =`)));
}

export function singleFunction(plan: Plan, engine: Engine): string {
  const declared = singleInputs(plan).map(
    ({ name, kind }) => `${name}: ${inputType(kind)}${kind.default ? ` = ${kind.default}` : ''}`,
  );
  if (plan.routine.passes) declared.push('options?: SearchOptions');
  return `${singleComment(plan)}
export function ${plan.name}(${declared.join(', ')}): ${resultType(plan)} {
${(engine === 'native' ? nativeBody : pureBody)(plan).join('\n')}
}`;
}
