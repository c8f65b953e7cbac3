import { spiceClients } from '@rybosome/tspice';
import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { ROUTINE_NAMES, ROUTINES } from '../dist/core/routines.js';
import { around, epochs, points } from './cases.js';
import { fastest, sideBySide } from './timing.js';

const CALLS = 4000;
const IN_TSPICE = ['georec', 'recgeo', 'latrec', 'reclat', 'sphrec', 'recsph', 'spkezr'];

function argumentLists(name) {
  if (name === 'spkezr') return Array.from(epochs, (et) => ['MARS', et, 'J2000', 'NONE', 'EARTH']);
  const flat = points(name, CALLS);
  return Array.from({ length: CALLS }, (_, i) => {
    const point = [...flat.subarray(3 * i, 3 * i + 3)];
    return ROUTINES[name].takesVector ? around(name, point) : around(name, ...point);
  });
}

// Results are kept, so that V8 cannot skip building them.
const kept = new Array(64);

function callEach(routine, lists) {
  for (let i = 0; i < lists.length; i++) kept[i & 63] = routine(...lists[i]);
}

/** Nanoseconds a call, beside tspice where it has the routine. */
export async function timeSingles(kernels) {
  const { spice, dispose } = await spiceClients.toSync({ backend: 'node' });
  for (const file of kernels) spice.raw.furnsh(file);
  const cases = [...ROUTINE_NAMES, 'spkezr'].map((name) => {
    const offered = {
      native: native[name],
      pure: pure[name],
      tspice: IN_TSPICE.includes(name) && spice.raw[name],
    };
    return {
      name,
      lists: argumentLists(name),
      contenders: Object.entries(offered).filter(([, routine]) => routine),
    };
  });
  for (const { lists, contenders } of cases)
    for (const [, routine] of contenders) callEach(routine, lists);
  const contests = cases.map(({ name, lists, contenders }) => {
    const timers = contenders.map(([who, routine]) => [
      who,
      () => fastest(3, lists.length, () => callEach(routine, lists)),
    ]);
    return { name, contenders: Object.fromEntries(timers) };
  });
  const results = sideBySide(15, contests);
  await dispose();
  return results;
}
