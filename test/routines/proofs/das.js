import { refuses, same, shared } from '../proof.js';

const NUMBERS = Array.from({ length: 300 }, (_, i) => i / 7);
const INTEGERS = Array.from({ length: 600 }, (_, i) => 1000 - 3 * i);

function lists(s, newFile) {
  const file = newFile();
  const handle = s.dasonw(file, 'TEST', 'inner name', 2);
  s.dasadd(handle, NUMBERS);
  s.dasadi(handle, INTEGERS);
  s.dasadc(handle, 8, 1, 3, ['.abc.', '.def.', '.ghi.']);
  s.dasadd(handle, [-1]);
  s.daswbr(handle);
  s.dasllc(handle);

  const again = s.dasopw(file);
  s.dasudd(again, 2, 3, [0.25, 0.75]);
  s.dasudi(again, 599, 600, [7, 8]);
  s.dasudc(again, 2, 5, 0, 1, ['BC', 'DE']);
  refuses('INVALIDADDRESS', () => s.dasudi(again, 600, 601, [7, 8]));
  s.dasac(again, ['To be deleted']);
  s.dasdc(again);
  s.dasac(again, ['One', '', '  three']);
  s.dascls(again);

  const reader = s.dasopr(file);
  same(s.daslla(reader), { lastc: 8, lastd: 301, lasti: 600 });
  same(s.dasrdd(reader, 2, 301), [0.25, 0.75, ...NUMBERS.slice(3), -1]);
  same(s.dasrdi(reader, 200, 600), [...INTEGERS.slice(199, 598), 7, 8]);
  same(s.dasrdc(reader, 1, 8, 1, 3), [' aBC', ' DEf', ' gh']);
  refuses('DASNOSUCHADDRESS', () => s.dasrdd(reader, 302, 303));
  same(s.dasec(reader), ['One', '', '  three']);
  same(s.dashfn(reader), file);
  const areas = { nresvr: 0, nresvc: 0, ncomr: 1, ncomc: 13 };
  same(s.dasrfr(reader), { idword: 'DAS/TEST', ifname: 'inner name', ...areas });
  // The header, the comments and the directory, then 1, 3 and 3 records.
  same(s.dashfs(reader), {
    ...areas,
    free: 11,
    lastla: [8, 301, 600],
    lastrc: [3, 3, 3],
    lastwd: [10, 11, 12],
  });
  s.dascls(reader);
}

function scratch(s) {
  const handle = s.dasops();
  s.dasadi(handle, INTEGERS);
  same(s.dasrdi(handle, 1, 600), INTEGERS);
  s.dascls(handle);
}

function segments(s, newFile) {
  const file = newFile();
  const handle = s.dlaopn(file, 'DLA', 'inner name', 0);
  for (const count of [2, 5]) {
    s.dlabns(handle);
    s.dasadi(handle, INTEGERS.slice(0, count));
    s.dasadd(handle, NUMBERS.slice(0, 10 * count));
    s.dasadc(handle, count + 1, 0, 5, ['abcdef']);
    s.dlaens(handle);
  }
  s.dascls(handle);
  // Three integers begin the file, and eight each segment.
  const first = {
    bwdptr: -1,
    fwdptr: 14,
    ibase: 11,
    isize: 2,
    dbase: 0,
    dsize: 20,
    cbase: 0,
    csize: 3,
  };
  const last = {
    bwdptr: 4,
    fwdptr: -1,
    ibase: 21,
    isize: 5,
    dbase: 20,
    dsize: 50,
    cbase: 3,
    csize: 6,
  };
  const reader = s.dasopr(file);
  same(
    [s.dlabfs(reader), s.dlafns(reader, first), s.dlafns(reader, last)],
    [first, last, undefined],
  );
  same(
    [s.dlabbs(reader), s.dlafps(reader, last), s.dlafps(reader, first)],
    [last, first, undefined],
  );
  s.dascls(reader);
}

export default {
  ...shared(
    `dasonw dasopw dasopr dascls dasllc daswbr dashfn dasrfr dashfs daslla dasec dasac dasdc
     dasadc dasadd dasadi dasudc dasudd dasudi dasrdc dasrdd dasrdi`,
    lists,
  ),
  ...shared('dasops', scratch),
  ...shared('dlaopn dlabns dlaens dlabfs dlabbs dlafns dlafps', segments),
};
