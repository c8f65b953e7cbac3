// The map of positions and states from one system to another, by way of rectangular coordinates.
import { allFinite } from '../../core/batch.js';
import { overflowError, SpiceError } from '../../core/errors.js';
import { isSame, type Chart } from './chart.js';
import { HARMLESS_POINT } from '../../core/harmless-point.js';
import { jacobianRate } from './jacobian-rate.js';
import { multiply } from './matrices.js';

// Working memory, reused so that a batch allocates nothing.
const source = /* @__PURE__ */ new Float64Array(3);
const sourceRate = /* @__PURE__ */ new Float64Array(3);
const position = /* @__PURE__ */ new Float64Array(3);
const velocity = /* @__PURE__ */ new Float64Array(3);
const target = /* @__PURE__ */ new Float64Array(3);
const targetRate = /* @__PURE__ */ new Float64Array(3);
const forward = /* @__PURE__ */ new Float64Array(9);
const inverse = /* @__PURE__ */ new Float64Array(9);
const targetForward = /* @__PURE__ */ new Float64Array(9);
const A = /* @__PURE__ */ new Float64Array(9);
const sourceTurn = /* @__PURE__ */ new Float64Array(9);
const targetTurn = /* @__PURE__ */ new Float64Array(9);
const product = /* @__PURE__ */ new Float64Array(9);

export class StateMap {
  private readonly same: boolean;

  constructor(
    readonly caller: string,
    private readonly from: Chart,
    private readonly to: Chart,
  ) {
    this.same = isSame(from, to);
    // No routine would otherwise see a bad spheroid.
    if (this.same) this.checkSystems();
  }

  checkSystems(): void {
    source.set(HARMLESS_POINT);
    this.from.toRectangular(source, position);
    this.from.forward(source, forward);
    this.to.toRectangular(source, position);
  }

  /** Converts the state at `states[i]` and writes it at `out[o]`. */
  convert(states: Float64Array, i: number, out: Float64Array, o: number): void {
    if (this.same) {
      for (let k = 0; k < 6; k++) out[o + k] = states[i + k];
      return;
    }
    this.toRectangular(states, i, 6);
    this.to.fromRectangular(position, target);
    if (this.to.name !== 'rectangular' && position[0] === 0 && position[1] === 0) {
      this.rateOnAxis();
    } else {
      this.to.inverse(position, inverse);
      multiply(inverse, velocity, targetRate, 3, 1);
    }
    if (!allFinite(target) || !allFinite(targetRate)) throw overflowError(this.caller);
    for (let k = 0; k < 3; k++) {
      out[o + k] = target[k];
      out[o + 3 + k] = targetRate[k];
    }
  }

  /** Writes the derivative at `out[o]`: 3×3 at the position at `points[i]`, or 6×6 at the state. */
  differentiate(size: number, points: Float64Array, i: number, out: Float64Array, o: number): void {
    for (let k = 0; k < size * size; k++) out[o + k] = this.same && k % (size + 1) === 0 ? 1 : 0;
    if (this.same) return;
    this.toRectangular(points, i, size);
    this.to.inverse(position, inverse);
    multiply(inverse, forward, A, 3, 3);
    place(A, out, o, size);
    if (size === 6) {
      // The target's rate is A times the source's, with A = K J. So the lower left block is
      // dA/dt = K (dJ/dt - dJ₂/dt A), where J₂ is the inverse of K.
      this.to.fromRectangular(position, target);
      if (!allFinite(target)) throw overflowError(this.caller);
      this.to.forward(target, targetForward);
      multiply(inverse, velocity, targetRate, 3, 1);
      jacobianRate(this.from, source, sourceRate, forward, sourceTurn);
      jacobianRate(this.to, target, targetRate, targetForward, targetTurn);
      multiply(targetTurn, A, product, 3, 3);
      for (let k = 0; k < 9; k++) sourceTurn[k] -= product[k];
      multiply(inverse, sourceTurn, product, 3, 3);
      place(product, out, o + 18, 6);
      place(A, out, o + 21, 6);
    }
    if (!allFinite(out, o, o + size * size)) throw overflowError(this.caller);
  }

  private toRectangular(points: Float64Array, i: number, size: number): void {
    for (let k = 0; k < 3; k++) {
      source[k] = points[i + k];
      sourceRate[k] = size === 6 ? points[i + 3 + k] : 0;
    }
    this.from.toRectangular(source, position);
    this.from.forward(source, forward);
    multiply(forward, sourceRate, velocity, 3, 1);
    if (!allFinite(position) || !allFinite(velocity)) throw overflowError(this.caller);
  }

  private rateOnAxis(): void {
    if (velocity[0] !== 0 || velocity[1] !== 0) {
      throw new SpiceError(
        'SPICE(INVALIDSTATE)',
        this.caller,
        'The position is on the z-axis and the velocity is not along it, so the angles have no rates.',
      );
    }
    targetRate.fill(0);
    // Below the origin, radius and altitude grow as z falls. A cylinder's height is z itself.
    const below = this.to.name !== 'cylindrical' && position[2] < 0;
    targetRate[this.to.up] = below ? 0 - velocity[2] : velocity[2];
  }
}

function place(block: Float64Array, out: Float64Array, o: number, size: number): void {
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++)
      out[o + row * size + column] = block[3 * row + column];
  }
}
