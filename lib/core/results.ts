// Fresh plain arrays from flat memory.
import type { Matrix3, Matrix6, Vector3, Vector6 } from './types.js';

export function vector3(flat: Float64Array, at: number): Vector3 {
  return [flat[at], flat[at + 1], flat[at + 2]];
}

export function vector6(flat: Float64Array, at: number): Vector6 {
  return [flat[at], flat[at + 1], flat[at + 2], flat[at + 3], flat[at + 4], flat[at + 5]];
}

export function matrix3(flat: Float64Array, at: number): Matrix3 {
  return [vector3(flat, at), vector3(flat, at + 3), vector3(flat, at + 6)];
}

export function matrix6(flat: Float64Array, at: number): Matrix6 {
  return [0, 6, 12, 18, 24, 30].map((row) => vector6(flat, at + row)) as Matrix6;
}
