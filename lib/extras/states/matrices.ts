// Small row-major matrices in flat arrays. No output may be an input.

/** `out` = `a` (size × size) times `b` (size × columns), summed in the order of CSPICE's mxv. */
export function multiply(
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
  size: number,
  columns: number,
): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < columns; column++) {
      let sum = a[row * size] * b[column];
      for (let k = 1; k < size; k++) sum += a[row * size + k] * b[k * columns + column];
      out[row * columns + column] = sum;
    }
  }
}
