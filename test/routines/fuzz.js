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
import { goodArguments, PLANS, play, PROOFS } from './all.js';
import { tally } from './proof.js';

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
  // No trial may write a file outside its folder.
  if (/^(newFile|fileToChange)$/.test(inputs[0]?.kind.check)) spoilt[0] = args[0];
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

/** The script goes on after a spoilt call for as long as it can, and so uses what that wrote. */
function spoilScript(random, name) {
  const [handles, files] = [[], []];
  let unclear;
  try {
    play(name, (call, each, args) => {
      const isSpoilt = each === name && random.unit() < 0.7;
      try {
        const result = attempt(() => call(isSpoilt ? spoil(random, name, args) : args));
        if (PLANS[each]?.routine.out?.handle) handles.push(result);
        if (PLANS[each]?.inputs[0]?.kind.check === 'newFile') files.push(args[0]);
        return result;
      } catch (error) {
        throw (unclear = error);
      }
    });
  } catch {
    if (unclear) throw unclear;
  }
  for (const handle of handles)
    for (const close of [spice.dafcls, spice.dasllc]) attempt(() => close(handle));
  for (const file of files) {
    spice.unload(file);
    fs.rmSync(file, { force: true });
  }
}

tally.areOff = true;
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
  for (let run = 0; run < Number(runs) / (script ? 10 : 1); run++) {
    if (script) spoilScript(random, name);
    else {
      for (const [each, ...args] of [...before, [name, ...random.pick(lists)], ...after])
        attempt(() => spice[each](...(each === name ? spoil(random, name, args) : args)));
    }
    undo?.();
  }
  if (changes(name) || script) loadMission();
  if (!changes(name)) assert.deepEqual(probe(), healthy, `after ${name}`);
}
spice.kclear();
removeMission();
console.log(JSON.stringify({ calls, failures }));
