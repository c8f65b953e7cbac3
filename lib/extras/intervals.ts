import { wrongType } from '../core/arguments.js';
import { pairsOf } from '../core/edges.js';
import { window as ends } from '../core/lists.js';
import type { Rows } from '../core/types.js';

/**
 * A window's intervals as pairs: `[[start, stop], …]`.
 * @throws TypeError for an odd number of ends.
 * @see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/req/windows.html
 */
export function intervals(window: Rows): [start: number, stop: number][] {
  const flat = ends('intervals', 'window', window);
  if (flat.length % 2 === 0) return pairsOf(flat);
  throw wrongType('intervals', 'window', 'an even number of ends', window);
}
