// The single and batch forms of the functions on states and covariances.
import { list, wrongType } from '../core/arguments.js';
import {
  allFinite,
  batchOptions,
  checkSharedArguments,
  output,
  rowNotFinite,
  rows,
  safeFrom,
} from '../core/batch.js';
import type { Engine } from '../core/engine.js';
import { atRow, SpiceError } from '../core/errors.js';
import { table, vector } from '../core/lists.js';
import { matrix3, matrix6, vector6 } from '../core/results.js';
import { chartMaker } from './chart.js';
import { mapCovariance } from './covariance.js';
import type { Unchecked } from './forms.js';
import { StateMap } from './state-map.js';

type StateForms = Record<'convertState' | 'stateJacobian' | 'convertCovariance', Unchecked>;
type Input = [name: string, values: Float64Array, width: number];

const result = new Float64Array(36);

function mapMaker(engine: Engine, caller: string): (from: unknown, to: unknown) => StateMap {
  const chart = chartMaker(engine, caller);
  return (from, to) => new StateMap(caller, chart('from', from), chart('to', to));
}

function eachRow(
  map: StateMap,
  inputs: Input[],
  out: Float64Array,
  keepGoing: boolean,
  compute: (index: number) => void,
): Float64Array {
  const count = inputs[0][1].length / inputs[0][2];
  const outWidth = out.length / count;
  if (count > 0) checkSharedArguments(() => map.checkSystems());
  for (let index = 0; index < count; index++) {
    try {
      for (let k = 0; k < inputs.length; k++) {
        const values = inputs[k][1];
        const width = inputs[k][2];
        if (!allFinite(values, index * width, (index + 1) * width))
          throw rowNotFinite(map.caller, ...inputs[k], index);
      }
      compute(index);
    } catch (error) {
      if (!keepGoing || !(error instanceof SpiceError || error instanceof RangeError))
        throw atRow(error, index);
      out.fill(NaN, index * outWidth, (index + 1) * outWidth);
    }
  }
  return out;
}

export function stateForms(engine: Engine): { single: StateForms; batch: StateForms } {
  const stateMap = mapMaker(engine, 'convertState');
  const jacobianMap = mapMaker(engine, 'stateJacobian');
  const covarianceMap = mapMaker(engine, 'convertCovariance');

  const single: StateForms = {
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

  const overStates = (
    map: StateMap,
    states: unknown,
    options: unknown,
    width: number,
  ): Float64Array => {
    const { out: given, keepGoing } = batchOptions(map.caller, options);
    const checked = rows(map.caller, 'states', states, 6);
    const out = output(map.caller, 'options.out', given, (checked.length / 6) * width);
    const input = safeFrom(checked, out);
    return eachRow(map, [['states', input, 6]], out, keepGoing, (index) => {
      if (width === 6) map.convert(input, 6 * index, out, 6 * index);
      else map.differentiate(6, input, 6 * index, out, 36 * index);
    });
  };

  const batch: StateForms = {
    convertState: (states, from, to, options) => overStates(stateMap(from, to), states, options, 6),
    stateJacobian: (states, from, to, options) =>
      overStates(jacobianMap(from, to), states, options, 36),

    convertCovariance(covariances, at, from, to, options) {
      const map = covarianceMap(from, to);
      const { out: given, keepGoing } = batchOptions(map.caller, options);
      const allCovariances = rows(map.caller, 'covariances', covariances, 9);
      const allPoints = rows(map.caller, 'at', at, 3);
      const size = allCovariances.length === 3 * allPoints.length ? 3 : 6;
      if (allCovariances.length !== size * allPoints.length || allPoints.length % size !== 0) {
        throw wrongType(
          map.caller,
          'covariances',
          `9 numbers for each position, or 36 for each state, of the ${allPoints.length} numbers in at`,
          covariances,
        );
      }
      const width = size * size;
      const out = output(map.caller, 'options.out', given, allCovariances.length);
      const flat = safeFrom(allCovariances, out);
      const points = safeFrom(allPoints, out);
      return eachRow(
        map,
        [
          ['covariances', flat, width],
          ['at', points, size],
        ],
        out,
        keepGoing,
        (index) => {
          mapCovariance(map, size, flat, width * index, points, size * index, out, width * index);
        },
      );
    },
  };

  return { single, batch };
}
