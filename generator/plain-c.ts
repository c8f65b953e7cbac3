// Each routine's call in plain C, for test/plain-c/oracle.c. It shares no code with the addon.
import type { Kind } from '../routines/support/kinds.js';
import {
  C_TYPES,
  callOf,
  isName,
  isOneText,
  parameters,
  roomOf,
  TEXT_ROOM,
  type Parameter,
  type Plan,
} from './plan.js';

/** The declaration of a pointer to numbers, or to rows of them. */
const pointer = ({ form, shape }: Kind, name: string): string =>
  `${C_TYPES[form]} ${typeof shape[1] === 'number' ? `(*${name})[${shape[1]}]` : `*${name}`}`;

/** Where a parameter's numbers are, and how many. */
function span({ name, kind }: Parameter): string {
  const count = kind.shape.length > 0 ? roomOf({ ...kind, room: undefined }) : '1';
  return `${kind.shape.length > 0 ? '' : '&'}${name}, ${count}`;
}

const fieldsOf = ({ name, kind }: Parameter): Parameter[] =>
  kind.fields
    ? parameters(kind.fields).map((field) => ({ ...field, name: `${name}.${field.name}` }))
    : [{ name, kind }];

function takeInput(input: Parameter, unset: Set<string>): string[] {
  const { name, kind } = input;
  const { form, shape, spread, of } = kind;
  const sizes = shape.flatMap((size, i) =>
    isName(size) && unset.delete(size)
      ? [
          `SpiceInt ${size} = ${shape.length === 1 ? 'nextItems' : ['nextRows', 'nextColumns'][i]}();`,
        ]
      : [],
  );
  if (spread)
    return [`SpiceDouble ${name}[3];`, `for (int i = 0; i < 3; i++) ${name}[i] = *numbers();`];
  if (form === 'struct') {
    const fields = fieldsOf(input).map(
      (field) => `from = take${C_TYPES[field.kind.form]}(from, ${span(field)});`,
    );
    return [`${kind.cType} ${name};`, 'from = numbers();', ...fields];
  }
  if (form === 'window') return [`SpiceCell* ${name} = givenWindow();`];
  if (form === 'callback')
    return [`${of === 'number' ? 'Quantity' : 'Condition'} ${name} = (text(), ${of}Callback);`];
  if (form === 'kernel' || isOneText(kind)) return [`SpiceChar* ${name} = text();`];
  if (form === 'text')
    return [...sizes, `SpiceInt ${name}Width = WIDTH;`, `void* ${name} = texts();`];
  if (kind.file) return [`SpiceInt ${name} = givenHandle();`];
  const omitted = form === 'integer' && kind.default ? `!*rest ? ${kind.default} : ` : '';
  if (shape.length === 0) return [`${C_TYPES[form]} ${name} = ${omitted}*numbers();`];
  return [
    ...sizes,
    `${pointer(kind, name)} = (void*)${form === 'number' ? 'numbers' : 'integers'}();`,
  ];
}

function declareOutput({ routine }: Plan, { name, kind }: Parameter): string[] {
  const { form, shape, room } = kind;
  const sized = isOneText(kind) ? [`SpiceInt ${name}Room = ${room ?? TEXT_ROOM};`] : [];
  if (routine.in?.[name]) return sized;
  if (form === 'struct') return [`${kind.cType} ${name} = {0};`];
  if (form === 'window' || form === 'set')
    return [`SpiceCell* ${name} = newCell(${form === 'set' ? 'SPICE_INT' : 'SPICE_DP'});`];
  if (isOneText(kind))
    return [...sized, `${routine.returned ? 'Const' : ''}SpiceChar* ${name} = zeros(${name}Room);`];
  if (form === 'text')
    return [`SpiceInt ${name}Width = WIDTH;`, `void* ${name} = zeros(${roomOf(kind)} * WIDTH);`];
  if (shape.length === 0) return [`${C_TYPES[form]} ${name} = 0;`];
  return [`${pointer(kind, name)} = zeros(8 * ${roomOf(kind)});`];
}

function print(output: Parameter): string {
  const { name, kind } = output;
  if (kind.form === 'window' || kind.form === 'set') return `printCell(${name});`;
  if (isOneText(kind)) return `printTexts(${name}, 1);`;
  return `print${C_TYPES[kind.form] ?? 'Texts'}(${span(output)});`;
}

function plainCall(plan: Plan): string {
  const { name, routine, inputs, outputs, counts } = plan;
  const unset = new Set(plan.sizes);
  const lines = [
    ...inputs.flatMap((input) => takeInput(input, unset)),
    ...plan.sizes.map((size) => `(void)${size};`),
    ...counts.map((count) => `SpiceInt ${count} = 0;`),
    ...outputs.flatMap((output) => declareOutput(plan, output)),
    routine.before,
    callOf(plan, `${name}_c`),
    'if (failed_c()) return;',
    routine.after,
    typeof routine.found === 'string' && `found = ${routine.found};`,
    routine.found && outputs.length === 0 && 'printSpiceBoolean(&found, 1); found = SPICETRUE;',
    'if (failed_c() || !found) return;',
    routine.out?.handle && 'keepHandle(handle);',
    ...outputs.flatMap(fieldsOf).map(print),
  ];
  const body = lines.filter(Boolean).map((line) => `  ${line}\n`);
  return `static void call_${name}(void) {\n${body.join('')}}`;
}

export function plainC(plans: Plan[]): string {
  const table = plans.map(({ name }) => `  {"${name}", call_${name}},\n`);
  return `${plans.map(plainCall).join('\n\n')}\n\nstatic const Described described[] = {\n${table.join('')}};\n`;
}
