// The single forms of the functions on states and covariances.
import { list, wrongType } from '../../core/arguments.js';
import type { Engine } from '../../core/engine.js';
import { table, vector } from '../../core/lists.js';
import { matrix3, matrix6, vector6 } from '../../core/results.js';
import { chartMaker, checkedSystem } from './chart.js';
import { mapCovariance } from './covariance.js';
import type { StateFunctionName } from './state-batches.js';
import { StateMap } from './state-map.js';

/** They check their own arguments. The documented exports give them their real types. */
type StateForms = Record<StateFunctionName, (...args: unknown[]) => unknown>;

const result = new Float64Array(36);

function mapMaker(engine: Engine, caller: string): (from: unknown, to: unknown) => StateMap {
  const chart = chartMaker(engine, caller);
  return (from, to) =>
    new StateMap(
      caller,
      chart(checkedSystem(caller, 'from', from)),
      chart(checkedSystem(caller, 'to', to)),
    );
}

export function stateForms(engine: Engine): StateForms {
  const stateMap = mapMaker(engine, 'convertState');
  const jacobianMap = mapMaker(engine, 'stateJacobian');
  const covarianceMap = mapMaker(engine, 'convertCovariance');

  return {
    convertState(state, from, to) {
      const input = vector('convertState', 'state', state, 6);
      stateMap(from, to).convert(input, 0, result, 0);
      return vector6(result, 0);
    },

    stateJacobian(state, from, to) {
      const input = vector('stateJacobian', 'state', state, 6);
      jacobianMap(from, to).differentiate(6, input, 0, result, 0);
      return matrix6(result, 0);
    },

    convertCovariance(covariance, at, from, to) {
      const caller = 'convertCovariance';
      const size = list(caller, 'covariance', covariance, undefined, '3 or 6 rows').length;
      if (size !== 3 && size !== 6)
        throw wrongType(caller, 'covariance', 'an array of 3 or 6 rows', covariance);
      const flat = table(caller, 'covariance', covariance, size, size).values;
      const point = vector(caller, 'at', at, size);
      mapCovariance(covarianceMap(from, to), size, flat, 0, point, 0, result, 0);
      return size === 3 ? matrix3(result, 0) : matrix6(result, 0);
    },
  };
}
