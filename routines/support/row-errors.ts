// The errors that can belong to one row of a batch, where many routines share them. Most are
// signalled deep inside CSPICE, so NAIF does not list them for the routine that was called.

/** SGP4 refuses a satellite that has come down, or a time too far from its epoch. */
export const OF_DECAY = [
  'ORBITDECAY',
  'SUBORBITAL',
  'BADMECCENTRICITY',
  'BADMSEMIMAJOR',
  'BADPECCENTRICITY',
  'BADSEMILATUS',
  'RANGE',
];

/** SGP4 finds no orbit in the elements. */
export const OF_ELEMENTS = ['BADMEANMOTION', 'BADTLE'];

/** One SPK segment does not cover the time, or cannot carry its orbit so far. */
export const OF_SEGMENT = ['TIMEOUTOFBOUNDS', 'DTOUTOFRANGE', ...OF_DECAY, ...OF_ELEMENTS];

/** Whatever a search of the loaded kernels can meet at one time, or for one body. */
export const OF_LOOKUP = [
  'SPKINSUFFDATA',
  'NOFRAMECONNECT',
  'FRAMEDATANOTFOUND',
  ...OF_SEGMENT,
  // A time outside a clock's range, or an observer that is faster than light.
  'VALUEOUTOFRANGE',
  // A time too far off for a body's rotation.
  'NOTAROTATION',
  // The vectors that define a dynamic frame are parallel, or zero.
  'DEPENDENTVECTORS',
  'DEGENERATECASE',
  'ZEROVECTOR',
];

/** The search for an ellipsoid's nearest point fails on lengths too far apart in scale. */
export const OF_NEAREST_POINT = ['INPUTSTOOLARGE', 'BUG'];

/** A Jacobian does not exist at the point. */
export const OF_JACOBIAN = ['POINTONZAXIS', 'ZEROLENGTHCOLUMN', 'COLUMNTOOSMALL'];
