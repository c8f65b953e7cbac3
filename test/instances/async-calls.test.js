// What a call of an async instance takes from its caller, and what it leaves behind.
import { getEventListeners } from 'node:events';
import * as native from 'node-cspice/native';
import { expect, test } from 'vitest';
import { runNode } from '../support/helpers.js';
import { textKernel } from '../support/kernels.js';
import { bytesSent, rejection, watched } from './watched.js';

test('a view is sent without the buffer behind it, wherever it is', async () => {
  const { spice } = await watched();
  const big = new Float64Array(1e6);
  big.set([3, 4, 12, 0, 0.6, 0.8], 500);
  const [vector, normal] = [big.subarray(500, 503), big.subarray(503, 506)];
  const buffer = Buffer.alloc(8e6);
  const bytes = buffer.subarray(77, 77 + buffer.write(textKernel('X = 7'), 77));
  for (const call of [
    (engine) => engine.vnorm(vector),
    (engine) => engine.vprjp(vector, { normal, constant: 2 }),
    (engine) => engine.mxv([vector, normal, vector], normal),
    (engine) => engine.batch.vadd(big.subarray(500, 506), normal),
    (engine) => engine.withKernels([{ bytes, name: 'x' }], () => engine.gdpool('X')),
    (engine) => engine.withKernels(bytes, () => engine.gdpool('X')),
  ]) {
    const sent = await bytesSent(async () => expect(await call(spice)).toEqual(call(native)));
    expect(sent).toBeLessThan(5000);
  }
});

test('a view of shared memory is copied at the call, however long it is', async () => {
  const { spice } = await watched();
  const shared = new Float64Array(new SharedArrayBuffer(8 * 1.2e6));
  const norms = [1, 2, 3, 4, 5].map((x) => ((shared[0] = x), spice.vnorm(shared.subarray(0, 3))));
  shared.fill(2, -1);
  const batch = spice.batch.vnorm(shared);
  shared.fill(9);
  expect(await Promise.all(norms)).toEqual([1, 2, 3, 4, 5]);
  expect((await batch).at(-1)).toBe(2);
});

test('an argument that contains itself is refused', async () => {
  const { spice } = await watched([], 1);
  const list = [1, 2];
  list.push(list);
  await expect(spice.vnorm(list)).rejects.toThrow(/^vnorm: .* contains itself/);
});

test('a failed in-place batch leaves the rows from error.index on as they were', async () => {
  const { spice, living } = await watched([], 3);
  const original = Float64Array.from({ length: 90_000 }, (_, i) => 2 + Math.sin(i));
  // One thread's replies come late, so that later rows are ready before earlier ones.
  const slow = living()[2];
  const emit = slow.emit.bind(slow);
  slow.emit = (name, value) =>
    name === 'message' ? setTimeout(emit, 30, name, value) : emit(name, value);
  for (const index of [3, 11, 2000, 29_999]) {
    const input = original.with(3 * index + 1, NaN);
    const untouched = input.slice(3 * index);
    expect((await rejection(spice.batch.reclat(input, { out: input }))).index).toBe(index);
    await spice.kclear();
    expect(input.subarray(0, 3 * index)).toEqual(
      native.batch.reclat(original.subarray(0, 3 * index)),
    );
    expect(input.subarray(3 * index).every((x, i) => Object.is(x, untouched[i]))).toBe(true);
  }
});

test("an error has the caller's frames, and the caller's own errors keep theirs", async () => {
  const { spice } = await watched();
  for (const call of [
    () => spice.spkgeo(499, 0, 'J2000', 0),
    () => spice.vnorm([1]),
    () => spice.furnsh('none.bsp'),
    () => spice.withKernels('none.bsp', () => {}),
    () => spice.batch.vnorm(Float64Array.of(1, 2, 3, 4, NaN, 6)),
    () => spice.gfdist('MARS', 'NONE', 'EARTH', '>', 0, 0, 1, [0, 9]),
  ]) {
    const madeHere = () => call();
    const error = await rejection(madeHere());
    expect(error.stack).toContain('madeHere');
    expect(error.stack.startsWith(`${error.name}: ${error.message}\n`)).toBe(true);
  }
  const mine = new Error('mine');
  const { stack } = mine;
  expect((await rejection(spice.withKernels([], () => Promise.reject(mine)))).stack).toBe(stack);
});

test('many calls on one signal share a listener, which goes with the last of them', async () => {
  const { spice } = await watched();
  const controller = new AbortController();
  const { signal } = controller;
  const start = () => Array.from({ length: 30 }, () => spice.batch.vnorm([3, 4, 0], { signal }));
  const calls = start();
  expect(getEventListeners(signal, 'abort').length).toBe(1);
  await Promise.all(calls);
  expect(getEventListeners(signal, 'abort').length).toBe(0);
  const later = start();
  await later[0];
  const last = spice.batch.vnorm(new Float64Array(3e6), { signal });
  await Promise.all(later);
  controller.abort('enough');
  expect(await rejection(last)).toBe('enough');
});

test('a dropped instance ends its threads, but not while one of its functions is kept', () => {
  const source = `import { createAsyncSpice } from 'node-cspice';
    let living = 0;
    process.on('worker', (worker) => (living++, worker.on('exit', () => living--)));
    const collect = async (until) => {
      for (let i = 0; i < 100 && !until(i); i++) await new Promise((r) => setTimeout(r, 20, gc()));
    };
    const kept = {};
    await createAsyncSpice({ threads: 2 }).then(({ vnorm }) => void (kept.vnorm = vnorm));
    await collect((i) => i > 5);
    console.log(living);
    const pending = kept.vnorm([3, 4, 0]);
    delete kept.vnorm;
    await collect(() => living === 0);
    console.log(living, await pending);`;
  expect(runNode(['--expose-gc', '--input-type=module', '-e', source])).toMatchObject({
    stdout: '2\n0 5\n',
    stderr: '',
  });
});
