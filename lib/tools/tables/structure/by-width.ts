// A table of numbers alone, whose columns are taken to be in the command's own order.
import { DELIMITERS } from '../cells.js';
import { TIME, type Wanted } from '../headers.js';
import { Problem } from '../problem.js';
import { cellsOf, COMMENT, dataIn, fits, isValue, placesIn } from './line-kinds.js';
import type { Expectation, Structure } from './types.js';

/** Says which columns are missing from the line that is most like a header. */
function lackingIn(lines: string[], required: Wanted[]): string | undefined {
  const [best] = lines
    .slice(0, 50)
    .flatMap((line, i) =>
      (COMMENT.test(line) ? [] : DELIMITERS).map((delimiter) => ({
        i,
        places: placesIn(cellsOf(line, delimiter), required),
      })),
    )
    .map(({ i, places }) => ({ i, missing: required.filter((_, k) => places[k] < 0) }))
    .filter(({ missing }) => missing.length > 0 && missing.length < required.length)
    .sort((a, b) => a.missing.length - b.missing.length);
  const names = best?.missing.map((wanted) => (wanted === TIME ? 'et, jd or time' : wanted[0]));
  return (
    best &&
    `line ${best.i + 1}: there is no column ${names.join(', and no ')}. If it has another name, name the columns in order with --columns.`
  );
}

export function byWidth(
  name: string,
  lines: string[],
  { required, headless }: Expectation,
): Structure {
  const first = lines.findIndex((line) => /[\p{L}\p{N}]/u.test(line) && !COMMENT.test(line));
  if (first < 0) throw new Problem(`${name} has no rows.`);
  const data = dataIn(lines[first]);
  const header = headless.find((names) => {
    const cells = data ? cellsOf(lines[first], data.delimiter, names.length) : [];
    return (
      names.length === cells.length && fits(cells, names, required) && cells.slice(1).every(isValue)
    );
  });
  const advice = 'Add a header, or name the columns in order with --columns.';
  const wanted = required.map(([own]) => own).join(', ');
  if (!data || !header) {
    const lack =
      lackingIn(lines, required) ??
      `line ${first + 1}: there is no header with the columns ${wanted}. ${advice}`;
    throw new Problem(`${name}, ${lack}`);
  }
  const contrary = lines.slice(0, first).findIndex((line) => {
    const places = placesIn(line.split(/[^\p{L}]+/u), required).filter((place) => place >= 0);
    return places.some((place, i) => place < places[i - 1]);
  });
  if (contrary < 0) return { delimiter: data.delimiter, header, skip: first };
  throw new Problem(
    `${name}, line ${contrary + 1}: this comment names the columns in another order than ${wanted}. ${advice}`,
  );
}
