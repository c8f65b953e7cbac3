// Gathers what a description and its kinds of argument say of the errors of one row.
import { parameters, type Parameter, type Plan } from './plan.js';

const orNothing = <T>(entries: [string, T][]): Record<string, T> | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

function lookups({ routine }: Plan, inputs: Parameter[]): object | undefined {
  const byRole: Record<string, string[]> = {};
  for (const { name, kind } of inputs)
    for (const role of kind.lookup ?? []) (byRole[role] ??= []).push(name);
  const searchesKernels = inputs.some(({ kind }) => kind.rowErrors?.includes('SPKINSUFFDATA'));
  return searchesKernels ? { ...byRole, otherBodies: routine.otherBodies } : undefined;
}

/** A RowErrors of lib/core/row-errors.ts. `inputs` are the plan's, with the batch's names. */
export function rowErrorsOf(plan: Plan, inputs: Parameter[]): string {
  const { any, ...byArgument } = plan.routine.rowErrors ?? {};
  const stray = Object.keys(byArgument).find((name) => !plan.routine.in?.[name]);
  if (stray) throw new Error(`The rowErrors of ${plan.name} name ${stray}, which is no argument`);
  const codes = inputs.flatMap(({ name, kind }, i): [string, string][] => {
    const all = new Set([...(kind.rowErrors ?? []), ...(byArgument[plan.inputs[i].name] ?? [])]);
    return all.size > 0 ? [[name, [...all].join(' ')]] : [];
  });
  const extremes = inputs.flatMap(({ name, kind }): [string, string][] =>
    kind.extremeRowErrors ? [[name, kind.extremeRowErrors.join(' ')]] : [],
  );
  const requirements = inputs
    .flatMap(({ name, kind }) =>
      kind.fields
        ? parameters(kind.fields).map((field) => ({ ...field, name: `${name}.${field.name}` }))
        : [{ name, kind }],
    )
    .flatMap(({ name, kind }): [string, string][] => (kind.mustBe ? [[name, kind.mustBe]] : []));
  const times = inputs.filter(({ kind }) => kind.isTime).map(({ name }) => name);
  return JSON.stringify({
    of: orNothing(codes),
    ofExtremes: orNothing(extremes),
    any: any?.join(' ') || undefined,
    times: times.length > 0 ? times : undefined,
    requirements: orNothing(requirements),
    lookups: lookups(plan, inputs),
  });
}
