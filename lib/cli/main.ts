#!/usr/bin/env node
import { createRequire } from 'node:module';
import { backend, SpiceError, tkvrsn } from '../api.js';
import { convert } from './convert.js';
import { parseFlags } from './flags.js';
import { COMMAND_HELP, HELP } from './help.js';
import { ClosedPipe, withOutput } from './output.js';
import { Problem, quoted, warn } from './problem.js';
import { validate } from './validate.js';
import { vectors } from './vectors.js';

const COMMANDS = { vectors, validate, convert };
const BAD_USE = 2;

const isCommand = (word: string): word is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, word);
const print = (text: string): Promise<void> => withOutput(undefined, (write) => write(text));

async function run(args: string[]): Promise<void> {
  const [command = '', ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) {
    const topic = args.find(isCommand);
    return print(topic ? COMMAND_HELP[topic] : HELP);
  }
  if (args.includes('--version')) {
    const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
    return print(
      `node-cspice ${version} (${backend === 'native' ? tkvrsn() : 'no CSPICE addon'})\n`,
    );
  }
  if (!isCommand(command))
    throw new Problem(
      `${command ? `${quoted(command)} is not a command` : 'give a command'}.\n\n${HELP}`,
    );
  const { flags, words } = parseFlags(rest);
  return COMMANDS[command](flags, words);
}

function complain(error: unknown): void {
  if (error instanceof ClosedPipe) return;
  const message = error instanceof Error ? error.message : String(error);
  // The library names an option as its own caller would write it.
  warn(
    error instanceof SpiceError
      ? `${error.code} ${message.replace('with furnsh', 'with --kernel')}`
      : message.replace(/^validate: (.*?)options\./, '$1--'),
  );
  process.exitCode = BAD_USE;
}

let finished = false;
function finish(): void {
  finished = true;
  // A module under test may have left timers running.
  process.stderr.write('', () => process.exit());
}

// Each write reports its own failure.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => {
  complain(error);
  finish();
});
// A module that exits, or never answers, has not passed.
process.on('exit', () => {
  if (finished) return;
  complain(
    new Problem(
      'the module ended the process, or left a promise unsettled, before the check was done.',
    ),
  );
});

void run(process.argv.slice(2)).catch(complain).finally(finish);
