// Runs the vector, matrix and rotation mathematics, and words its errors as CSPICE's are.
import { atRow, overflowError, SpiceError, type SpiceErrorCode } from '../core/errors.js';
import { runCheckingShared } from '../core/harmless-point.js';
import { hasCodeIn } from '../core/row-errors.js';
import { invalidRow, type Loop } from '../core/run-batch.js';

/** All of a routine's results, one after another. A flag is 0 or 1. */
type Results = number[] | number | boolean;

/** A refusal by the mathematics, which does not know what it was called as. */
export class Undefined extends Error {
  constructor(
    readonly code: SpiceErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function evaluate(routine: string, compute: () => Results): number[] {
  let results: Results;
  try {
    results = compute();
  } catch (error) {
    throw error instanceof Undefined ? new SpiceError(error.code, routine, error.message) : error;
  }
  const flat = typeof results === 'object' ? results : [+results];
  for (const value of flat) if (!Number.isFinite(value)) throw overflowError(routine);
  return flat;
}

export function pureLoop(formula: (...args: never[]) => Results): Loop {
  const loop: Loop = (routine, { count, inputs, outputs, nanCodes }) => {
    const widths = outputs.map(({ length }) => length / count);
    const args: unknown[] = inputs.map(({ values, width }) =>
      width > 1 ? new Array<number>(width).fill(0.5) : values,
    );
    const takeRow = (row: number): boolean => {
      let isValid = true;
      inputs.forEach(({ values, width, isSingle, isInteger }, k) => {
        if (typeof values === 'string') return;
        for (let i = 0, from = isSingle ? 0 : row * width; i < width; i++) {
          const value = values[from + i] as number;
          isValid &&= isInteger ? value === (value | 0) : Number.isFinite(value);
          if (width > 1) (args[k] as number[])[i] = value;
          else args[k] = value;
        }
      });
      return isValid;
    };
    const compute = (): Results => formula(...(args as never[]));
    for (let row = 0; row < count; row++) {
      let flat: number[] | undefined;
      try {
        if (takeRow(row)) flat = evaluate(routine, compute);
        else if (!nanCodes) throw invalidRow(routine, inputs, row);
      } catch (error) {
        if (!hasCodeIn(error, nanCodes)) throw atRow(error, row);
      }
      for (let k = 0, at = 0; k < outputs.length; k++)
        for (let i = 0; i < widths[k]; i++)
          outputs[k][row * widths[k] + i] = flat ? flat[at++] : NaN;
    }
  };
  return (routine, rows) => runCheckingShared(loop, routine, rows);
}
