// Splits a text kernel into its assignments. The values stay text: only CSPICE turns them into
// numbers, so a repaired file gives the same bits as a clean one.
import { isUtf8 } from 'node:buffer';
import { decodeWhole, utf16Order } from '../../core/encoding.js';
import type { SpiceErrorCode } from '../../core/errors.js';
import type { KernelFile } from './kernel-file.js';
import { Refusal } from './refusal.js';
import { isOperator, isString, tokenize, UNCLOSED, unquote } from './text-tokens.js';

// The pool holds 26,003 variables and 400,000 numbers, which fill about 10 MB of text.
const MOST_ASSIGNMENTS = 100_000;
const MOST_VALUES = 1_000_000;
const LARGEST_FILE = 32 * 2 ** 20;
// CSPICE's limits, past which it cuts silently.
const LONGEST_LINE = 132;
const LONGEST_STRING = 80;
const LONGEST_NAME = 32;

export interface Assignment {
  line: number;
  name: string;
  operator: string;
  values: string[];
}

export interface TextKernel {
  assignments: Assignment[];
  /** Whether CSPICE reads the file itself correctly. */
  clean: boolean;
}

export const refuseLine = (code: SpiceErrorCode, line: number, cause: string): Refusal =>
  new Refusal(code, `line ${line}: ${cause}`);
const excerpt = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function* dataLines(text: string): Generator<[number: number, line: string]> {
  const lineEnd = /\r\n?|\n/g;
  let inData: boolean | undefined;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = lineEnd.exec(text);
    const line = text.slice(start, end?.index).trim();
    start = end ? lineEnd.lastIndex : text.length;
    if (line === '\\begindata') inData = true;
    else if (line === '\\begintext') inData &&= false;
    else if (inData && line !== '') yield [number, line.replaceAll('\t', ' ')];
  }
  if (inData === undefined) {
    throw new Refusal(
      'SPICE(NOTAKERNEL)',
      'it is text with no \\begindata line of its own, so it holds no data. That marker must stand alone on a line, in lower case.',
    );
  }
}

function parse(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  let open: Assignment | undefined;
  let valueCount = 0;
  for (const [line, content] of dataLines(text)) {
    const tokens = tokenize(content);
    if (tokens.length === 0 && (open || !content.includes(','))) continue;
    let first = 0;
    let current = open;
    if (!current) {
      const [name, operator] = tokens;
      if (tokens.length < 3 || !isOperator(operator)) {
        throw refuseLine(
          'SPICE(BADVARASSIGN)',
          line,
          `expected NAME = VALUE or NAME = ( VALUES ), but got ${excerpt(content)}.`,
        );
      }
      current = { line, name, operator, values: [] };
      assignments.push(current);
      if (tokens[2] === '(') open = current;
      first = open ? 3 : 2;
    }
    const close = tokens.indexOf(')', first);
    // CSPICE ignores what follows the list, so kernels keep remarks there.
    const values = tokens.slice(first, close < 0 ? undefined : close);
    if (values.at(-1) === UNCLOSED)
      throw refuseLine('SPICE(BADVARASSIGN)', line, 'a string has no closing quote.');
    valueCount += values.length;
    if (assignments.length > MOST_ASSIGNMENTS || valueCount > MOST_VALUES) {
      throw refuseLine(
        'SPICE(FILETOOLARGE)',
        line,
        `it is past the limit of ${MOST_ASSIGNMENTS} assignments or ${MOST_VALUES} values.`,
      );
    }
    for (const value of values) current.values.push(value);
    if (close < 0) continue;
    open = undefined;
    if (current.values.length === 0)
      throw refuseLine('SPICE(BADVARASSIGN)', line, `${excerpt(current.name)} is given no value.`);
    if (isOperator(tokens[close + 2])) {
      throw refuseLine(
        'SPICE(BADVARASSIGN)',
        line,
        `CSPICE would ignore the second assignment, to ${excerpt(tokens[close + 1])}. Give it a line of its own.`,
      );
    }
  }
  if (!open) return assignments;
  throw refuseLine(
    'SPICE(DAMAGEDKERNEL)',
    open.line,
    `the list of ${excerpt(open.name)} is never closed with ")"; the file may be truncated.`,
  );
}

function isClean(text: string): boolean {
  if (!text.endsWith('\n') || /[^\n -~]/.test(text)) return false;
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start);
    if (end - start > LONGEST_LINE) return false;
    start = end + 1;
  }
  return true;
}

export function readTextKernel(file: KernelFile): TextKernel {
  if (file.size > LARGEST_FILE) {
    throw new Refusal(
      'SPICE(FILETOOLARGE)',
      `it is not a binary kernel, and its ${file.size} bytes are past the size limit of ${LARGEST_FILE / 2 ** 20} MiB for a text kernel.`,
    );
  }
  const bytes = file.read(0, file.size);
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // A byte-order mark can stand before text that is not valid UTF-8.
  const marked = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf';
  const text = decodeWhole(marked ? bytes.subarray(3) : bytes, encoding);
  if (text.includes('\0'))
    throw new Refusal(
      'SPICE(DAMAGEDKERNEL)',
      'it is text that holds NUL bytes: it is damaged, or not in UTF-8 or UTF-16.',
    );
  return { assignments: parse(text), clean: text.length === bytes.length && isClean(text) };
}

/** The assignment in lines that CSPICE reads whole. What it would cut even so is refused. */
export function toLines({ line, name, operator, values }: Assignment): string {
  if (name.length > LONGEST_NAME) {
    throw refuseLine(
      'SPICE(BADVARNAME)',
      line,
      `the name ${excerpt(name)} is longer than ${LONGEST_NAME} characters.`,
    );
  }
  let lines = `${name} ${operator} (`;
  let width = Buffer.byteLength(lines);
  for (const token of [...values, ')']) {
    const bytes = Buffer.byteLength(token);
    if (
      bytes > LONGEST_LINE ||
      (isString(token) && Buffer.byteLength(unquote(token)) > LONGEST_STRING)
    ) {
      throw refuseLine(
        'SPICE(BADVARASSIGN)',
        line,
        `CSPICE would cut the value ${excerpt(token)} of ${name}. It keeps ${LONGEST_STRING} bytes of a string; split it into several.`,
      );
    }
    const fits = width + 1 + bytes <= LONGEST_LINE;
    lines += (fits ? ' ' : '\n') + token;
    width = fits ? width + 1 + bytes : bytes;
  }
  return lines;
}
