// Splits a record into cells.
import Papa from 'papaparse';

/** A space stands for any run of blanks. */
export const DELIMITERS = ['\t', ';', ',', '|', ' '];

/** 'open' if the record ends inside quotes, and 'broken' if text follows a closing quote. */
export type Split = (record: string, width?: number) => string[] | 'open' | 'broken';

/** STK and GMAT write a time as four words: 1 Mar 2024 00:00:00.000. */
const DATE_OR_WORD = /\d\d? [a-z]{3} \d{4} \d\d:\S+|\S+/gi;

export function splitter(delimiter: string): Split {
  const split: Split = (record) => {
    if (!record.includes('"')) return record.split(delimiter);
    // Spaces may follow a closing quote, but only before a delimiter or a line's end.
    const { data, errors } = Papa.parse<string[]>(`${record}\n`, { delimiter, newline: '\n' });
    if (errors.length === 0) return data[0] ?? [];
    return errors.some(({ code }) => code === 'InvalidQuotes') ? 'broken' : 'open';
  };
  if (delimiter !== ' ') return split;
  return (record, width) => {
    const cells = split(record.trim().replace(/[^\S\n ]/g, ' '));
    if (typeof cells === 'string') return cells;
    const words = cells.filter((cell) => cell !== '');
    if (width === undefined || words.length <= width) return words;
    if (words.length === width + 1 && /^\d{4}-\d\d-\d\d \d\d:/.test(`${words[0]} ${words[1]}`))
      return [`${words[0]} ${words[1]}`, ...words.slice(2)];
    const dated = record.match(DATE_OR_WORD)!;
    if (dated.length === width && !record.includes('"')) return dated;
    const sided = record.trim().split(/\s+(?![NSEW](?:\s|$))/);
    if (
      sided.length === width &&
      !record.includes('"') &&
      !/[^\d\s°'′″.]\s+[NSEW](\s|$)/.test(record)
    )
      return sided;
    // Where wider gaps part the columns, a cell may hold single spaces.
    const phrases = record.trim().split(/\s{2,}|\t/);
    return phrases.length === width ? phrases : words;
  };
}

/** A cell as CSV. */
export const csvCell = (text: string): string =>
  /[",\n\r]|^\s*(#|%|!|\/\/)/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
