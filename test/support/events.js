// A small table with every kind of column, and the two ways to write it.
export const COLUMNS = {
  NAME: ['c', 'DATATYPE = CHARACTER*(*), INDEXED = TRUE'],
  TAGS: ['c', 'DATATYPE = CHARACTER*(8), SIZE = VARIABLE, NULLS_OK = TRUE'],
  AT: ['d', 'DATATYPE = TIME, INDEXED = TRUE'],
  PLACE: ['d', 'DATATYPE = DOUBLE PRECISION, SIZE = 3'],
  ORBIT: ['i', 'DATATYPE = INTEGER, NULLS_OK = TRUE, INDEXED = TRUE'],
  CODES: ['i', 'DATATYPE = INTEGER, SIZE = VARIABLE'],
};
export const DECLARED = [
  Object.keys(COLUMNS),
  Object.values(COLUMNS).map(([, declaration]) => declaration),
];

export const event = (i) => ({
  NAME: `event ${i}`,
  TAGS: i % 3 === 1 ? null : ['red', `tag ${i}`].slice(i % 2),
  AT: 1000.5 - 10 * i,
  PLACE: [i, i / 7, -i],
  ORBIT: i % 4 === 2 ? null : 100 + i,
  CODES: Array.from({ length: 1 + (i % 5) }, (_, k) => i * k - 3),
});

const valuesOf = (entry, letter) => (entry === null ? [letter === 'c' ? ' ' : 0] : [entry].flat());

export function fillRecord(spice, handle, segno, recno, row, verb = 'ekace') {
  for (const [name, [letter]] of Object.entries(COLUMNS))
    spice[verb + letter](
      handle,
      segno,
      recno,
      name,
      valuesOf(row[name], letter),
      row[name] === null,
    );
}

/** `between` runs after each column. */
export function writeByColumns(spice, handle, table, rows, between) {
  const { segno, rcptrs } = spice.ekifld(handle, table, rows.length, ...DECLARED);
  for (const [name, [letter]] of Object.entries(COLUMNS)) {
    const entries = rows.map((row) => valuesOf(row[name], letter));
    const [sizes, nulls] = [
      entries.map(({ length }) => length),
      rows.map((row) => row[name] === null),
    ];
    spice[`ekacl${letter}`](handle, segno, name, entries.flat(), sizes, nulls, rcptrs);
    between?.();
  }
  spice.ekffld(handle, segno, rcptrs);
  return segno;
}
