// The C++ that calls each routine: one loop over rows, of which a single call has one.
import type { Kind } from '../routines/support/kinds.js';
import {
  C_TYPES,
  callOf,
  isFixed,
  isOneText,
  roomOf,
  TEXT_ROOM,
  type Column,
  type Parameter,
  type Plan,
} from './plan.js';

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const local = ({ path }: Column): string => path.replace('.', '_');

/** A pointer to numbers, as C's parameter wants it. */
const shaped = ({ shape }: Kind, pointer: string): string =>
  typeof shape[1] === 'number' ? `asRows<${shape[1]}>(${pointer})` : pointer;

/** An argument that a result overwrites keeps its own name for the result. */
const inputName = ({ routine }: Plan, name: string, kind: Kind): string =>
  (routine.out?.[name] && kind.form !== 'window') || kind.file ? `${name}In` : name;

/** Gives C's variable the numbers at `from`. */
function takeColumn(plan: Plan, { path, kind, width }: Column, from: string): string {
  if (path.includes('.')) return `copyNumbers(${from}, ${width}, firstOf(${path}));`;
  const name = inputName(plan, path, kind);
  if (kind.shape.length > 0) return `auto* const ${name} = ${shaped(kind, from)};`;
  const type = C_TYPES[kind.form]!;
  return `[[maybe_unused]] auto ${name} = static_cast<${type}>(*${from});`;
}

function takeValue(plan: Plan, { name, kind }: Parameter, k: number): string[] {
  const { form, shape, of } = kind;
  if (isOneText(kind))
    return [
      `const char* const ${inputName(plan, name, kind)} = call.text(${k}${kind.perRow ? ', index' : ''});`,
    ];
  if (form === 'window') return [`SpiceCell* const ${name} = call.window(${k});`];
  if (form === 'kernel')
    return [
      `const auto& ${name} = call.${of === 'text' || kind.check ? 'kernel' : 'kernelName'}(${k});`,
    ];
  if (form === 'callback')
    return [
      `const ${of === 'number' ? 'NumberCallback' : 'FlagCallback'} ${name}(call.function(${k}));`,
    ];
  if (form === 'text') {
    if (plan.routine.instead) return [`const Lines& ${name} = call.lines(${k});`];
    return [
      `StringTable& ${name}Table = call.texts(${k}, ${shape[0]});`,
      `const char* const ${name} = ${name}Table.data();`,
      `const SpiceInt ${name}Width = ${name}Table.width();`,
    ];
  }
  const list = `call.${form !== 'number' ? 'integers' : kind.typed ? 'packed' : 'numbers'}(${k}, ${roomOf(kind)})`;
  return [`auto* const ${name} = ${shaped(kind, list)};`];
}

/** Whether C can write straight into the caller's memory. */
const isDirect = ({ path, kind }: Column): boolean =>
  kind.form === 'number' && !kind.room && !path.includes('.');
const rowOf = (column: Column): string => `${local(column)}Out + ${column.width} * index`;

function declareOutput(plan: Plan, { name, kind }: Parameter): string[] {
  const { form, shape, room, bytes, cType } = kind;
  const overwrites = plan.routine.in?.[name] !== undefined;
  if (plan.routine.instead && !isFixed(kind)) return [];
  if (form === 'struct') return [`${cType} ${name}{};`];
  if (form === 'window' && overwrites) return [];
  if (form === 'window') return [`SpiceCell* const ${name} = call.newCell<SpiceDouble>(2 * room);`];
  if (form === 'set') return [`SpiceCell* const ${name} = call.newCell<SpiceInt>(room);`];
  if (isOneText(kind)) {
    if (plan.routine.returned) return [`const char* ${name} = nullptr;`];
    return [
      `[[maybe_unused]] const SpiceInt ${name}Room = ${room ?? TEXT_ROOM};`,
      typeof room === 'string'
        ? `char* const ${name} = call.blankText(${name}Room);`
        : `char ${name}[${name}Room]{};`,
      ...(overwrites ? [`std::snprintf(${name}, ${name}Room, "%s", ${name}In);`] : []),
    ];
  }
  if (form === 'text') {
    return [
      `const SpiceInt ${name}Width = ${bytes! + 1};`,
      `char* const ${name} = call.scratch<char>(${roomOf(kind)} * ${name}Width);`,
    ];
  }
  const type = C_TYPES[form]!;
  if (!isFixed(kind))
    return [`auto* const ${name} = ${shaped(kind, `call.scratch<${type}>(${roomOf(kind)})`)};`];
  const column = plan.columnsOut.find(({ path }) => path === name)!;
  if (!isDirect(column))
    return [`${type} ${name}${shape.length > 0 ? `[${room ?? column.width}]` : ''}{};`];
  if (shape.length === 0) return [`${type}& ${name} = ${name}Out[index];`];
  return [
    `auto* const ${name} = ${shaped(kind, rowOf(column))};`,
    ...(overwrites ? [`copyNumbers(${name}In, ${column.width}, ${name});`] : []),
  ];
}

function giveResults({ routine, columnsOut, textsOut, listsOut }: Plan): string[] {
  const ifFound = (value: string, otherwise: string): string =>
    routine.found ? `found ? ${value} : ${otherwise}` : value;
  const giveList = ({ name, kind }: Parameter): string => {
    if (kind.shape.length === 0) return `call.give(${name});`;
    const count = ifFound(roomOf({ ...kind, room: undefined }), '0');
    const form = kind.typed ? `, Value::${kind.form === 'number' ? 'kPacked' : 'kIntegers'}` : '';
    return kind.form === 'text'
      ? `call.giveTexts(${name}, ${name}Width, ${count});`
      : `call.give(flat(${name}), ${count}${form});`;
  };
  return [
    ...(typeof routine.found === 'string' ? [`found = ${routine.found};`] : []),
    ...columnsOut
      .filter((column) => !isDirect(column))
      .map((column) => `copyNumbers(firstOf(${column.path}), ${column.width}, ${rowOf(column)});`),
    ...(routine.instead
      ? []
      : [
          ...textsOut.map(({ name }) => `call.giveText(${ifFound(name, '""')});`),
          ...listsOut.map(giveList),
        ]),
    ...(routine.found ? ['call.setFound(index, found);'] : []),
  ];
}

/** The call itself, made again with more room for as long as CSPICE asks for it. */
function attempt(plan: Plan): string[] {
  const { name, routine, outputs, counts, valuesIn } = plan;
  const makesCell = outputs.some(
    (output) => ['window', 'set'].includes(output.kind.form) && !routine.in?.[output.name],
  );
  const room = routine.passes
    ? 'search.room()'
    : (routine.room ?? (makesCell && 'call.cellRoom()'));
  const steps = [
    ...(routine.measure ? [`const SpiceInt room = ${routine.measure};`] : []),
    ...(routine.instead ? [] : counts).map((count) => `SpiceInt ${count} = 0;`),
    ...(routine.found ? ['SpiceBoolean found = SPICEFALSE;'] : []),
    ...outputs.flatMap((output) => declareOutput(plan, output)),
    ...(routine.before && !routine.instead ? [routine.before] : []),
    ...plan.inputs.filter(({ kind }) => kind.file).map((handle) => `${handle.name}.begin();`),
    // In parentheses, the name escapes NAIF's macros, whose casts would hide a wrong type.
    routine.instead ?? callOf(plan, routine.via ?? `(${name}_c)`),
    ...(room ? ['if (room.outgrown()) continue;'] : []),
    'if (errorPending) return index;',
    ...(routine.after && !routine.instead
      ? [routine.after, 'if (errorPending) return index;']
      : []),
    ...giveResults(plan),
  ];
  const search = `Search search("${name}", step, cnfine, ${routine.passes}, call.function(${valuesIn.length}));`;
  if (!room) return steps;
  return [
    ...(routine.passes ? [search] : []),
    `for (Room room(${room});;) {`,
    ...indent([...steps, ...(routine.passes ? ['search.finish();'] : []), 'break;']),
    '}',
  ];
}

/** Whether one column alone makes the rows, so that its stride is known. */
const isSole = ({ columnsIn, valuesIn }: Plan): boolean =>
  columnsIn.filter(({ varies }) => varies).length === 1 &&
  !valuesIn.some(({ kind }) => kind.perRow);

function routineFunction(plan: Plan): string {
  const { name, routine, inputs, columnsIn, columnsOut, valuesIn } = plan;
  const numbered = columnsIn.map((column, k) => ({ column, k }));
  const varying = numbered.filter(({ column }) => column.varies);
  const values = (perRow: boolean): string[] =>
    valuesIn.flatMap((value, k) =>
      Boolean(value.kind.perRow) === perRow ? takeValue(plan, value, k) : [],
    );
  const guards = [
    ...inputs.filter(({ kind }) => kind.guard).map((each) => `${each.kind.guard}(${each.name});`),
    ...(routine.guard ? [routine.guard] : []),
  ];
  const once = [
    ...(routine.changesState ? [`refuseInCallback("${name}");`] : []),
    ...inputs.filter(({ kind }) => kind.fields).map((each) => `${each.kind.cType} ${each.name}{};`),
    ...numbered
      .filter(({ column }) => !column.varies)
      .map(({ column, k }) => takeColumn(plan, column, `call.in[${k}].first`)),
    ...(routine.requires ?? []).map(([holds]) => `expectThat(${holds});`),
    ...values(false),
    ...varying.map(({ column, k }) => `const Column ${local(column)}Rows = call.in[${k}];`),
    ...columnsOut.map((column, k) => `double* const ${local(column)}Out = call.out[${k}];`),
  ];
  const eachRow = [
    ...varying.flatMap(({ column }) => {
      const [rows, at] = [`${local(column)}Rows`, `${local(column)}Row`];
      const valid = column.kind.form === 'integer' ? 'areIntegers' : 'areFinite';
      return [
        `double* const ${at} = ${rows}.first + ${isSole(plan) ? column.width : `${rows}.stride`} * index;`,
        ...(column.kind.typed ? [] : [`if (!${valid}(${at}, ${column.width})) return index;`]),
        takeColumn(plan, column, at),
      ];
    }),
    ...values(true),
    // Arithmetic looks nothing up, so one allowance of steps serves all of its rows.
    ...(routine.pure && valuesIn.length === 0 ? [] : ['call.begin(index);']),
    ...inputs.flatMap(({ name: handle, kind: { file } }) =>
      file ? [`FileUse ${handle}(${handle}In, "${file.type}", FileUse::k${file.access});`] : [],
    ),
    ...guards.flatMap((guard) => [guard, 'if (errorPending) return index;']),
    ...attempt(plan),
  ];
  const loop = [
    ...(routine.coordinates ? ['UNROLLED'] : []),
    'for (size_t index = 0, rowCount = call.rows; index < rowCount; index++) {',
    ...indent(eachRow),
    '}',
  ];
  return [
    `size_t ${name}(Call& call) {`,
    ...indent([...once, ...loop, 'return call.rows;']),
    '}',
  ].join('\n');
}

function valueCode({ form, shape, perRow }: Kind): string {
  if (form === 'kernel') return 'k';
  if (form === 'callback') return 'f';
  if (form !== 'text' && form !== 'letter') return 'n';
  return shape.length > 0 ? 'l' : perRow ? 'r' : 't';
}

function tableRow(plan: Plan): string {
  const { name, routine, columnsIn, columnsOut, valuesIn } = plan;
  const inputs = columnsIn.map(({ width, kind, varies }) => {
    const mode = !varies ? 'kShared' : isSole(plan) ? 'kEachRow' : 'kEither';
    const numbers = kind.typed ? 'kAnyBits' : kind.form === 'number' ? 'kFinite' : 'kWhole';
    return `{${width}, ${mode}, Routine::Input::${numbers}}`;
  });
  const values = valuesIn.map(({ kind }) => valueCode(kind)).join('') + (routine.passes ? 'f' : '');
  const outputs = columnsOut.map(({ width }) => width);
  return `{"${name}", ${name}, {${inputs.join(', ')}}, {${outputs.join(', ')}}, "${values}", ${plan.textsOut.length}, ${Boolean(routine.found)}, ${plan.hasBatch}},`;
}

/** A few large files, since most of the time for each goes on the headers. */
export function addonFiles(plans: Plan[], count: number): Record<string, string> {
  const size = Math.ceil(plans.length / count);
  const files: Record<string, string> = {};
  const parts = Array.from({ length: count }, (_, i) => `routines${i + 1}`);
  parts.forEach((part, i) => {
    const some = plans.slice(i * size, (i + 1) * size);
    files[part] = `#include "calls/generated.h"

namespace {

${some.map(routineFunction).join('\n\n')}

const Routine kTable[] = {
${indent(some.map(tableRow)).join('\n')}
};

}  // namespace

Routines ${part}() { return {kTable, std::size(kTable)}; }
`;
  });
  files.tables = `#include "calls/call.h"

${parts.map((part) => `Routines ${part}();`).join('\n')}

std::vector<Routines> describedRoutines() { return {${parts.map((part) => `${part}()`).join(', ')}}; }
`;
  return files;
}
