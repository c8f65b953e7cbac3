// Results that need more than a plain array. Descriptions name these in `reader`.
import { rowsOf } from './results.js';
import type { EkAttributes } from './routine-types.js';

export const attributeList = (flat: ArrayLike<number>): EkAttributes[] =>
  rowsOf(flat, 6).map(([cclass, dtype, strlen, size, indexd, nullok]) => ({
    cclass,
    dtype,
    strlen,
    size,
    indexd: indexd !== 0,
    nullok: nullok !== 0,
  }));
