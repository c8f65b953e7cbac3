// Real SPKs of the rarer types load without complaint, and give plain C's states to their very edges.
import * as spice from 'node-cspice/native';
import { brief } from 'node-cspice/trajectories';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { hasRealKernels, realKernel, runCli } from '../support/helpers.js';
import { flatten, oracle } from '../support/plain-c.js';

const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
afterEach(() => {
  warned.mockClear();
  spice.kclear();
});

describe.skipIf(!hasRealKernels)('real kernels', () => {
  test.each([
    ['spkw19_subtype2_ex.bsp', 19],
    ['em16_tgo_fsp_048_01_20160314_20181231_v03.bsp', 19],
    ['m2020_cruise_od138_v1.bsp', 1],
    ['m2020_surf_rover_loc_0000_0089_v1.bsp', 9],
    ['CORL_DL_001_02____A__00002.BSP', 18],
    ['ceres_horizons_type21.bsp', 21],
  ])('%s, of type %i, gives the bits of plain C', (name, type) => {
    const file = realKernel(`kinds/${name}`);
    spice.furnsh(file);
    const [{ coverage }] = brief(file);
    expect(coverage.flatMap(({ types }) => types)).toContain(type);
    const lookups = coverage.flatMap(({ id, center, frames, intervals }) =>
      intervals
        .flatMap(({ startEt, stopEt }) => [startEt, startEt + 0.37 * (stopEt - startEt), stopEt])
        .map((et) => [id, et, frames[0].name, center.id]),
    );
    const [, ...states] = oracle([['furnsh', file], ...lookups.map((args) => ['spkgeo', ...args])]);
    expect(lookups.map((args) => flatten(spice.spkgeo(...args)))).toEqual(states);
    expect(warned).not.toHaveBeenCalled();
  });

  test("states takes the edges that brief shows for Mars 2020's cruise", () => {
    const file = realKernel('kinds/m2020_cruise_od138_v1.bsp');
    const edges = runCli(['brief', file]).stdout.match(/2021-\S+/g);
    expect(edges).toHaveLength(2);
    for (const edge of edges) {
      const query = `--target M2020 --observer 4 --start ${edge} --stop ${edge} --step 1s`;
      expect(runCli(['states', '--kernel', file, ...query.split(' ')]).status).toBe(0);
    }
  });
});
