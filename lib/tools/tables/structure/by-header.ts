// A table with a header, which may follow titles, or stand in a comment.
import type { Wanted } from '../headers.js';
import { Problem } from '../problem.js';
import { cellsOf, COMMENT, dataIn, fits, headerIn, isBlankOrComment } from './line-kinds.js';
import type { Structure } from './types.js';

export function byHeader(name: string, lines: string[], required: Wanted[]): Structure | undefined {
  let latest: Omit<Structure, 'skip'> | undefined;
  const firstData = lines.findIndex((line) => {
    if (dataIn(line)) return true;
    if (COMMENT.test(line)) return false;
    if (
      latest &&
      fits(cellsOf(line, latest.delimiter, latest.header.length), latest.header, required)
    )
      return true;
    latest = headerIn(line, required) ?? latest;
    return false;
  });
  const above = lines.slice(0, firstData < 0 ? undefined : firstData);
  const isHeader = (line: string): boolean =>
    !COMMENT.test(line) && headerIn(line, required) !== undefined;
  // A title can mention the same names, so take the last one before the data. But a title such as
  // "Run 3 2024 01 15" can also pass for data.
  const at = above.some(isHeader) ? above.findLastIndex(isHeader) : lines.findIndex(isHeader);
  if (at >= 0) {
    const structure = { ...headerIn(lines[at], required)!, skip: at + 1, headerLine: lines[at] };
    const row = lines
      .slice(0, at)
      .map(dataIn)
      .findIndex(
        (data) =>
          data?.delimiter === structure.delimiter && data.cells.length === structure.header.length,
      );
    if (row < 0) return structure;
    throw new Problem(
      `${name}, line ${row + 1}: this looks like data, but the header is below it, on line ${at + 1}.`,
    );
  }
  if (firstData < 0) return undefined;
  const { delimiter, cells } = dataIn(lines[firstData])!;
  const commented = above.map((line) => headerIn(line.replace(COMMENT, ''), required)?.header);
  const last = commented.findLastIndex((header) => header?.length === cells.length);
  return last >= 0 && above.slice(last).every(isBlankOrComment)
    ? { delimiter, header: commented[last]!, skip: last + 1 }
    : undefined;
}
