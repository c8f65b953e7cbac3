// The coordinate routines for states and covariances: CSPICE's where the addon loaded.
import { translate } from './call.js';
import { cspice } from './current-copy.js';
import { addon, slots } from './load.js';
import type { Engine } from '../core/engine.js';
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
};

export const engine: Engine = addon ? nativeEngine : pureEngine;
