// What an editor shows on hover.
import type { Kind } from '../routines/support/kinds.js';
import { errorsOf, singleInputs, widthOf, type Parameter, type Plan } from './plan.js';

const WIDTH = 94;

/** A code span counts as one word, so that no line ends inside it. */
function wordsOf(paragraph: string): string[] {
  const words = [''];
  let inCode = false;
  for (const letter of paragraph) {
    if (letter === '`') inCode = !inCode;
    if (inCode || letter.trim()) words[words.length - 1] += letter;
    else words.push('');
  }
  return words.filter(Boolean);
}

function wrap(paragraph: string): string[] {
  const lines = [''];
  for (const word of wordsOf(paragraph)) {
    if (lines.at(-1) && lines.at(-1)!.length + word.length >= WIDTH) lines.push(word);
    else lines.push(`${lines.pop()} ${word}`.trimStart());
  }
  return lines;
}

export const comment = (paragraphs: string[]): string =>
  ['/**', ...paragraphs.flatMap(wrap).map((line) => ` * ${line}`), ' */'].join('\n');

const link = ({ name }: Plan): string =>
  `@see https://naif.jpl.nasa.gov/pub/naif/toolkit_docs/C/cspice/${name}_c.html`;

function about({ form, shape, doc, type }: Kind): string {
  const layout =
    form === 'window'
      ? 'A window: `[start, stop, start, stop, …]`.'
      : form === 'set'
        ? 'In ascending order.'
        : shape.length === 2 && !type && 'Nested rows.';
  return [doc, layout].filter(Boolean).join(' ');
}

const params = (inputs: Parameter[]): string[] =>
  inputs.filter(({ kind }) => kind.doc).map(({ name, kind }) => `@param ${name} ${kind.doc}`);

function returns(outputs: Parameter[], describe: (kind: Kind) => string, named: boolean): string[] {
  const parts = outputs
    .filter(({ kind }) => describe(kind))
    .map(({ name, kind }) => `${named ? `- \`${name}\`: ` : ''}${describe(kind)}`);
  if (parts.length === 0) return [];
  return named ? ['@returns', ...parts] : [`@returns ${parts[0]}`];
}

function throws(plan: Plan): string[] {
  const codes = Object.entries(errorsOf(plan)).map(([code, when]) => `\`SPICE(${code})\` ${when}`);
  const lines = [
    ...(codes.length > 0 ? [`@throws SpiceError ${codes.join('; ')}.`] : []),
    ...(plan.routine.throws ? [`@throws ${plan.routine.throws}`] : []),
  ];
  if (lines.length > 0) return lines;
  return plan.inputs.length > 0
    ? ['@throws TypeError or RangeError for a bad argument.']
    : ['@throws Nothing of its own.'];
}

export function singleComment(plan: Plan): string {
  const progress = '@param options `onProgress` gets the fraction that is done, from 0 to 1.';
  return comment([
    plan.routine.summary,
    ...params(singleInputs(plan)),
    ...(plan.routine.passes ? [progress] : []),
    ...returns(plan.outputs, about, plan.outputs.length > 1),
    ...throws(plan),
    link(plan),
  ]);
}

/** `inputs` and `results` have the batch's own names. */
export function batchComment(plan: Plan, inputs: Parameter[], results: Parameter[]): string {
  const size = (kind: Kind): string => {
    if (kind.form === 'text') return 'n strings.';
    if (kind.form === 'flag') return 'n, each 0 or 1.';
    if (kind.shape.length === 0) return 'n numbers.';
    return `n×${widthOf(kind)}${kind.shape.length > 1 ? ', row-major' : ''}.`;
  };
  const spread = ({ name, kind }: Parameter): Parameter => {
    const parts = Object.entries(kind.spread ?? {}).map(([each, doc]) => `\`${each}\`: ${doc}`);
    return { name, kind: kind.spread ? { ...kind, doc: `n×3. ${parts.join(' ')}` } : kind };
  };
  const { found, summary } = plan.routine;
  return comment([
    `\`${plan.name}\` over n rows. ${summary}`,
    ...(found ? ['Where that would be undefined, `found` is 0 and the row is NaN or empty.'] : []),
    ...params(inputs.map(spread)),
    ...returns(
      results,
      (kind) => `${size(kind)} ${kind.doc}`.trim(),
      results.length > 1 || Boolean(found),
    ),
    ...throws(plan),
    link(plan),
  ]);
}
