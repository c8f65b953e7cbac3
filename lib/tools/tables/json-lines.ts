// JSON Lines as a table: each line is an object, and its keys are the columns.
import { exactly } from '../../core/results.js';
import { Problem } from './problem.js';
import { isBlankOrComment } from './structure/line-kinds.js';
import type { RowReader } from './records.js';

export function parseObject(
  name: string,
  text: string,
  line: number,
): Record<string, unknown> | undefined {
  if (isBlankOrComment(text)) return undefined;
  try {
    // Python writes NaN and Infinity bare.
    const value: unknown = JSON.parse(
      text.replace(/("\s*:\s*)(NaN|-?Infinity)(?=\s*[,}])/g, '$1"$2"'),
    );
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
      return value as Record<string, unknown>;
  } catch (error) {
    throw new Problem(
      `${name}, line ${line}: this is not one JSON object on a line: ${(error as Error).message}`,
    );
  }
  throw new Problem(`${name}, line ${line}: each line of JSON Lines must be one object.`);
}

const isDeclaration = (object: object): boolean => 'format' in object && 'version' in object;

function toCell(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string'
    ? value
    : typeof value === 'number'
      ? exactly(value)
      : JSON.stringify(value);
}

export const isJson = (lines: string[]): boolean =>
  /^\s*(\{|\[\s*(\{|$))/.test(lines.find((line) => !isBlankOrComment(line)) ?? '');

export function jsonRows(name: string, firstLines: string[]): RowReader {
  const objects = firstLines.map((text, i) => parseObject(name, text, i + 1) ?? {});
  // A program may write "error" only where it has one, far down the file.
  const header = [
    ...new Set([
      ...objects.filter((object) => !isDeclaration(object)).flatMap(Object.keys),
      'error',
    ]),
  ];
  return {
    header,
    take(text, line) {
      const object = parseObject(name, text, line);
      if (!object || isDeclaration(object)) return undefined;
      // JSON.stringify writes NaN as null.
      return {
        line,
        cells: header.map((key) =>
          object[key] === null && key.startsWith('out') ? 'NaN' : toCell(object[key]),
        ),
      };
    },
    end() {},
  };
}
