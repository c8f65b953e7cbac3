export type { ToolkitBatch } from './batch.js';
export * from './bodies.js';
export * from './dates.js';
export {
  azlcpo,
  spkcpo,
  spkezr,
  spkgeo,
  spkpos,
  type AzElState,
  type Correction,
} from './ephemerides.js';
export { frmnam, namfrm, pxform, pxfrm2, sxform, xfmsta, type XfmstaSystem } from './frames.js';
export * from '../kernels/kernel-set.js';
export type { KernelBytes, KernelSource } from '../kernels/source.js';
export * from './pool.js';
export * from './spk-files.js';
export * from './time.js';
