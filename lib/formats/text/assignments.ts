// Splits a text kernel into its assignments. The values stay text: only CSPICE turns them into
// numbers, so a repaired file gives the same bits as a clean one.
import { utf8Length } from '../bytes.js';
import { refuseLine, type Doubts } from '../refusal.js';
import { cutTo, dataLines, LONGEST_LINE, type DataLine } from './lines.js';
import { excerpt, isOperator, isString, isValue, tokenize, unquote } from './tokens.js';

// The pool holds 415,000 values, so CSPICE would refuse a file that kept half as many as this.
const MOST_VALUES = 1_000_000;
// CSPICE's limits.
const LONGEST_STRING = 80;
const LONGEST_NAME = 32;
const PLAIN_NUMBER = /^[-+]?\d{1,30}(\.\d{0,30})?([de][-+]?\d\d?)?$/i;
const LONGEST_RUN = 300;

/**
 * The values on one line. A list over several lines gives one of these a line, each appending to the
 * last, so that an error can name its line. Lines of plain numbers cannot fail, and are joined.
 */
export interface Assignment {
  line: number;
  name: string;
  operator: string;
  values: string[];
}

/** A list whose closing parenthesis is still to come. */
interface OpenList {
  line: number;
  name: string;
  /** The operator that its next values get. */
  operator: string;
  last?: string;
}

interface Reading extends Assignment {
  staysOpen: boolean;
  unclosedQuote: boolean;
  /** What follows the closing parenthesis. CSPICE ignores it, so kernels keep remarks there. */
  rest: string[];
}

/** Undefined for a line with nothing in it, or one that does not begin an assignment as it must. */
function readLine(line: number, text: string, open?: OpenList): Reading | undefined {
  const { tokens, unclosed } = tokenize(text, MOST_VALUES + 5);
  if (!open && (tokens.length < 3 || !isOperator(tokens[1]))) return undefined;
  const { name, operator } = open ?? { name: tokens[0], operator: tokens[1] };
  const isListed = open !== undefined || tokens[2] === '(';
  const first = open ? 0 : isListed ? 3 : 2;
  const close = tokens.indexOf(')', first);
  return {
    line,
    name,
    operator,
    values: tokens.slice(first, close < 0 ? undefined : close),
    staysOpen: isListed && close < 0,
    unclosedQuote: unclosed && close < 0,
    rest: close < 0 ? [] : tokens.slice(close + 1),
  };
}

function isSound(reading: Reading | undefined, open?: OpenList): boolean {
  if (!reading) return false;
  const { name, values, staysOpen } = reading;
  const model = open?.last ?? values.at(0);
  const fits = (value: string): boolean =>
    isValue(value) &&
    isString(value) === isString(model!) &&
    (isString(value) ? value !== "''" : value.length <= LONGEST_LINE);
  return name.length <= LONGEST_NAME && (model === undefined ? staysOpen : values.every(fits));
}

/** The whole line, unless it makes sense only as far as CSPICE reads it. */
function usablePart({ number, text, inCspice }: DataLine, doubts: Doubts, open?: OpenList): string {
  if (inCspice === undefined || isBlank(text)) return text;
  if (isSound(readLine(number, text, open), open)) return text;
  if (inCspice === '') {
    doubts.add(
      `line ${number}: ${excerpt(text)} is ignored, as in CSPICE. The file may be cut off.`,
    );
    return '';
  }
  if (!isSound(readLine(number, inCspice, open), open)) return text;
  doubts.add(`line ${number}: what lies past column ${LONGEST_LINE} is ignored, as in CSPICE.`);
  return inCspice;
}

const isBlank = (text: string): boolean =>
  !text.includes(',') && tokenize(text, 1).tokens.length === 0;

function check({ line, name, values, unclosedQuote, rest }: Reading, doubts: Doubts): void {
  if (name.length > LONGEST_NAME) {
    const cause = `the name ${excerpt(name)} is longer than ${LONGEST_NAME} characters.`;
    throw refuseLine('SPICE(BADVARNAME)', line, cause);
  }
  const misquoted = values.find((value) => /^["‘’“”]/.test(value));
  if (misquoted) {
    const cause = `${misquoted.slice(0, 60)} is not a number, and strings take single quotes (').`;
    throw refuseLine('SPICE(NUMBEREXPECTED)', line, cause);
  }
  if (unclosedQuote)
    doubts.add(`line ${line}: a string has no closing quote, so it ends with its line.`);
  const isData = (token: string): boolean => '()'.includes(token) || isValue(token);
  if (isOperator(rest[1])) {
    doubts.add(
      `line ${line}: the second assignment, to ${excerpt(rest[0])}, is ignored, as in CSPICE. Give it a line of its own.`,
    );
  } else if (rest.every(isData) && rest.some((token) => /^'|\d/.test(token))) {
    doubts.add(`line ${line}: the values after ")" are ignored, as in CSPICE.`);
  }
}

/** Without the assignments that later ones overwrite. */
function withoutOverwritten(assignments: Assignment[]): Assignment[] {
  const settled = new Set<string>();
  const matters = ({ name, operator }: Assignment): boolean =>
    !settled.has(name) && (operator === '+=' || Boolean(settled.add(name)));
  return assignments.toReversed().filter(matters).reverse();
}

/** Undefined for text with no \begindata, unless it `startsInData`. */
export function parse(
  text: string,
  doubts: Doubts,
  startsInData = false,
): Assignment[] | undefined {
  let assignments: Assignment[] = [];
  let open: OpenList | undefined;
  let plainRun: string[] | undefined;
  let valueCount = 0;
  const lines = dataLines(text, doubts, startsInData);
  let next = lines.next();
  for (; !next.done; next = lines.next()) {
    const line = next.value.number;
    // If CSPICE would get nothing without this line, the line's own fault is the better answer.
    const isAllThereIs = assignments.length === 0 && next.value.inCspice === '';
    const content = isAllThereIs ? next.value.text : usablePart(next.value, doubts, open);
    const reading = readLine(line, content, open);
    if (content.includes('\0') && !isSound(reading, open))
      throw refuseLine('SPICE(DAMAGEDKERNEL)', line, 'its data holds NUL bytes.');
    if (!reading) {
      if (isBlank(content)) continue;
      const cause = `expected NAME = VALUE or NAME = ( VALUES ), but got ${excerpt(content)}.`;
      throw refuseLine('SPICE(BADVARASSIGN)', line, cause);
    }
    check(reading, doubts);
    const { name, operator, values, staysOpen } = reading;
    const last = values.at(-1) ?? open?.last;
    if (last === undefined && !staysOpen)
      throw refuseLine('SPICE(BADVARASSIGN)', line, `${excerpt(name)} is given no value.`);
    // A clock kernel has thousands of lines in one list, and each call of CSPICE has its cost.
    const arePlain =
      staysOpen && values.length < LONGEST_RUN && values.every((value) => PLAIN_NUMBER.test(value));
    if (arePlain && open && plainRun && plainRun.length < LONGEST_RUN) plainRun.push(...values);
    else {
      if (values.length > 0) assignments.push({ line, name, operator, values });
      plainRun = arePlain && values.length > 0 ? values : undefined;
    }
    open = staysOpen
      ? { line: open?.line ?? line, name, operator: last === undefined ? operator : '+=', last }
      : undefined;

    valueCount += values.length;
    if (valueCount <= MOST_VALUES) continue;
    assignments = withoutOverwritten(assignments);
    valueCount = assignments.reduce((sum, each) => sum + each.values.length, 0);
    if (valueCount > MOST_VALUES / 2)
      throw refuseLine('SPICE(FILETOOLARGE)', line, 'it has more values than the pool can hold.');
  }
  if (open) {
    const cause = `the list of ${excerpt(open.name)} is never closed with ")". The file may be cut off.`;
    if (assignments.length === 0) throw refuseLine('SPICE(DAMAGEDKERNEL)', open.line, cause);
    doubts.add(`line ${open.line}: ${cause}`);
  }
  return next.value ? assignments : undefined;
}

/** The part of a string that the pool keeps. */
function keptOf(token: string, { line, name }: Assignment, doubts: Doubts): string {
  if (3 * token.length <= LONGEST_STRING && !token.includes('\0')) return token;
  const whole = unquote(token);
  const kept = cutTo(LONGEST_STRING, whole).split('\0')[0];
  if (kept !== whole) {
    doubts.add(
      `line ${line}: a string of ${name} is cut to ${excerpt(kept)}, since CSPICE keeps ${LONGEST_STRING} bytes and no NUL.`,
    );
  }
  return `'${kept.replaceAll("'", "''") || ' '}'`;
}

/** The assignment in lines that CSPICE reads whole. */
export function toLines(assignment: Assignment, doubts: Doubts): string {
  const { line, name, operator, values } = assignment;
  let lines = `${name} ${operator} (`;
  let width = utf8Length(lines);
  for (const value of [...values, ')']) {
    const token = isString(value) ? keptOf(value, assignment, doubts) : value;
    const bytes = /[^ -~]/.test(token) ? utf8Length(token) : token.length;
    if (bytes > LONGEST_LINE)
      throw refuseLine('SPICE(BADVARASSIGN)', line, `the value ${excerpt(token)} is too long.`);
    const fits = width + 1 + bytes <= LONGEST_LINE;
    lines += (fits ? ' ' : '\n') + token;
    width = fits ? width + 1 + bytes : bytes;
  }
  return lines;
}
