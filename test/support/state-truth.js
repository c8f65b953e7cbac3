// The true conversion of a state, and its derivative by differences in 50 digits.
import { backward, Decimal, exact, forward, invert } from './truth.js';

const apply = (matrix, vector) =>
  matrix.map((row) => Decimal.sum(...row.map((entry, k) => entry.mul(vector[k]))));

export function trueState(state, from, to) {
  const exactState = state.map(exact);
  const { position, jacobian } = forward(from.system ?? from, exactState.slice(0, 3), from);
  const target = backward(to.system ?? to, position, to);
  const inverse = invert(forward(to.system ?? to, target, to).jacobian);
  return [...target, ...apply(inverse, apply(jacobian, exactState.slice(3)))];
}

/** A step of 1e-20 leaves an error of that order, from truncation and from rounding alike. */
export function trueStateJacobian(state, from, to) {
  const step = new Decimal('1e-20');
  const start = state.map(exact);
  const centre = trueState(start, from, to);
  const columns = start.map((value, j) =>
    trueState(start.with(j, value.add(step)), from, to).map((moved, i) =>
      moved.sub(centre[i]).div(step).toNumber(),
    ),
  );
  return centre.map((_, i) => columns.map((column) => column[i]));
}
