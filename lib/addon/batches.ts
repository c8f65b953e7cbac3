// Every batch, over the best engine there is.
import { coordinateBatches, mathBatches, toolkitBatches } from '../generated/native/batch.js';
import * as pure from '../generated/pure/batch.js';
import { addon } from './load.js';

/** @internal */
export const BATCHES = {
  ...(addon ? coordinateBatches : pure.coordinateBatches),
  ...(addon ? mathBatches : pure.mathBatches),
  ...toolkitBatches,
};
