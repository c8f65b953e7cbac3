// node bench/element-sets.js: what evsgp4 costs with its check for decay, beside plain C.
import { execFileSync } from 'node:child_process';
import { batch, loadLeapSeconds } from 'node-cspice/native';
import { DAY, elementsOf, EPOCH, WGS72 } from '../test/support/element-sets.js';
import { compile } from '../test/support/plain-c.js';
import { fastest, sideBySide } from './timing.js';

const ROWS = 300;
const PASSES = 50;
const program = compile('bench/element_sets.c');
const leapSeconds = loadLeapSeconds();
const ets = Float64Array.from({ length: ROWS }, (_, i) => EPOCH + (i * 7 * DAY) / ROWS);
const out = new Float64Array(6 * ROWS);

function rowsOf(name, orbit) {
  const elems = Float64Array.from([...ets].flatMap((_, i) => elementsOf(orbit(i))));
  const input = Buffer.from(Float64Array.of(...WGS72, ...ets, ...elems).buffer);
  const contenders = {
    c: () => Number(execFileSync(program, [leapSeconds, ROWS, PASSES], { input })),
    native: () => fastest(PASSES, ROWS, () => batch.evsgp4(ets, WGS72, elems, { out })),
  };
  return { name, contenders };
}

const results = sideBySide(10, [
  rowsOf('One low orbit', () => ({ perigee: 410, apogee: 420, drag: 2e-4 })),
  rowsOf('One half-day orbit', () => ({ perigee: 600, apogee: 39_760 })),
  rowsOf('Another set in each row', (i) => ({ perigee: 300 + i, apogee: 1100, drag: 1e-4 })),
]);
for (const { name, c, native } of results) {
  const ratio = (native / c).toFixed(2);
  console.log(`${name}: ${native.toFixed(0)} ns a row, which is ${ratio} of plain C's time`);
}
