// What every engine exports. The functions here are the pure engine's; see ../api.ts.
export { SpiceError, type SpiceErrorCode } from '../core/errors.js';
export type * from '../core/types.js';
export type { CoordinateBatch } from './batch.js';
export * from './conversions.js';
export * from './jacobians.js';
export * from './states.js';
export * from './vectors.js';
