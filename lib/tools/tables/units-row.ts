// A row of units under the header.
import { splitter } from './cells.js';
import { wordsOf } from './headers.js';
import { COMMENT } from './structure/line-kinds.js';
import type { Structure } from './structure/types.js';
import { looksNumeric } from './numbers.js';
import { endOf } from './records.js';
import { UNITS } from './units.js';

/** In aligned columns, a heading may have no unit under it. */
function underHeadings(line: string, { headerLine = '', header }: Structure): string[] | undefined {
  const spans = (text: string): RegExpExecArray[] => [...text.matchAll(/\S+(?: \S+)*/g)];
  const [headings, units] = [spans(headerLine), spans(line)];
  const cells = headings.map((heading) =>
    units.filter((unit) => unit.index < endOf(heading) && endOf(unit) > heading.index).join(' '),
  );
  return cells.length === header.length && cells.filter(Boolean).length === units.length
    ? cells
    : undefined;
}

function unitsIn(line: string, structure: Structure): string[] | undefined {
  const { delimiter, header } = structure;
  const text = line.replace(COMMENT, (mark) => ' '.repeat(mark.length));
  const split = splitter(delimiter)(text, header.length);
  if (typeof split === 'string') return undefined;
  const cells =
    delimiter === ' ' && split.length !== header.length ? underHeadings(text, structure) : split;
  const units = cells?.map((cell) => cell.replace(/^[\s([-]+|[\s)\]-]+$/g, ''));
  const isUnit = (cell: string): boolean => cell.length < 30 && UNITS.has(wordsOf(cell)[0]);
  const isRow = units && (units.length >= header.length || !COMMENT.test(line));
  return isRow &&
    units.some(isUnit) &&
    !units.some((cell) => looksNumeric(cell) || /^\W?\d/.test(cell))
    ? units
    : undefined;
}

/** The same structure, with any units from the next row in brackets after their headings. */
export function withUnitsRow(structure: Structure, lines: string[]): Structure {
  const at = lines.findIndex((line, i) => i >= structure.skip && /[\p{L}\p{N}]/u.test(line));
  const units = at >= 0 && unitsIn(lines[at], structure);
  if (!units) return structure;
  const header = structure.header.map((heading, i) =>
    units[i] ? `${heading.trim()} (${units[i]})`.trim() : heading,
  );
  return {
    ...structure,
    header,
    withUnits: undefined,
    skip: at + 1,
    repeated: [lines[structure.skip - 1], lines[at]],
  };
}
