export * from './cylindrical.js';
export * from './geodetic.js';
export * from './polar.js';
// These differ from their relatives only by `sense`.
export { dgeodr as dpgrdr, drdgeo as drdpgr, georec as pgrrec } from './geodetic.js';
export { dlatdr as dazldr, latrec as azlrec, latrec as radrec, recrad as recazl } from './polar.js';
