// node-cspice/native: always CSPICE, or the import throws.
import { requireAddon } from './addon/load.js';

export * from './api.js';

requireAddon('node-cspice/native');
