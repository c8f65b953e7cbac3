import type { Engine } from '../core/engine.js';
import { ROUTINES } from '../core/routines.js';
import { call, callBatch, translate } from './call.js';
import type { Addon } from './load.js';

export function nativeEngine({ frame, functions }: Addon): Engine {
  return {
    frame,

    single(name, caller) {
      const compute = functions[name];
      const { takesBody } = ROUTINES[name];
      return (body) => {
        try {
          if (takesBody) compute(body);
          else compute();
        } catch (error) {
          throw translate(error, caller, [body]);
        }
      };
    },

    batch: (name) => (input, out, keepGoing, body) => {
      callBatch(name, { name: 'points', width: 3, input, out }, keepGoing, [body]);
    },

    mxv: (matrix, vector) => call('mxv', matrix, vector),
    rpd: () => call('rpd'),
    dpr: () => call('dpr'),
  };
}
