// The docs and types of the functions in lib/extras/states/state-forms.ts.
import type { StateFunction } from './routine.js';

const SEE = '@see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/xfmsta_c.html';
const AS_SINGLE = `Angles are in radians. Errors are as in the single form, with \`index\`.\n${SEE}`;
const SYSTEMS = 'from: System, to: System';
const batchOf = (arrays: string): Pick<StateFunction, 'batchType' | 'batchMentions'> => ({
  batchType: `(${arrays}, ${SYSTEMS}, options?: BatchOptions) => Float64Array`,
  batchMentions: ['System', 'BatchOptions'],
});

export const STATE_FUNCTIONS: Record<string, StateFunction> = {
  convertState: {
    doc: `Converts a state (three coordinates, then their rates) between any two systems. Angles are in radians, lengths in the unit of \`re\`, and rates per any one unit of time. On the z-axis only a velocity along the axis is allowed, and the angles' rates are 0.
@throws SpiceError \`SPICE(INVALIDSTATE)\` for any other velocity on the z-axis, \`SPICE(NUMERICOVERFLOW)\`, and the errors of the two systems' routines.
${SEE}`,
    type: `(state: Numbers, ${SYSTEMS}) => Vector6`,
    mentions: ['Numbers', 'System', 'Vector6'],
    batchDoc: `\`convertState\` of n states: n×6 in, n×6 out. ${AS_SINGLE}`,
    ...batchOf('states: Float64Array'),
  },
  stateJacobian: {
    doc: `The exact derivative of \`convertState\` at a state in \`from\`, as nested rows: \`[i][j]\` is d(result[i])/d(state[j]), with angles in radians. The lower left block, d(velocity)/d(position), comes from analytic second derivatives and is not zero.
@throws SpiceError \`SPICE(POINTONZAXIS)\` on the z-axis unless \`to\` is rectangular, and the errors of the two systems' routines.
${SEE}`,
    type: `(state: Numbers, ${SYSTEMS}) => Matrix6`,
    mentions: ['Numbers', 'System', 'Matrix6'],
    batchDoc: `\`stateJacobian\` at n states: n×6 in, n×36 row-major out. ${AS_SINGLE}`,
    ...batchOf('states: Float64Array'),
  },
  convertCovariance: {
    doc: `Converts a covariance to first order, as J P Jᵀ: 3×3 at a position, or 6×6 at a state, both in \`from\`. Matrices are nested rows, angles are in radians, and the result is exactly symmetric.
@throws RangeError for a clearly asymmetric covariance or a negative variance.
@throws SpiceError as \`stateJacobian\` does.
${SEE}`,
    type: `<Covariance extends readonly Numbers[]>(covariance: Covariance, at: Numbers, ${SYSTEMS}) =>
      Covariance extends { length: 3 } ? Matrix3 : Covariance extends { length: 6 } ? Matrix6 : number[][]`,
    mentions: ['Numbers', 'System', 'Matrix3', 'Matrix6'],
    batchDoc: `\`convertCovariance\` of n row-major matrices: n×9 at n×3 positions, or n×36 at n×6 states. The result has the shape of \`covariances\`. ${AS_SINGLE}`,
    ...batchOf('covariances: Float64Array, at: Float64Array'),
  },
};
