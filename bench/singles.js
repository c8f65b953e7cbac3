import * as native from 'node-cspice/native';
import * as pure from 'node-cspice/pure';
import { ROUTINE_NAMES, ROUTINES } from '../dist/core/routines.js';
import { goodArguments, PLANS, PROOFS } from '../test/routines/all.js';
import { around, epochs, points } from './cases.js';
import { fastest, sideBySide } from './timing.js';

const CALLS = 4000;
const WATCHING = { swpool: ['ME', ['WATCHED', 'TOO']], cvpool: ['ME'] };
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
export function timeSingles(tspice) {
  const cases = [...ROUTINE_NAMES, 'spkezr'].map((name) => {
    const offered = {
      native: native[name],
      pure: pure[name],
      tspice: IN_TSPICE.includes(name) && tspice.raw[name],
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
  return sideBySide(15, contests);
}

/** Every other routine that tspice has and that needs no open file, on the arguments of its proof. */
export function timeSharedRoutines(tspice) {
  const repeated = (call) => {
    const count = Math.ceil(2e6 / fastest(3, 1, call));
    return () =>
      fastest(2, count, () => {
        for (let i = 0; i < count; i++) kept[i & 63] = call();
      });
  };
  const names = Object.keys(PLANS).filter(
    (name) => ![...IN_TSPICE, 'dskmi2'].includes(name) && (PROOFS[name].args ?? WATCHING[name]),
  );
  const contests = names.flatMap((name) => {
    const args = goodArguments(name)[0] ?? WATCHING[name];
    const theirs = tspice.callOf(name, args);
    const ours = () => native[name](...args);
    return theirs
      ? [{ name, contenders: { native: repeated(ours), tspice: repeated(theirs) } }]
      : [];
  });
  return sideBySide(7, contests);
}
