/** One of each of the seven systems, and a second of those with a sense. */
export const SYSTEMS = {
  rectangular: 'rectangular',
  latitudinal: 'latitudinal',
  spherical: 'spherical',
  cylindrical: 'cylindrical',
  geodetic: { system: 'geodetic', re: 6378.1, f: (6378.1 - 6356.8) / 6378.1 },
  'planetographic, west': { system: 'planetographic', body: 'MARS', re: 3396.19, f: 0.23 },
  'planetographic, east': { system: 'planetographic', body: 'EARTH', re: 5000, f: -0.15 },
  'azel, clockwise and up': { system: 'azel', azccw: false, elplsz: true },
  'azel, counter-clockwise and down': { system: 'azel', azccw: true, elplsz: false },
};

export const PAIRS = Object.keys(SYSTEMS).flatMap((from) =>
  Object.keys(SYSTEMS).map((to) => [from, to]),
);

export const STATES = [
  [5127.3, -2915.8, 4702.6, -2.816, 4.633, 5.344],
  [-21001.7, 33207.1, -9050.4, 1.9, 2.37, -0.61],
];
