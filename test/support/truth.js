// The true answers, in 50-digit arithmetic and by other means than the pure engine's: derivatives
// by dual numbers and matrix inversion, and the nearest point by bisection on a quartic.
import DecimalBase from 'decimal.js';
import { COORDINATES, isAngle, ROUTINES } from '../../dist/core/routines.js';

export const Decimal = DecimalBase.clone({ precision: 50 });
const PI = Decimal.acos(-1);

/** A double's own value: `new Decimal(0.1)` would be one tenth. */
export const exact = (value) =>
  typeof value === 'number' ? new Decimal(value.toPrecision(60)) : value;

/** A value and its three partial derivatives. */
class Dual {
  constructor(value, slopes = [0, 0, 0].map((zero) => new Decimal(zero))) {
    Object.assign(this, { value: new Decimal(value), slopes });
  }
  through(value, slope) {
    return new Dual(
      value,
      this.slopes.map((d) => d.mul(slope)),
    );
  }
  add(other) {
    return new Dual(
      this.value.add(other.value),
      this.slopes.map((d, k) => d.add(other.slopes[k])),
    );
  }
  mul(other) {
    if (!(other instanceof Dual)) return this.through(this.value.mul(other), other);
    return new Dual(
      this.value.mul(other.value),
      this.slopes.map((d, k) => d.mul(other.value).add(other.slopes[k].mul(this.value))),
    );
  }
  inverseRoot() {
    const value = new Decimal(1).div(this.value.sqrt());
    return this.through(value, value.div(this.value).div(-2));
  }
  sinCos() {
    const [sin, cos] = [this.value.sin(), this.value.cos()];
    return [this.through(sin, cos), this.through(cos, sin.neg())];
  }
}

const WESTWARD = ['MARS', 'JUPITER'];
const lonSign = (system, { body, azccw }) =>
  (system === 'planetographic' && WESTWARD.includes(body)) || (system === 'azel' && !azccw)
    ? -1
    : 1;
const latSign = (system, { elplsz }) => (system === 'azel' && !elplsz ? -1 : 1);

/** [distance from the axis, longitude, z], each a Dual. */
function toCylindrical(system, [a, b, c], shared) {
  if (system === 'cylindrical') return [a, b, c];
  if (system === 'spherical') {
    const [sin, cos] = b.sinCos();
    return [a.mul(sin), c, a.mul(cos)];
  }
  if (system !== 'geodetic' && system !== 'planetographic') {
    const [sin, cos] = c.mul(latSign(system, shared)).sinCos();
    return [a.mul(cos), b.mul(lonSign(system, shared)), a.mul(sin)];
  }
  const [sin, cos] = b.sinCos();
  const ratio2 = new Decimal(1).sub(exact(shared.f)).pow(2);
  const N = cos.mul(cos).add(sin.mul(sin).mul(ratio2)).inverseRoot().mul(exact(shared.re));
  return [N.add(c).mul(cos), a.mul(lonSign(system, shared)), N.mul(ratio2).add(c).mul(sin)];
}

const variables = (point) =>
  point.map(
    (value, i) =>
      new Dual(
        exact(value),
        [0, 1, 2].map((k) => new Decimal(k === i ? 1 : 0)),
      ),
  );

/** The rectangular position of a point in `system`, and its Jacobian. */
export function forward(system, point, shared) {
  let duals = variables(point);
  if (system !== 'rectangular') {
    const [rho, lon, z] = toCylindrical(system, duals, shared);
    const [sin, cos] = lon.sinCos();
    duals = [rho.mul(cos), rho.mul(sin), z];
  }
  return { position: duals.map(({ value }) => value), jacobian: duals.map(({ slopes }) => slopes) };
}

// The library's series is slow where the tangent is near or above 1, so halve the angle first.
function angleOf(y, x) {
  if (y.isZero()) return x.lt(0) ? PI.mul(y.isNeg() ? -1 : 1) : new Decimal(0);
  if (x.lt(0)) return PI.mul(y.isNeg() ? -1 : 1).sub(angleOf(y, x.neg()));
  let run = x;
  for (let i = 0; i < 3; i++) run = run.add(Decimal.hypot(run, y));
  return y.div(run).atan().mul(8);
}

/** [lat, alt]. With T = tan(β/2) for the foot (a cos β, b sin β), the normal's condition is a quartic. */
function nearest(rho, z, { re, f }) {
  const a = exact(re);
  const b = a.mul(new Decimal(1).sub(exact(f)));
  const [arho, bz, c2] = [a.mul(rho), b.mul(z.abs()), a.mul(a).sub(b.mul(b))];
  const [cubic, linear] = [arho.add(c2).mul(2), arho.sub(c2).mul(2)];
  let [low, width] = [new Decimal(0), new Decimal(1)];
  for (let i = 0; i < 150; i++) {
    width = width.mul(0.5);
    const T = low.add(width);
    if (bz.mul(T).add(cubic).mul(T).mul(T).add(linear).mul(T).lt(bz)) low = T;
  }
  const [cos, sin] = [new Decimal(1).sub(low.mul(low)), low.mul(2)].map((part) =>
    part.div(low.mul(low).add(1)),
  );
  const [outward, upward] = [b.mul(cos), a.mul(sin)];
  const alt = rho
    .sub(a.mul(cos))
    .mul(outward)
    .add(z.abs().sub(b.mul(sin)).mul(upward))
    .div(Decimal.hypot(outward, upward));
  return [angleOf(upward, outward).mul(z.lt(0) ? -1 : 1), alt];
}

function fromCylindrical(system, [rho, lon, z], shared) {
  const turned = lon.mul(lonSign(system, shared));
  if (system === 'cylindrical') return [rho, lon, z];
  if (system === 'spherical') return [Decimal.hypot(rho, z), angleOf(rho, z), lon];
  if (system === 'geodetic' || system === 'planetographic')
    return [turned, ...nearest(rho, z, shared)];
  return [Decimal.hypot(rho, z), turned, angleOf(z, rho).mul(latSign(system, shared))];
}

/** The coordinates in `system` of a rectangular point. Longitudes are right modulo a turn. */
export function backward(system, point, shared) {
  const [x, y, z] = point.map(exact);
  return system === 'rectangular'
    ? [x, y, z]
    : fromCylindrical(system, [Decimal.hypot(x, y), angleOf(y, x), z], shared);
}

export function invert(m) {
  const cofactor = (i, j) =>
    m[(i + 1) % 3][(j + 1) % 3]
      .mul(m[(i + 2) % 3][(j + 2) % 3])
      .sub(m[(i + 1) % 3][(j + 2) % 3].mul(m[(i + 2) % 3][(j + 1) % 3]));
  const determinant = Decimal.sum(...[0, 1, 2].map((j) => m[0][j].mul(cofactor(0, j))));
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => cofactor(j, i).div(determinant)));
}

/** A routine's true results, row by row, and the size of the point. */
export function truth(routine, test) {
  const { from, to, jacobian } = ROUTINES[routine];
  const altitude = (system, point) =>
    COORDINATES[system][2] === 'alt' ? exact(point[2]).abs() : 0;
  if (from !== 'rectangular' && to !== 'rectangular') {
    const [rho, lon, z] = toCylindrical(from, variables(test.point), test).map(
      ({ value }) => value,
    );
    return { values: fromCylindrical(to, [rho, lon, z], test), size: Decimal.hypot(rho, z) };
  }
  const system = from === 'rectangular' ? to : from;
  const point = from === 'rectangular' ? backward(to, test.point, test) : test.point;
  if (jacobian) {
    const matrix = forward(system, point, test).jacobian;
    return { values: (from === 'rectangular' ? invert(matrix) : matrix).flat() };
  }
  const position =
    from === 'rectangular' ? test.point.map(exact) : forward(from, point, test).position;
  return {
    values: from === 'rectangular' ? point : position,
    size: Decimal.max(Decimal.hypot(...position), altitude(system, point)),
  };
}

/**
 * The largest error of `got` in units of 2^-52: an angle's absolutely, a length's against the
 * point's size, and a Jacobian's against the largest entry of its row (d*dr) or column (drd*).
 */
export function errorInUnits(routine, got, { values, size }) {
  const { to, jacobian } = ROUTINES[routine];
  const errors = got.flat().map((value, k) => {
    const difference = exact(value).sub(values[k]).abs();
    if (difference.isZero()) return 0;
    if (jacobian) {
      const peers = values.filter((_, j) =>
        to === 'rectangular' ? j % 3 === k % 3 : Math.floor(j / 3) === Math.floor(k / 3),
      );
      return difference.div(Decimal.max(...peers.map((peer) => peer.abs()))).toNumber();
    }
    if (!isAngle(COORDINATES[to][k])) return difference.div(size).toNumber();
    return Decimal.min(difference, difference.sub(PI.mul(2)).abs()).toNumber();
  });
  return Math.max(...errors) / Number.EPSILON;
}
