import { execFileSync } from 'node:child_process';
import { root } from '../scripts/support.js';
import { sideBySide } from './timing.js';

/** The milliseconds that importing each entry point takes in a new process. */
export function timeImport() {
  const contenders = ['node-cspice', 'node-cspice/pure'].map((entry) => {
    const source = `const start = performance.now(); await import('${entry}'); console.log(performance.now() - start);`;
    const args = ['--input-type=module', '-e', source];
    return [`\`${entry}\``, () => Number(execFileSync(process.execPath, args, { cwd: root }))];
  });
  const [times] = sideBySide(15, [{ contenders: Object.fromEntries(contenders) }]);
  delete times.name;
  return times;
}
