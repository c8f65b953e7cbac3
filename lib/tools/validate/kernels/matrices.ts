// Rearranges results that are stored flat, in rows of `width`.
import { mxv } from '../../../generated/pure/index.js';

export const transposed = (flat: number[], width: number): number[] =>
  flat.map((_, k) => flat[(k % width) * width + Math.floor(k / width)]);

/** Turns a state, or a transformation's `to` frame, or with `isFrom` its `from` frame. */
export function turned(
  flat: number[],
  width: number,
  rotation: number[][],
  isFrom: boolean,
): number[] {
  if (isFrom) return transposed(turned(transposed(flat, width), width, rotation, false), width);
  const result = [...flat];
  for (let top = 0; top < flat.length; top += 3 * width) {
    for (let first = top; first < top + width; first++) {
      const column = mxv(rotation, [flat[first], flat[first + width], flat[first + 2 * width]]);
      column.forEach((value, row) => (result[first + row * width] = value));
    }
  }
  return result;
}
