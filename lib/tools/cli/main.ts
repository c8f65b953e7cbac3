#!/usr/bin/env node
import { moduleRoutines } from '../engine.js';
import { Problem } from '../tables/problem.js';
import { exitCode } from './exit-code.js';
import { complain, runCommandLine } from './run.js';

let finished = false;
function finish(code: number): void {
  finished = true;
  process.exitCode = code;
  // A module under test may have left timers running.
  process.stderr.write('', () => process.exit());
}

// The command says warnings itself, in its own form.
process.removeAllListeners('warning');
// Each write reports its own failure.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => {
  complain(error);
  finish(exitCode());
});
// A module that exits, or never answers, has not passed.
process.on('exit', () => {
  if (finished) return;
  complain(
    new Problem(
      'the module ended the process, or left a promise unsettled, before the check was done.',
    ),
  );
  process.exitCode = exitCode();
});

void runCommandLine(process.argv.slice(2), process, moduleRoutines).then(finish);
