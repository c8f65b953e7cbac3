// A bad spheroid or body must be reported even if no row of a batch gets as far as using it.
import { checkSharedArguments } from './batch.js';
import type { Loop } from './run-batch.js';

/** A point that no routine refuses. */
export const HARMLESS_POINT = [1, 0.5, 0.25];

/** A coordinate routine's loop, which first tries the shared arguments on a point of its own. */
export const afterHarmlessPoint =
  (loop: Loop): Loop =>
  (routine, rows) => {
    const inputs = rows.inputs.map((input) =>
      input.isSingle ? input : { ...input, values: Float64Array.from(HARMLESS_POINT) },
    );
    const outputs = [new Float64Array(rows.outputs[0].length / rows.count)];
    checkSharedArguments(() => loop(routine, { count: 1, inputs, outputs }));
    loop(routine, rows);
  };
