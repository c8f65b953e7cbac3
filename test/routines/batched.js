// What the tests of every batch share.
import { isFixed, singleInputs } from '../../build/described/generator/plan.js';
import { PLANS } from './all.js';

export const batched = Object.values(PLANS).filter(({ hasBatch }) => hasBatch);

/** Whether a batch can take one value of this argument for each row. */
export const varies = ({ kind }) => kind.perRow ?? (isFixed(kind) && kind.form !== 'flag');

/** The single form's arguments, with a spread vector in one piece. */
export function gathered({ inputs }, args) {
  const rest = singleInputs({ inputs }).map((_, i) => args[i]);
  return inputs.map(({ kind }) => (kind.spread ? rest.splice(0, 3) : rest.shift()));
}

export const arraysOf = (result) =>
  result.length === undefined ? Object.values(result) : [result];
