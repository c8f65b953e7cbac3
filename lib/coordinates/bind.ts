import { matrix, vector } from '../core/arguments.js';
import type { Engine } from '../core/engine.js';
import { ROUTINE_NAMES, type RoutineName } from '../core/routines.js';
import { batchForm, singleForm, type Unchecked } from './forms.js';
import { stateForms } from './state-forms.js';

export type BatchName = RoutineName | 'convertState' | 'stateJacobian' | 'convertCovariance';
export type SingleName = BatchName | 'mxv' | 'rpd' | 'dpr';

export interface Bound {
  single: Record<SingleName, Unchecked>;
  batch: Record<BatchName, Unchecked>;
}

/** Every coordinate function, computed by `engine`. */
export function bind(engine: Engine): Bound {
  const each = (form: typeof singleForm): Record<RoutineName, Unchecked> =>
    Object.fromEntries(
      ROUTINE_NAMES.map((name) => [
        name,
        Object.defineProperty(form(engine, name), 'name', { value: name }),
      ]),
    ) as Record<RoutineName, Unchecked>;
  const states = stateForms(engine);
  return {
    single: {
      ...each(singleForm),
      ...states.single,
      mxv: (m, v) => engine.mxv(matrix('mxv', 'matrix', m, 3), vector('mxv', 'vector', v, 3)),
      rpd: () => engine.rpd(),
      dpr: () => engine.dpr(),
    },
    batch: { ...each(batchForm), ...states.batch },
  };
}
