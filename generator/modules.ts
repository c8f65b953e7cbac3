// The files of lib/generated/.
import type { Topic } from '../routines/support/routine.js';
import { batchFunction, batchMember } from './batches.js';
import { comment } from './doc-comments.js';
import { singleFunction, type Engine } from './functions.js';
import type { Plan } from './plan.js';

export interface PlannedTopic extends Topic {
  slug: string;
  plans: Plan[];
}

type Imports = Record<string, string>;

/** What generated code may use, by module. A name with `* as` is the whole module. */
const SHARED: Imports = {
  'core/arguments': '* as check',
  'core/columns': '* as column',
  'core/lists': '* as lists',
  'core/results': '* as results',
  'core/engine': 'FOUND put',
  'core/run-batch': 'runBatch',
  'core/types':
    'type AzEl BatchOptions Columns Cylindrical Geodetic Given Latitudinal Matrix3 Matrix6 Numbers PerRow Quaternion RaDec Rectangular Rows Spherical State System Unit Vector3 Vector6',
  'coordinates/forms': 'batchForm',
  'coordinates/state-forms': 'stateForms',
};
const IMPORTS: Record<Engine, Imports> = {
  pure: {
    ...SHARED,
    'pure/engine': 'computePoint slots',
    'pure/evaluate': 'evaluate pureRows',
    'pure/math/index': '* as math',
    'generated/pure/point-routines': '* as pointRoutines',
    'generated/pure/engine': 'engine',
    'generated/pure/states': 'stateFunctions',
  },
  native: {
    ...SHARED,
    'addon/load': 'addon cspice slots',
    'addon/call': 'overRows translate',
    'toolkit/best-engine': 'engine',
    'kernels/source': 'type KernelSource',
    'toolkit/checks': '* as checks',
    'toolkit/readers': '* as readers',
    'toolkit/types':
      'type AzElState Correction DlaDescriptor DskDescriptor EkAttributes Ellipse Nested Plane SearchOptions XfmstaSystem',
    'generated/pure/index': '* as pure',
    'generated/pure/batch': 'type CoordinateBatch MathBatch',
    'generated/native/states': 'stateFunctions',
  },
};

/** The code, under imports of what it uses. */
function withImports(file: string, imports: Imports, code: string): string {
  const bare = code.replace(/\/\*\*[^]*?\*\/|'[^'\n]*'/g, '');
  const lines = Object.entries(imports).flatMap(([module, offered]) => {
    const from = `from '../../${module}.js';`.replace(`../../generated/${file.split('/')[0]}`, '.');
    if (module === `generated/${file}`) return [];
    const whole = /^\* as (\w+)/.exec(offered);
    if (whole)
      return new RegExp(`(?<!\\w)${whole[1]}\\.`).test(bare) ? [`import ${offered} ${from}`] : [];
    const names = offered.replace(/^type /, '').split(' ');
    const used = names.filter((name) => new RegExp(`(?<![\\w.])${name}\\b`).test(bare));
    const keyword = offered.startsWith('type ') ? 'import type' : 'import';
    return used.length > 0 ? [`${keyword} { ${used.join(', ')} } ${from}`] : [];
  });
  return `${lines.join('\n')}\n\n${code}`;
}

const computes = (engine: Engine, plan: Plan): boolean =>
  engine === 'native' || plan.routine.pure !== undefined;

function topicModule({ plans, stateFunctions = {} }: PlannedTopic, engine: Engine): string {
  const states = Object.entries(stateFunctions).map(
    ([name, { doc, type }]) =>
      `${comment(doc.split('\n'))}\nexport const ${name} = /* @__PURE__ */ (() => stateFunctions.single.${name})() as ${type};`,
  );
  const functions = plans.filter((plan) => computes(engine, plan));
  return [...functions.map((plan) => singleFunction(plan, engine)), ...states].join('\n\n');
}

function batchModule(topics: PlannedTopic[], engine: Engine): string {
  const plans = topics.flatMap((topic) => topic.plans).filter((plan) => plan.hasBatch);
  const states = topics.flatMap((topic) => Object.entries(topic.stateFunctions ?? {}));
  const group = (test: (plan: Plan) => unknown): string[] => plans.filter(test).map(batchMember);
  const declare = (name: string, doc: string, members: string[]): string =>
    `/** ${doc} */\nexport interface ${name} {\n${members.join('\n\n')}\n}`;
  const implement = (
    name: string,
    type: string,
    test: (plan: Plan) => unknown,
    more = '',
  ): string =>
    `/** @internal */\nexport const ${name} = /* @__PURE__ */ ((): ${type} => ({\n${plans
      .filter(test)
      .map((plan) => batchFunction(plan, engine))
      .join('\n')}\n${more}}))();`;
  const isCoordinate = ({ routine }: Plan): unknown => routine.coordinates;
  const isMath = ({ routine }: Plan): unknown => routine.pure && !routine.coordinates;
  const isToolkit = ({ routine }: Plan): unknown => !routine.pure;
  const stateEntries = states.map(
    ([name]) => `${name}: stateFunctions.batch.${name} as CoordinateBatch['${name}'],`,
  );
  const implementations = [
    implement('coordinateBatch', 'CoordinateBatch', isCoordinate, stateEntries.join('\n')),
    implement('mathBatch', 'MathBatch', isMath),
  ];
  if (engine === 'native') {
    return [
      declare('ToolkitBatch', 'The batches that need CSPICE.', group(isToolkit)),
      implement('toolkitBatch', 'ToolkitBatch', isToolkit),
      ...implementations,
    ].join('\n\n');
  }
  const stateMembers = states.map(
    ([name, { batchDoc, batchType }]) => `${comment(batchDoc.split('\n'))}\n${name}: ${batchType};`,
  );
  return [
    declare('CoordinateBatch', 'The coordinate routines over many points.', [
      ...group(isCoordinate),
      ...stateMembers,
    ]),
    declare('MathBatch', 'The batches of vectors, matrices, rotations and units.', group(isMath)),
    ...implementations,
  ].join('\n\n');
}

// Whole modules, since a name that is exported again loses its documentation in an instance's type.
function indexModule(topics: PlannedTopic[], engine: Engine): string {
  const present = topics.filter(({ plans }) => plans.some((plan) => computes(engine, plan)));
  return present.map(({ slug }) => `export * from './${slug}.js';`).join('\n');
}

/** The coordinate routines as the validator, the command line and the pure engine see them. */
function coordinateModules(plans: Plan[]): Record<string, string> {
  const names = plans.map(({ name }) => name).join(', ');
  const rows = plans.map(
    ({ name, routine }) =>
      `export const ${name}: Description = ${JSON.stringify({ name, ...routine.coordinates })};`,
  );
  const routines = plans.map(({ name, routine: { coordinates } }) => {
    const { takesBody, shared } = coordinates!;
    const prepare = takesBody
      ? 'onBody'
      : { spheroid: 'onSpheroid', senses: 'withSenses' }[String(shared)];
    return `export const ${name}: PointRoutine = { description: table.${name}, formula: formulas.${name}, prepare: shared.${prepare ?? 'plainly'} };`;
  });
  return {
    'coordinate-table': `import type { Description } from '../core/routines.js';\n\n${rows.join('\n')}\n\nexport const ROUTINES = { ${names} };`,
    'pure/point-routines': `import type { PointRoutine } from '../../pure/engine.js';
import * as formulas from '../../pure/formulas.js';
import * as shared from '../../pure/shared-arguments.js';
import * as table from '../coordinate-table.js';\n\n${routines.join('\n')}`,
    'pure/engine': `import { pureEngine } from '../../pure/engine.js';
import { ${names} } from './point-routines.js';\n\nexport const engine = /* @__PURE__ */ pureEngine({ ${names} });`,
  };
}

/** What an instance with several threads must know of each routine. */
function threadsModule(topics: PlannedTopic[]): string {
  const which = (test: (plan: Plan, topic: PlannedTopic) => unknown): Plan[] =>
    topics.flatMap((topic) => topic.plans.filter((plan) => test(plan, topic)));
  const names = (plans: Plan[]): string => JSON.stringify(plans.map(({ name }) => name));
  const pinned = which(
    ({ routine, inputs }, topic) =>
      topic.remembers ??
      routine.remembers ??
      routine.out?.handle ??
      inputs.some(({ kind }) => kind.file ?? kind.form === 'kernel'),
  );
  const callingBack = which(({ inputs }) => inputs.some(({ kind }) => kind.form === 'callback'));
  const searches = which(({ routine }) => routine.passes).map(
    ({ name, inputs }) => `${name}: ${inputs.length}`,
  );
  return `export const CHANGING = ${names(which(({ routine }) => routine.changesState))};

/** These use handles, files or what an earlier call has left. */
export const IN_ONE_THREAD = ${names(pinned)};

export const CALLING_BACK = ${names(callingBack)} as const;

/** Where each search has its options. */
export const SEARCHES = { ${searches.join(', ')} };`;
}

/** Each file's source, by its path without the extension. */
export function modules(topics: PlannedTopic[]): Record<string, string> {
  const files = coordinateModules(
    topics.flatMap(({ plans }) => plans).filter(({ routine }) => routine.coordinates),
  );
  files.threads = threadsModule(topics);
  for (const engine of ['native', 'pure'] as const) {
    const add = (name: string, code: string): void => {
      if (code)
        files[`${engine}/${name}`] = withImports(`${engine}/${name}`, IMPORTS[engine], code);
    };
    for (const topic of topics) add(topic.slug, topicModule(topic, engine));
    add('states', 'export const stateFunctions = /* @__PURE__ */ stateForms(engine);');
    add('batch', batchModule(topics, engine));
    files[`${engine}/index`] = indexModule(topics, engine);
  }
  return files;
}
