/** The value below which `fraction` of the sorted values lie, or null if there are none. */
export function percentile(sorted: ArrayLike<number>, fraction: number): number | null {
  return sorted.length === 0 ? null : sorted[Math.max(0, Math.ceil(fraction * sorted.length) - 1)];
}

/** Of the values that are finite, or NaN if none is. */
export const median = (values: number[] | Float64Array): number =>
  percentile(Float64Array.from(values.filter(Number.isFinite)).sort(), 0.5) ?? NaN;
