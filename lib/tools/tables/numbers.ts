// Numbers as people, spreadsheets and Fortran write them.

export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
// Fortran drops the exponent's letter when the exponent has three digits.
const GENERAL = /^([+-]?)(\d*)(?:([.,])(\d*))?(?:[edq]([+-]?\d+)|([+-]\d{3}))?$/i;
/** Thousands are accepted only where they cannot be mistaken for decimals. */
const GROUPED = /^[+-]?\d{1,3}(?:(?:[\s'’]\d{3})+(?:[.,]\d*)?|(?:,\d{3})+\.\d*|(?:\.\d{3})+,\d*)$/;
/** 1,234 or 1.234: either a little over one, or over a thousand. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const NOT_FINITE = /^([+-]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)$/i;

function parts(cell: string): { value: number; mark?: DecimalMark; doubtful: boolean } | undefined {
  const text = cell.trim().replaceAll('\u2212', '-');
  const match = GENERAL.exec(
    GROUPED.test(text) ? text.replace(/[\s'’]|[.,](?=.*[.,])/g, '') : text,
  );
  if (!match) return undefined;
  const [, sign, whole, mark, fraction = '', lettered, bare] = match as (string | undefined)[];
  if ((whole === '' && fraction === '') || (bare && !mark)) return undefined;
  const value = Number(`${sign}${whole}.${fraction}e${lettered ?? bare ?? 0}`);
  return { value, mark: mark as DecimalMark | undefined, doubtful: EITHER_WAY.test(text) };
}

/** NaN or an infinity, in the spelling of any common language. */
export function notFinite(cell: string): number | undefined {
  const match = NOT_FINITE.exec(cell.trim());
  return match ? Number(match[2] ? `${match[1]}Infinity` : NaN) : undefined;
}

export const looksNumeric = (cell: string): boolean =>
  PLAIN.test(cell) || parts(cell) !== undefined || notFinite(cell) !== undefined;

/** Reads a file's numbers, all of which must use one decimal mark. */
export class NumberReader {
  /** `usual` is the mark that goes with the file's delimiter, for when no number settles it. */
  constructor(
    private mark: DecimalMark | undefined,
    private readonly usual: DecimalMark,
  ) {}

  /** Learns the mark from a cell that shows it beyond doubt. */
  notice(cell: string): void {
    const number = this.mark ? undefined : parts(cell);
    if (number && !number.doubtful) this.mark = number.mark;
  }

  /** The number, or why there is none. */
  read(cell: string): number | string {
    let value: number;
    if (this.mark === '.' && PLAIN.test(cell)) {
      value = Number(cell);
    } else {
      const number = parts(cell);
      if (!number) return 'is not a number';
      if (number.mark && !this.mark && number.doubtful && number.mark !== this.usual) {
        return 'is ambiguous: its mark could part decimals or thousands. Pass --decimal point or --decimal comma';
      }
      this.mark ??= number.mark;
      if (number.mark && number.mark !== this.mark) {
        return `has "${number.mark}", but the file's decimal mark is "${this.mark}". Remove any thousands separators`;
      }
      value = number.value;
    }
    return Number.isFinite(value) ? value : 'is too large for a double';
  }
}

export function parseBoolean(cell: string): boolean | undefined {
  const word = cell.trim().toLowerCase();
  return /^(\.?t(rue)?\.?|1(\.0*)?|yes)$/.test(word)
    ? true
    : /^(\.?f(alse)?\.?|0(\.0*)?|no)$/.test(word)
      ? false
      : undefined;
}
