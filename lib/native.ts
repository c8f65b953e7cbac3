// node-cspice/native: always CSPICE, or the import throws.
import { requireAddon } from './addon/load.js';

export * from './api.js';
export * from './node/threads/async-spice.js';
export { createSpice, type Spice, type SpiceOptions } from './addon/instance.js';

requireAddon('node-cspice/native');
