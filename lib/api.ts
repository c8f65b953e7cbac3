// What the default and the native entry points share: everything, over the best engine there is.
import { nativeEngine } from './addon/engine.js';
import { addon } from './addon/load.js';
import type { CoordinateBatch } from './coordinates/batch.js';
import { bind } from './coordinates/bind.js';
import { pureBound } from './coordinates/pure-bound.js';
import { toolkitBatch, type ToolkitBatch } from './toolkit/batch.js';

export * from './coordinates/index.js';
export * from './toolkit/index.js';

const bound = addon ? bind(nativeEngine(addon)) : pureBound;

/** The engine that answers: `'native'` is CSPICE, and `'pure'` is the TypeScript fallback. */
export const backend: 'native' | 'pure' = addon ? 'native' : 'pure';

/**
 * The routines over many points or epochs. One `Float64Array` stands where the varying argument
 * stood, and matrices come back row-major, in radians. An error carries the `index` of its row.
 */
export const batch = Object.freeze({ ...bound.batch, ...toolkitBatch }) as unknown as Readonly<
  CoordinateBatch & ToolkitBatch
>;

/**
 * At run time these hide the pure functions of the `export *` above. They are stripped from the
 * declarations, so editors show the one documented declaration of each.
 * @internal
 */
// prettier-ignore
export const {
  drdgeo, dgeodr, drdlat, dlatdr, drdsph, dsphdr, drdcyl, dcyldr, drdpgr, dpgrdr, drdazl, dazldr,
  georec, recgeo, latrec, reclat, sphrec, recsph, cylrec, reccyl, radrec, recrad, pgrrec, recpgr,
  azlrec, recazl, cyllat, latcyl, cylsph, sphcyl, latsph, sphlat,
  convertState, stateJacobian, convertCovariance, mxv, rpd, dpr,
} = bound.single;
