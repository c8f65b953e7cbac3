import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/support.js';
import { temporaryFolder } from '../support/helpers.js';
import { circleState, writeSpk } from '../support/kernels.js';

const folder = temporaryFolder();

test('the service answers for two missions, and stops the searches of clients that leave', async () => {
  const missions = Object.entries({ near: 1e8, far: 2e8 });
  const args = missions.map(
    ([name, radius]) => `${name}=${writeSpk(path.join(folder, name), [{ body: -5, radius }])}`,
  );
  const child = spawn(process.execPath, ['examples/service.js', '0', ...args], { cwd: root });
  onTestFinished(() => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const [port] = /\d+/.exec((await lines.next()).value);
  const get = (page, options) =>
    fetch(`http://127.0.0.1:${port}/${page}&target=-5&observer=0`, options);

  // Each would take its thread for minutes.
  for (let i = 0; i < availableParallelism(); i++) {
    const search = get('near/closest?start=2000-01-01&stop=2000-01-10&step=0.001', {
      signal: AbortSignal.timeout(300),
    });
    await expect(search).rejects.toThrow();
    expect((await lines.next()).value).toBe('Stopped a search of near');
  }
  for (const [name, radius] of missions) {
    const { state } = await (await get(`${name}/state?time=2000-01-01T12:00:00 TDB`)).json();
    expect(state).toEqual(circleState(radius, 0).map((value) => expect.closeTo(value, 5)));
  }
  // Requests that bring their own kernels overlap with each other, and with one that does not.
  const radii = [3e8, 4e8, undefined, 5e8, 6e8];
  const bodies = radii.map(
    (radius) =>
      radius && fs.readFileSync(writeSpk(path.join(folder, `${radius}`), [{ body: -5, radius }])),
  );
  const states = bodies.map(async (body) => {
    const page = 'near/state?time=2000-01-01T12:00:00 TDB';
    return (await (await get(page, body && { method: 'POST', body })).json()).state;
  });
  expect(await Promise.all(states)).toEqual(
    radii.map((radius = 1e8) => circleState(radius, 0).map((value) => expect.closeTo(value, 5))),
  );
  const meta = "\\begindata\nKERNELS_TO_LOAD = 'far'\n";
  expect(await (await get('near/state?', { method: 'POST', body: meta })).json()).toEqual({
    error: 'The body must be an SPK',
  });
  const statuses = await Promise.all(
    [
      'near/closest?start=2000-01-01&stop=2000-01-10&step=1e5',
      'near/state?time=never',
      'other/state?',
    ].map(async (page) => (await get(page)).status),
  );
  expect(statuses).toEqual([200, 400, 404]);
});
