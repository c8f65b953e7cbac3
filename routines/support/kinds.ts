// What an argument or a result can be.

/** A size: a number, or an expression that reads the same in C and in JavaScript. */
export type Size = number | string;

export type Form =
  | 'number'
  | 'integer'
  | 'flag'
  | 'text'
  | 'letter'
  | 'struct'
  | 'window'
  | 'set'
  | 'kernel'
  | 'callback';

export interface Kind {
  form: Form;
  /** Empty for one value. A name that nothing else defines takes its value from the argument. */
  shape: Size[];
  doc: string;
  /** The TypeScript type, where there is a better one than the form's. */
  type?: string;
  /** The names of our own types within `type`, unless it is simply one of them. */
  mentions?: string[];
  /** A check of lib/addon/checks.ts, in place of the form's own. */
  check?: string;
  /** Whether its check may find something doubtful, to warn of once the call has succeeded. */
  warns?: boolean;
  /** A function of native/checked/ that the addon gives the value to, before the call. */
  guard?: string;
  /** The default, as source text. */
  default?: string;
  /** The limits of an integer, or of a list's length. */
  least?: number;
  most?: number;
  /** The most bytes of a text, or of each in a list. */
  bytes?: number;
  /** How many rows C needs room for, where that is more than it gives. */
  room?: Size;
  /** Whether a batch takes one for each row. By default numbers do, and nothing else. */
  perRow?: boolean;
  /** A vector that the single form takes as separate numbers: their names and docs. */
  spread?: Record<string, string>;
  /** A struct's fields, and its type in C. */
  fields?: Record<string, Kind>;
  cType?: string;
  /** For a handle: the type of file that it must stand for, and what is done with that. */
  file?: { type: string; access: 'Read' | 'Write' | 'WriteWords' | 'FastLoad' | 'Close' };
  /** Numbers that stay in a typed array: packed words, whose bits may be a NaN's, or integers. */
  typed?: 'Float64Array' | 'Int32Array';
  /** A function of lib/core/readers.ts that makes the result from its flat list. */
  reader?: string;
  /** A kernel's type, or what a callback returns. */
  of?: string;
  /** The errors that any routine with such an argument has. `$` stands for its name. */
  errors?: Record<string, string>;
  /** The codes that such a value can cause in its own row of a batch: see Details.rowErrors. */
  rowErrors?: string[];
  /** More such codes, which only an extreme value causes. If an ordinary one meets them, they are thrown. */
  extremeRowErrors?: string[];
  /** What it must be in any row. If a shared value is not, its `rowErrors` are thrown. */
  mustBe?: 'positive' | 'notNegative' | 'axis' | 'notZero' | 'unit';
  /** In a batch where nothing varies, a time still counts as the one row's own. */
  isTime?: boolean;
  /** What it is looked up as. A batch throws if it is shared, and has no data at any time. */
  lookup?: (
    | 'body'
    | 'correctedBody'
    | 'orientedBody'
    | 'frame'
    | 'frameCentre'
    | 'instrument'
    | 'correction'
  )[];
}

type More = Partial<Kind>;
const maker =
  (form: Form) =>
  (doc = '', more: More = {}): Kind => ({ form, shape: [], doc, ...more });

export const number = maker('number');
export const integer = maker('integer');
export const flag = maker('flag');
export const text = maker('text');
export const letter = maker('letter');
export const window = maker('window');
export const set = maker('set');

export const vector = (size: Size, doc = '', more?: More): Kind =>
  number(doc, { shape: [size], ...more });
export const matrix = (rows: Size, columns: Size, doc = '', more?: More): Kind =>
  number(doc, { shape: [rows, columns], ...more });
export const integers = (size: Size, doc = '', more?: More): Kind =>
  integer(doc, { shape: [size], ...more });
export const texts = (size: Size, doc = '', more?: More): Kind =>
  text(doc, { shape: [size], ...more });

export const packed = (size: Size, doc = '', more?: More): Kind =>
  vector(size, doc, { typed: 'Float64Array', ...more });

/** Text of which a batch takes a `string[]`. */
export const rowText = (doc = ''): Kind => text(doc, { perRow: true, rowErrors: ['EMPTYSTRING'] });

/** Text whose usual values autocomplete. */
export const choice = (values: string[], doc = '', more?: More): Kind =>
  text(doc, { type: `${values.map((each) => `'${each}'`).join(' | ')} | (string & {})`, ...more });

export const struct = (type: string, cType: string, fields: Record<string, Kind>, doc = ''): Kind =>
  maker('struct')(doc, { type, cType, fields });

/** A kernel that is read without being loaded. */
export const kernel = (of: string): Kind =>
  maker('kernel')('A path, a `file:` URL or bytes. It need not be loaded.', {
    of,
    warns: of === 'text',
    errors: { INVALIDFILETYPE: 'if `$` is another kind of kernel, and the errors of furnsh' },
  });

export const callback = (of: 'number' | 'boolean', doc: string, more?: More): Kind =>
  maker('callback')(doc, { of, ...more });

export const described = (kind: Kind, doc: string): Kind => ({ ...kind, doc });

/** The same kind, with more codes that its value can cause in a row of a batch. */
export const causing = (kind: Kind, ...codes: string[]): Kind => ({
  ...kind,
  rowErrors: [...(kind.rowErrors ?? []), ...codes],
});
