// A row of units under the header.
import { splitter } from './cells.js';
import { wordsOf } from './headers.js';
import { COMMENT, type Layout } from './layout.js';
import { looksNumeric } from './numbers.js';
import { endOf } from './records.js';
import { UNITS } from './units.js';

/** In aligned columns, a heading may have no unit under it. */
function underHeadings(line: string, { headerLine = '', header }: Layout): string[] | undefined {
  const spans = (text: string): RegExpExecArray[] => [...text.matchAll(/\S+(?: \S+)*/g)];
  const [headings, units] = [spans(headerLine), spans(line)];
  const cells = headings.map((heading) =>
    units.filter((unit) => unit.index < endOf(heading) && endOf(unit) > heading.index).join(' '),
  );
  return cells.length === header.length && cells.filter(Boolean).length === units.length
    ? cells
    : undefined;
}

function unitsIn(line: string, layout: Layout): string[] | undefined {
  const { delimiter, header } = layout;
  const text = line.replace(COMMENT, (mark) => ' '.repeat(mark.length));
  const split = splitter(delimiter)(text, header.length);
  if (typeof split === 'string') return undefined;
  const cells =
    delimiter === ' ' && split.length !== header.length ? underHeadings(text, layout) : split;
  const units = cells?.map((cell) => cell.replace(/^[\s([-]+|[\s)\]-]+$/g, ''));
  const isUnit = (cell: string): boolean => cell.length < 30 && UNITS.has(wordsOf(cell)[0]);
  const isRow = units && (units.length >= header.length || !COMMENT.test(line));
  return isRow &&
    units.some(isUnit) &&
    !units.some((cell) => looksNumeric(cell) || /^\W?\d/.test(cell))
    ? units
    : undefined;
}

/** The same layout, with any units from the next row in brackets after their headings. */
export function withUnitsRow(layout: Layout, lines: string[]): Layout {
  const at = lines.findIndex((line, i) => i >= layout.skip && /[\p{L}\p{N}]/u.test(line));
  const units = at >= 0 && unitsIn(lines[at], layout);
  if (!units) return layout;
  const header = layout.header.map((heading, i) =>
    units[i] ? `${heading.trim()} (${units[i]})`.trim() : heading,
  );
  return {
    ...layout,
    header,
    withUnits: undefined,
    skip: at + 1,
    repeated: [lines[layout.skip - 1], lines[at]],
  };
}
