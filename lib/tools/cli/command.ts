// What a command is, and how its options are read and shown.
import { parseArgs } from 'node:util';
import { inWords } from '../../core/results.js';
import type { Routines } from '../engine.js';
import { Problem, quoted } from '../tables/problem.js';

interface Option {
  help: string;
  /** What its value is called in the help. Without one, it is a switch. */
  value?: string;
  multiple?: true;
  short?: string;
}

export type Options = Record<string, Option>;

export type Flags<Of extends Options> = {
  [Name in keyof Of]?: Of[Name] extends { multiple: true }
    ? string[]
    : Of[Name] extends { value: string }
      ? string
      : boolean;
};

export interface Command {
  /** How it is called, and what it does, for the list of commands. */
  summary: [string, string];
  help: string;
  options: Options;
  run(flags: never, words: string[], spice: Routines): Promise<void>;
}

const SPELLINGS = { '--meters': '--metres', '--centre': '--center' } as Record<string, string>;

export const wrapped = (words: readonly string[], indent: number): string =>
  words
    .join(' ')
    .replace(/(.{1,72})(?: |$)/g, `${' '.repeat(indent)}$1\n`)
    .trimEnd();

export const listed = (options: Options): string =>
  Object.entries(options)
    .map(([name, { help, value = '', short }]) =>
      `  ${short ? `-${short}, ` : ''}--${name} ${value}`.padEnd(22).concat(help),
    )
    .join('\n');

/** An option that would have no effect is refused, so that nobody thinks that it had one. */
export function refuseFlags(flags: object, isStray: (name: string) => boolean, use: string): void {
  const stray = Object.keys(flags).find(isStray);
  if (stray) throw new Problem(`--${stray} does not apply to ${use}. See node-cspice --help.`);
}

export const allowOnly = (flags: object, allowed: Options, use: string): void =>
  refuseFlags(flags, (name) => !Object.hasOwn(allowed, name), use);

export function parseFlags(args: string[], options: Options): { flags: object; words: string[] } {
  const joined: string[] = [];
  for (const arg of args) {
    const previous = joined.at(-1);
    // parseArgs would take the -0.1 of "--f -0.1" for an option.
    if (/^-\.?\d/.test(arg) && /^--[\w-]+$/.test(previous ?? ''))
      joined.push(`${joined.pop()}=${arg}`);
    else if (previous === '--html' && /\.html?$/i.test(arg)) joined.push(`--output=${arg}`);
    else joined.push(arg.replace(/^--\w+/, (name) => SPELLINGS[name] ?? name));
  }
  const forms = Object.entries(options).map(([name, { value, multiple = false, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', multiple, ...(short && { short }) },
  ]);
  try {
    const { values, positionals } = parseArgs({
      args: joined,
      options: Object.fromEntries(forms) as Record<string, { type: 'string' }>,
      allowPositionals: true,
    });
    return { flags: values, words: positionals };
  } catch (error) {
    throw new Problem(`${(error as Error).message.split(/\.\s/)[0]}. See node-cspice --help.`);
  }
}

/** A number, or a fraction such as 1/298.257. */
export function numberFlag(name: string, given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  const [above, below = 1, ...more] = given
    .split('/')
    .map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (Number.isFinite(above / below) && more.length === 0) return above / below;
  throw new Problem(`--${name} must be a number, but it is ${quoted(given)}.`);
}

export function choiceFlag<Choice extends string>(
  name: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each.toLowerCase() === given?.toLowerCase());
  if (choice || given === undefined) return choice;
  const all = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new Problem(`--${name} must be ${all}, but it is ${quoted(given)}.`);
}

export function required(
  flags: Partial<Record<string, unknown>>,
  names: string[],
  use: string,
): void {
  const missing = names.filter((name) => flags[name] === undefined).map((name) => `--${name}`);
  if (missing.length > 0) throw new Problem(`${use} needs ${inWords(missing)}.`);
}
