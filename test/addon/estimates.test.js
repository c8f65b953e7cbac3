// The addon works out some calls' room and steps in advance. A guess must never refuse what C does.
import path from 'node:path';
import * as spice from 'node-cspice/native';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { thrownBy } from '../support/helpers.js';
import { textKernel, writeFile } from '../support/kernels.js';
import { ellipsoidMesh, writeMesh } from '../support/meshes.js';
import { ET, FILES, folder, loadMission, removeMission } from '../support/mission.js';
import { oracle, outcome } from '../support/plain-c.js';

const NAMES = ['A 4 PIXEL/DEG', 'TANGENT, OR NOT'];
const surfaces = writeFile(
  folder,
  'surfaces.tf',
  textKernel(
    ...NAMES.flatMap((name) => [
      `NAIF_SURFACE_NAME += '${name}'`,
      'NAIF_SURFACE_CODE += 7',
      'NAIF_SURFACE_BODY += 401',
    ]),
  ),
);
beforeAll(() => (loadMission(), spice.furnsh(surfaces)));
afterAll(removeMission);

const SEEN = ['PHOBOS', ET, 'IAU_PHOBOS', 'NONE', 'CENTER', 'PROBE', [0.1, 0.2, 1], 1, 1];
const limb = (method, step) => ['limbpt', method, ...SEEN, step, 1e-12];
const terminator = (method, step) => ['termpt', `UMBRAL/${method}`, 'SUN', ...SEEN, step, 1e-15];
const run = ([name, ...args]) => spice[name](...args);
const MODEL = 'TANGENT/DSK/UNPRIORITIZED';

test.each([
  limb(`${MODEL}/SURFACES = "A 4 PIXEL/DEG"`, 4e-10),
  terminator(`Surfaces = "A 4 PIXEL/DEG"/${MODEL}`, 1e-10),
  limb('GUIDED/DSK/UNPRIORITIZED/SURFACES = "TANGENT, OR NOT"', 1e-20),
])("%s with the method %s gives plain C's point", (...call) => {
  const loads = [...Object.values(FILES), surfaces].map((file) => ['furnsh', file]);
  expect(run(call).npts).toEqual([1]);
  expect(outcome(() => run(call))).toEqual(oracle([...loads, call]).at(-1));
});

test.each(['"A 4 PIXEL/DEG"', '"TANGENT, OR NOT", 7', 'rough'])(
  'a search of days on the surfaces %s is refused',
  (list) => {
    for (const search of [limb, terminator])
      expect(thrownBy(() => run(search(`${MODEL}/SURFACES = ${list}`, 1e-20))).message).toMatch(
        /schstp is too small/,
      );
  },
);

test.each([1, 100, 3000])('dskmi2 indexes %i plates among all the vertices of a mesh', (count) => {
  const { vertices, plates } = ellipsoidMesh([13, 11, 9], 60, 120);
  const part = { vertices, plates: plates.subarray(3 * 7000, 3 * (7000 + count)) };
  const handle = spice.dskopn(path.join(folder, `${count}.bds`), 'part', 0);
  writeMesh(spice, handle, part, 1, [2, 2, true]);
  spice.dascls(handle);

  const { spaixi } = spice.dskmi2(part.vertices, part.plates, 2, 2, true);
  // Each vertex has a pointer into the last list, where a count comes before its plates.
  const pointers = spaixi.subarray(100_007 + spaixi[4] + spaixi[5]);
  const list = pointers.subarray(vertices.length / 3);
  const expected = Array.from({ length: vertices.length / 3 }, () => []);
  part.plates.forEach((vertex, i) => expected[vertex - 1].push(Math.floor(i / 3) + 1));
  const platesOf = (_, i) =>
    pointers[i] < 0
      ? []
      : [...list.subarray(pointers[i], pointers[i] + list[pointers[i] - 1]).toSorted()];
  expect(expected.map(platesOf)).toEqual(expected);
});
