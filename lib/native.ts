// node-cspice/native: always CSPICE, or the import throws.
import { requireAddon } from './addon/load.js';

export * from './api.js';
export * from './instances/async-spice.js';
export * from './instances/spice.js';

requireAddon('node-cspice/native');
