// Runs every routine's proof and the scenarios, in one plain script that any platform can start.
import { kclear } from 'node-cspice/native';
import { PLANS } from '../routines/all.js';
import { COMPARISONS } from '../routines/compare.js';
import { loadMission, removeMission } from '../support/mission.js';
import { SCENARIOS } from './scenarios.js';

const checks = [
  ...Object.keys(PLANS).flatMap((name) =>
    COMPARISONS.map(([title, compare]) => [`${name} ${title}`, () => compare(name)]),
  ),
  ...Object.entries(SCENARIOS).map(([title, play]) => [title, () => (loadMission(), play())]),
].filter(([title]) => title.match(process.env.ONLY ?? ''));

// A script that ends early has not passed.
process.exitCode = 1;
let failed = 0;
loadMission();
for (const [title, check] of checks) {
  try {
    await check();
  } catch (error) {
    failed++;
    console.log(`FAILED: ${title}\n${String(error.stack).slice(0, 1500)}`);
  }
}
kclear();
removeMission();
console.log(`${process.platform}: ${checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
