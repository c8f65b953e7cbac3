import { COLUMNS, DECLARED, event, fillRecord, writeByColumns } from '../../support/events.js';
import { holds, refuses, same, shared } from '../proof.js';

const ROWS = [0, 1, 2, 3, 4].map(event);
const ATTRIBUTES = [
  { cclass: 3, dtype: 0, strlen: -1, size: 1, indexd: true, nullok: false },
  { cclass: 6, dtype: 0, strlen: 8, size: -1, indexd: false, nullok: true },
];

function expectRecords(s, handle, segno, rows) {
  rows.forEach((row, recno) => {
    for (const [name, [letter]] of Object.entries(COLUMNS)) {
      const entry = row[name];
      same(s[`ekrce${letter}`](handle, segno, recno, name), {
        [`${letter}vals`]: entry === null ? [] : [entry].flat(),
        isnull: entry === null,
      });
    }
  });
}

function records(s, newFile) {
  const file = newFile();
  const handle = s.ekopn(file, 'test', 0);
  same(s.ekbseg(handle, 'EVENTS', ...DECLARED), 0);
  for (const i of [0, 9, 2]) fillRecord(s, handle, 0, s.ekappr(handle, 0), event(i));
  refuses('WRONGDATATYPE', () => s.ekaced(handle, 0, 0, 'ORBIT', [1], false));
  s.ekcls(handle);

  const again = s.ekopw(file);
  s.ekdelr(again, 0, 1);
  s.ekinsr(again, 0, 1);
  fillRecord(s, again, 0, 1, event(1));
  fillRecord(s, again, 0, 0, event(3), 'ekuce');
  refuses('INVALIDINDEX', () => s.ekinsr(again, 0, 9));
  s.ekcls(again);

  const reader = s.ekopr(file);
  expectRecords(s, reader, 0, [3, 1, 2].map(event));
  same(s.eknseg(reader), 1);
  const { cdescrs, ...summary } = s.ekssum(reader, 0);
  same(
    [summary, cdescrs.slice(0, 2)],
    [{ tabnam: 'EVENTS', nrows: 3, ncols: 6, cnames: DECLARED[0] }, ATTRIBUTES],
  );
  s.ekcls(reader);
}

function scratch(s) {
  const handle = s.ekops();
  expectRecords(s, handle, writeByColumns(s, handle, 'EVENTS', ROWS), ROWS);
  s.ekcls(handle);
}

function queries(s, newFile) {
  const file = newFile();
  const handle = s.ekopn(file, 'test', 0);
  same(
    [writeByColumns(s, handle, 'EVENTS', ROWS), writeByColumns(s, handle, 'MORE', [event(7)])],
    [0, 1],
  );
  s.ekcls(handle);
  s.furnsh(file);
  same([s.ekntab(), s.ektnam(1), s.ekccnt('MORE')], [2, 'MORE', 6]);
  same(s.ekcii('EVENTS', 1), { column: 'TAGS', attdsc: ATTRIBUTES[1] });

  const query = 'SELECT TAGS, e.AT, CODES, ORBIT FROM EVENTS e WHERE NAME > "event 0" ORDER BY AT';
  same(s.ekpsel(query), {
    ...{
      xbegs: [7, 13, 19, 26],
      xends: [10, 16, 23, 30],
      xtypes: [0, 3, 2, 2],
      xclass: [0, 0, 0, 0],
    },
    ...{
      tabs: Array(4).fill('EVENTS'),
      cols: ['TAGS', 'AT', 'CODES', 'ORBIT'],
      error: false,
      errmsg: '',
    },
  });
  const { error, errmsg } = s.ekfind('SELECT NOTHING FROM EVENTS');
  holds(error && errmsg.includes('NOTHING'));
  same(s.ekfind(query), { nmrows: 4, error: false, errmsg: '' });
  // The rows are the events 4, 3, 2 and 1.
  same(
    [s.ekgc(0, 2, 1), s.ekgc(0, 0, 0)],
    [
      { cdata: 'tag 2', null: false },
      { cdata: '', null: true },
    ],
  );
  same(s.ekgd(1, 1, 0), { ddata: 970.5, null: false });
  same(
    [s.eknelt(2, 1), s.ekgi(2, 1, 3), s.ekgi(3, 2, 0)],
    [4, { idata: 6, null: false }, { idata: 0, null: true }],
  );
  same(s.ekgi(2, 1, 4), undefined);
  refuses('INVALIDINDEX', () => s.ekgd(1, 4, 0));
  refuses('INVALIDTYPE', () => s.ekgd(0, 0, 0));
}

export default {
  ...shared(
    `ekopn ekopw ekopr ekcls eknseg ekssum ekbseg ekappr ekinsr ekdelr
     ekacec ekaced ekacei ekucec ekuced ekucei ekrcec ekrced ekrcei`,
    records,
  ),
  ...shared('ekops', scratch),
  ...shared(
    'ekifld ekaclc ekacld ekacli ekffld ekntab ektnam ekccnt ekcii ekpsel ekfind eknelt ekgc ekgd ekgi',
    queries,
  ),
};
