// The batches of the functions on states and covariances.
import { wrongType } from '../../core/arguments.js';
import { allFinite } from '../../core/batch.js';
import { ofRows, shared, type Column } from '../../core/columns.js';
import type { Engine } from '../../core/engine.js';
import { atRow } from '../../core/errors.js';
import { hasCodeIn, OVERFLOW } from '../../core/row-errors.js';
import type { SystemName } from '../../core/routines.js';
import { invalidRow, type BatchRoutine, type Loop } from '../../core/run-batch.js';
import { chartMaker, checkedSystem, type Choice } from './chart.js';
import { mapCovariance } from './covariance.js';
import { StateMap } from './state-map.js';

export type StateFunctionName = 'convertState' | 'stateJacobian' | 'convertCovariance';

/** Computes the row `index` of `out`, whose rows are `width` numbers long. */
type Compute = (
  map: StateMap,
  inputs: Float64Array[],
  out: Float64Array,
  index: number,
  width: number,
) => void;

const COLUMNS_OF_A_SYSTEM = 4;

/** A point has no Jacobian, or is too large beside the spheroid. */
const OF_POINTS = 'POINTONZAXIS ZEROLENGTHCOLUMN COLUMNTOOSMALL INPUTSTOOLARGE BADAXISLENGTH BUG';
// VALUEOUTOFRANGE is a negative range here: checkSystems has already thrown for a bad spheroid.
const rowErrors = { any: `${OF_POINTS} INVALIDSTATE VALUEOUTOFRANGE` };

/** The two systems, as shared columns that can go to another thread. */
const systemColumns = (caller: string, from: unknown, to: unknown): Column[] =>
  Object.entries({ from, to }).flatMap(([argument, system]) => {
    const { name, body, shared: numbers } = checkedSystem(caller, argument, system);
    return [name, body, ...numbers].map((value) => shared(argument, value));
  });

function systemIn(columns: Column[]): Choice {
  const [name, body, first, second] = columns.map(({ values }) => values);
  const numbers = [first[0], second[0]] as [number, number];
  return { name: name as SystemName, body: body as string, shared: numbers };
}

/** Throws for a bad spheroid or body, even if no row would get as far as using it. */
function checkSystems(map: StateMap): void {
  try {
    map.checkSystems();
  } catch (error) {
    if (!hasCodeIn(error, [...OF_POINTS.split(' '), OVERFLOW])) throw atRow(error, 0);
  }
}

function stateLoop(engine: Engine, caller: string, compute: Compute): Loop {
  const chartOf = chartMaker(engine, caller);
  return (_, { count, inputs, outputs: [out], nanCodes }) => {
    const [from, to] = [0, COLUMNS_OF_A_SYSTEM].map((at) => chartOf(systemIn(inputs.slice(at))));
    const map = new StateMap(caller, from, to);
    checkSystems(map);
    const columns = inputs.slice(2 * COLUMNS_OF_A_SYSTEM);
    const arrays = columns.map(({ values }) => values as Float64Array);
    const outWidth = out.length / count;
    for (let index = 0; index < count; index++) {
      try {
        for (let k = 0; k < columns.length; k++) {
          const { width } = columns[k];
          if (!allFinite(arrays[k], index * width, (index + 1) * width))
            throw invalidRow(caller, columns, index);
        }
        compute(map, arrays, out, index, outWidth);
      } catch (error) {
        const isOwn = error instanceof RangeError || hasCodeIn(error, nanCodes);
        if (!nanCodes || !isOwn) throw atRow(error, index);
        out.fill(NaN, index * outWidth, (index + 1) * outWidth);
      }
    }
  };
}

/** The lengths of the two arrays tell whether they are at positions or at states. */
function covarianceColumns(caller: string, covariances: unknown, at: unknown): Column[] {
  const { length } = ofRows(caller, 'covariances', covariances, 9).values;
  const numbers = ofRows(caller, 'at', at, 3).values.length;
  const size = length === 3 * numbers ? 3 : 6;
  if (length === size * numbers && numbers % size === 0)
    return [
      ofRows(caller, 'covariances', covariances, size * size),
      ofRows(caller, 'at', at, size),
    ];
  const expected = `9 numbers for each position, or 36 for each state, of the ${numbers} numbers in at`;
  throw wrongType(caller, 'covariances', expected, covariances);
}

export function stateBatches(engine: Engine): Record<StateFunctionName, BatchRoutine> {
  const ofStates = (caller: string, width: number, compute: Compute): BatchRoutine => ({
    arity: 3,
    rowErrors,
    describe: (states, from, to) => ({
      inputs: [...systemColumns(caller, from, to), ofRows(caller, 'states', states, 6)],
      results: { converted: width },
    }),
    loop: stateLoop(engine, caller, compute),
  });

  return {
    convertState: ofStates('convertState', 6, (map, inputs, out, index) =>
      map.convert(inputs[0], 6 * index, out, 6 * index),
    ),
    stateJacobian: ofStates('stateJacobian', 36, (map, inputs, out, index) =>
      map.differentiate(6, inputs[0], 6 * index, out, 36 * index),
    ),
    convertCovariance: {
      arity: 4,
      rowErrors,
      describe(covariances, at, from, to) {
        const systems = systemColumns('convertCovariance', from, to);
        const columns = covarianceColumns('convertCovariance', covariances, at);
        return { inputs: [...systems, ...columns], results: { converted: columns[0].width } };
      },
      loop: stateLoop(engine, 'convertCovariance', (map, inputs, out, index, width) => {
        const size = width === 9 ? 3 : 6;
        mapCovariance(
          map,
          size,
          inputs[0],
          width * index,
          inputs[1],
          size * index,
          out,
          width * index,
        );
      }),
    },
  };
}
