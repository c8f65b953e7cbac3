// An invented Sun, Earth and Moon, on eccentric orbits, over the leap second that ended 2005.
import path from 'node:path';
import { conics, spkcls, spkopn, spkw13 } from 'node-cspice/native';
import { CONSTANTS, writeFile } from './kernels.js';

export const SPAN = [187_900_000, 190_900_000];

const MONTH = [363_300, 0.055, 0.4, 1.1, 2.3, 0.6, 0, 403_503];
const share = (part) => (et) => conics(MONTH, et).map((value) => part * value);
const BODIES = [
  [10, 0, (et) => conics([7e5, 0.05, 0.41, 0, 1, 2, 0, 100], et)],
  [3, 0, (et) => conics([1.471e8, 0.0167, 0.409, 0, 1.8, 6.2, 0, 1.327e11], et)],
  [399, 3, share(-0.01215)],
  [301, 3, share(0.98785)],
];

/** An ephemeris in which each body has two segments, and constants. */
export function writeSystem(folder) {
  const file = path.join(folder, 'system.bsp');
  const handle = spkopn(file, 'test', 0);
  const half = (SPAN[1] - SPAN[0]) / 2;
  for (const [body, center, stateAt] of BODIES) {
    for (const first of [SPAN[0], SPAN[0] + half]) {
      const epochs = Array.from({ length: 101 }, (_, i) => first + (half * i) / 100);
      spkw13(
        handle,
        body,
        center,
        'J2000',
        first,
        first + half,
        'test',
        11,
        epochs.map(stateAt),
        epochs,
      );
    }
  }
  spkcls(handle);
  return [file, writeFile(folder, 'system.tpc', CONSTANTS)];
}
