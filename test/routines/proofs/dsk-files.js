import { NO_PARAMETERS, writeMesh } from '../../support/meshes.js';
import { holds, near, refuses, same, shared, unit } from '../proof.js';

// An octahedron, whose faces are |x|/3 + |y|/2 + |z| = 1.
const vertices = [
  [3, 0, 0],
  [0, 2, 0],
  [-3, 0, 0],
  [0, -2, 0],
  [0, 0, 1],
  [0, 0, -1],
];
const plates = [1, 2, 3, 4].flatMap((i) => [
  [i, (i % 4) + 1, 5],
  [(i % 4) + 1, i, 6],
]);
const NEAREST = 6 / 7;

function model(s, newFile) {
  const file = newFile();
  const writer = s.dskopn(file, 'test', 0);
  writeMesh(s, writer, { vertices, plates }, 8, [0.25, 2, true]);
  writeMesh(s, writer, { vertices, plates }, 9, [1, 1, false]);
  s.dskcls(writer, true);
  s.furnsh(file);
  for (const surface of [8, 9])
    near(
      s.latsrf(`DSK/UNPRIORITIZED/SURFACES = ${surface}`, 'PHOBOS', 0, 'IAU_PHOBOS', [
        [Math.PI / 4, 0],
      ]),
      [1.2, 1.2, 0],
    );

  const handle = s.dasopr(file);
  const segment = [handle, s.dlabfs(handle)];
  const { corpar, co3min, ...about } = s.dskgd(...segment);
  near([co3min, ...corpar], [NEAREST, ...NO_PARAMETERS]);
  same(about, {
    ...{
      surfce: 8,
      center: 401,
      dclass: 2,
      dtype: 2,
      frmcde: 10021,
      corsys: 1,
      co3max: 3,
      start: -1e9,
      stop: 2e9,
    },
    ...{ co1min: -Math.PI, co1max: Math.PI, co2min: -Math.PI / 2, co2max: Math.PI / 2 },
  });
  same(s.dskz02(...segment), { nv: 6, np: 8 });
  // A plate's mean extent is 2, so a coarse voxel's edge is 1, and one more lies on each side.
  const { voxnpt, voxnpl, ...sizes } = s.dskb02(...segment);
  same(sizes, {
    nv: 6,
    np: 8,
    nvxtot: 1536,
    vtxbds: [
      [-3, 3],
      [-2, 2],
      [-1, 1],
    ],
    voxsiz: 0.5,
    voxori: [-4, -3, -2],
    vgrext: [16, 12, 8],
    cgscal: 2,
    vtxnpl: 6 + 24,
  });
  same(
    [10, 11].map((item) => s.dski02(...segment, item, 0).length),
    [voxnpt, voxnpl],
  );
  same(s.dskv02(...segment, 2), vertices.slice(1));
  same(s.dskp02(...segment, 3), plates.slice(2));
  refuses('INDEXOUTOFRANGE', () => s.dskp02(...segment, 9));
  same(s.dski02(...segment, 9, 1), plates.flat().slice(1));
  same(s.dskd02(...segment, 19, 1), vertices.flat().slice(1));
  near(s.dskn02(...segment, 3), unit([-1 / 3, 1 / 2, 1]));
  const { plid, xpt } = s.dskx02(...segment, [-0.6, 0.5, 9], [0, 0, -1]);
  near([plid, ...xpt], [3, -0.6, 0.5, 0.55]);
  same(s.dskx02(...segment, [-0.6, 0.5, 9], [0, 0, 1]), undefined);
  s.dascls(handle);
}

export default {
  ...shared(
    'dskopn dskcls dskw02 dskgd dskz02 dskb02 dskv02 dskp02 dski02 dskd02 dskn02 dskx02',
    model,
  ),
  dskmi2: {
    args: [vertices, plates, 0.25, 2, true],
    others: [[vertices, plates, 3, 1, false]],
    fails: {
      BADFINEVOXELSCALE: [vertices, plates, 0, 2, true],
      BADCOARSEVOXSCALE: [vertices, plates, 1, 0, true],
    },
    check({ spaixd, spaixi }) {
      same(
        [...spaixd, ...spaixi.slice(0, 4)],
        [-3, 3, -2, 2, -1, 1, -4, -3, -2, 0.5, 16, 12, 8, 2],
      );
      // The list ends with the last vertex's count and plates.
      holds([...spaixi.slice(-5)].sort().join() === '2,4,4,6,8');
    },
  },
  dskrb2: {
    args: [vertices, plates, 1, NO_PARAMETERS],
    others: [3, 4].map((system) => [
      vertices,
      plates,
      system,
      NO_PARAMETERS.with(0, 2).with(1, 0.1),
    ]),
    fails: { NOTSUPPORTED: [vertices, plates, 2, NO_PARAMETERS] },
    check: ({ mncor3, mxcor3 }) => near([mncor3, mxcor3], [NEAREST, 3]),
  },
};
