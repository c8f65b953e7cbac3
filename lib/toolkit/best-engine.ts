// The coordinate routines for batches and states: CSPICE's where the addon loaded.
import { overRows, translate } from '../addon/call.js';
import { addon, cspice, slots } from '../addon/load.js';
import { SHARED, type Engine } from '../core/engine.js';
import { ROUTINES } from '../core/routines.js';
import { engine as pureEngine } from '../generated/pure/engine.js';

const nativeEngine: Engine = {
  slots,

  single: (name, caller) => (body) => {
    try {
      cspice[name](body);
    } catch (error) {
      throw translate(error, caller, [body]);
    }
  },

  batch: (name) => (points, out, keepGoing, body) => {
    const { shared, takesBody } = ROUTINES[name];
    const others = [
      ...(shared ? [SHARED, SHARED + 1].map((at) => Float64Array.of(slots[at])) : []),
      ...(takesBody ? [body] : []),
    ];
    overRows(name, {
      count: points.length / 3,
      inputs: [
        { name: 'points', values: points, width: 3, isSingle: false },
        ...others.map((values) => ({ name: '', values, width: 1, isSingle: true })),
      ],
      outputs: [out],
      fatal: keepGoing ? [] : undefined,
    });
  },
};

export const engine: Engine = addon ? nativeEngine : pureEngine;
