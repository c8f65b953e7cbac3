// node test/routines/fuzz.js <runs> [seed] [routines...]
// Gives every routine bad and extreme arguments. Each call is printed before it is made, so the last
// line names one that crashes or hangs. The tests run this, and so does `npm run memcheck`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inspect } from 'node:util';
import * as spice from 'node-cspice/native';
import { singleInputs } from '../../build/described/generator/plan.js';
import { endsInAnswerOrClearError, Extremes } from '../support/extremes.js';
import { ET, loadMission, removeMission } from '../support/mission.js';
import { goodArguments, newFile, PLANS, play, PROOFS } from './all.js';

const [runs, seed = 1, ...chosen] = process.argv.slice(2);
process.removeAllListeners('warning');

const probe = () => [
  spice.spkezr('MARS', 1000, 'IAU_EARTH', 'LT+S', 'EARTH'),
  spice.timout(spice.str2et('2005 JAN 2 03:04:05.6'), 'Weekday YYYY-DOY HR:MN:SC.## ::RND'),
  spice.pxform('PROBE_CAMERA', 'IAU_PHOBOS', ET),
  spice.latsrf('DSK/UNPRIORITIZED', 'PHOBOS', ET, 'IAU_PHOBOS', [[0.3, 0.2]]),
  spice.sce2s(-77, 1000),
];

/** With a short step a search may honestly take hours, so it is stopped once it gets on. */
function impatient(step) {
  let reports = 0;
  const onProgress = () => {
    if (++reports > 2 && step < 10) throw new RangeError('enough: it is getting on');
  };
  return { onProgress };
}

let [calls, failures] = [0, 0];
function spoil(random, name, args) {
  const inputs = singleInputs(PLANS[name]);
  const spoilt = inputs.map((_, i) => args[i]);
  for (let count = 1 + random.below(3); count > 0 && inputs.length > 0; count--) {
    const at = random.below(inputs.length);
    spoilt[at] = random.insteadOf(args[at], inputs[at].kind.form === 'integer');
  }
  // No trial may create a file outside its folder.
  if (inputs[0]?.kind.check === 'newFile') spoilt[0] = args[0];
  const shown = inspect(spoilt, {
    breakLength: Infinity,
    compact: 9,
    maxStringLength: 200,
    maxArrayLength: 12,
  });
  fs.writeSync(1, `${name} ${shown}\n`);
  return PLANS[name].routine.passes ? [...spoilt, impatient(spoilt.at(-2))] : spoilt;
}

function attempt(call) {
  let result;
  calls++;
  failures++;
  endsInAnswerOrClearError(() => {
    result = call();
    failures--;
  });
  return result;
}

loadMission();
const healthy = probe();
const changes = (name) => Boolean(PLANS[name].routine.changesState);
// Settings outlive kclear, so the routines that change them come last.
const names = (chosen.length > 0 ? chosen : Object.keys(PLANS)).sort(
  (a, b) => changes(a) - changes(b),
);
for (const name of names) {
  const random = new Extremes(Number(seed), name);
  const { script, others = [], before = [], after = [], undo } = PROOFS[name];
  const lists = [...goodArguments(name), ...others];
  for (let run = 0; run < Number(runs); run++) {
    const all = script?.(newFile()) ?? [...before, [name, ...random.pick(lists)], ...after];
    play(spice, all, (call, [each, ...args]) =>
      attempt(() => (each === name ? call(spoil(random, name, args)) : call())),
    );
    undo?.();
  }
  if (changes(name) || script) loadMission();
  else assert.deepEqual(probe(), healthy, `after ${name}`);
}
spice.kclear();
removeMission();
console.log(JSON.stringify({ calls, failures }));
