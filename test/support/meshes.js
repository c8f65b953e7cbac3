/** Plates on an ellipsoid: 2 × rings × around of them, in flat arrays. */
export function ellipsoidMesh([a, b, c], rings, around) {
  const vertices = new Float64Array(3 * (rings * around + 2));
  const plates = new Int32Array(6 * rings * around);
  vertices.set([0, 0, c, 0, 0, -c]);
  for (let i = 0; i < rings; i++) {
    for (let j = 0; j < around; j++) {
      const [colat, lon] = [(Math.PI * (i + 1)) / (rings + 1), (2 * Math.PI * j) / around];
      const [here, east] = [3 + i * around + j, 3 + i * around + ((j + 1) % around)];
      const across = Math.sin(colat);
      vertices.set(
        [a * across * Math.cos(lon), b * across * Math.sin(lon), c * Math.cos(colat)],
        3 * (here - 1),
      );
      const [above, below] = [i === 0 ? 1 : here - around, i === rings - 1 ? 2 : east + around];
      plates.set([above, here, east, below, east, here], 6 * (here - 3));
    }
  }
  return { vertices, plates };
}

export const NO_PARAMETERS = Array(10).fill(0);

/** Adds a mesh to an open DSK as a whole surface of Phobos. */
export function writeMesh(spice, handle, { vertices, plates }, surface, index = [5, 4, true]) {
  const { spaixd, spaixi } = spice.dskmi2(vertices, plates, ...index);
  const { mncor3, mxcor3 } = spice.dskrb2(vertices, plates, 1, NO_PARAMETERS);
  const bounds = [-Math.PI, Math.PI, -Math.PI / 2, Math.PI / 2, mncor3, mxcor3, -1e9, 2e9];
  spice.dskw02(
    handle,
    401,
    surface,
    2,
    'IAU_PHOBOS',
    1,
    NO_PARAMETERS,
    ...bounds,
    vertices,
    plates,
    spaixd,
    spaixi,
  );
}
