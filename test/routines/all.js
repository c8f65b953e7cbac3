// Every described routine, with its plan and its proof.
import fs from 'node:fs';
import path from 'node:path';
import { plan } from '../../build/described/generator/plan.js';
import { TOPICS } from '../../build/described/routines/index.js';
import { folder } from '../support/mission.js';
import { HANDLE } from './proof.js';

const proofs = new URL('proofs/', import.meta.url);
const modules = await Promise.all(
  fs.readdirSync(proofs).map((file) => import(new URL(file, proofs))),
);

export const PROOFS = Object.assign({}, ...modules.map((each) => each.default));

export const PLANS = Object.fromEntries(
  Object.values(TOPICS)
    .flatMap(({ routines }) => Object.entries(routines))
    .map(([name, routine]) => [name, plan(name, routine)]),
);

let files = 0;
export const newFile = () => path.join(folder, `written-${++files}`);

/** The argument lists with which a routine succeeds, alone. */
export const goodArguments = (name) => {
  const { args, also = [] } = PROOFS[name];
  return args ? [args, ...also] : [];
};

/** Makes calls in order, each with the latest handle for HANDLE. `each` wraps every one. */
export function play(engine, calls, each = (call) => call()) {
  let handle;
  return calls.map(([name, ...args], i) =>
    each((given = args) => {
      const result = engine[name](...given.map((arg) => (arg === HANDLE ? handle : arg)));
      if (PLANS[name]?.routine.out?.handle && typeof result === 'number') handle = result;
      return result;
    }, calls[i]),
  );
}
