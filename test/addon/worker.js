// Mixes good and failing calls with inputs of its own, and checks each against the given answers.
import assert from 'node:assert/strict';
import { parentPort, workerData } from 'node:worker_threads';
import * as spice from 'node-cspice/native';

const { id, rounds, expected, kernel } = workerData;
const points = new Float64Array(3 * 2000).fill(7000 + id);

for (let round = 0; round < rounds; round++) {
  assert.deepEqual(spice.drdgeo(id, 0.5, 10, 6378, 0.003).flat(), expected.drdgeo);
  assert.throws(() => spice.spkezr(`nobody ${id}`, 0, 'J2000', 'NONE', 'SUN'), {
    code: 'SPICE(IDCODENOTFOUND)',
    message: new RegExp(`nobody ${id}`),
  });
  assert.deepEqual(
    Object.values(spice.spkezr('MARS', 1000 * id, 'IAU_MARS', 'LT', 'EARTH')).flat(),
    expected.spkezr,
  );
  assert.throws(() => spice.dlatdr(0, 0, id), { code: 'SPICE(POINTONZAXIS)' });
  if (round % 100 === 0) {
    assert.deepEqual([...spice.batch.recgeo(points, 6378, 0.003).subarray(-3)], expected.recgeo);
    assert.deepEqual(
      spice.withKernels(kernel, () => spice.gdpool(`WORKER_${id}`)),
      [id],
    );
  }
  if (round === 0) parentPort.postMessage('started');
}
