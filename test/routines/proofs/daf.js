import { circleState, segmentArguments } from '../../support/kernels.js';
import { ET, FILES } from '../../support/mission.js';
import { near, refuses, same, shared } from '../proof.js';

const integersOf = (words) => [...new Int32Array(words.buffer, words.byteOffset, 2 * words.length)];
function packed(numbers, integers) {
  const words = new Float64Array(numbers.length + integers.length / 2);
  words.set(numbers);
  new Int32Array(words.buffer).set(integers, 2 * numbers.length);
  return words;
}

/** More segments than one list of summaries holds, each of 2 states. */
function written(s, file) {
  const handle = s.spkopn(file, 'inner name', 0);
  for (let body = 1; body <= 27; body++)
    s.spkw09(handle, ...segmentArguments({ body, center: 399, count: 2 }));
  s.spkcls(handle);
  return file;
}

function walking(s, newFile) {
  const [one, two] = [s.dafopr(written(s, newFile())), s.dafopr(FILES.planets)];
  const names = (step) => (step() ? [s.dafgn(), ...names(step)] : []);
  const all = Array.from({ length: 27 }, (_, i) => `body ${i + 1}`);
  s.dafbfs(one);
  refuses('NOCURRENTARRAY', () => s.dafgs());
  same(names(s.daffna), all);
  s.dafbbs(one);
  same([s.daffpa(), s.daffpa()], [true, true]);
  s.dafbfs(two);
  same([s.daffna(), s.dafgn(), s.dafgh()], [true, 'body 10', two]);
  same(integersOf(s.dafgs()).slice(4), [10, 0, 1, 9, 385, 384 + 7 * 111 + 3]);
  s.dafcs(one);
  same(names(s.daffpa), all.slice(0, -2).reverse());
  same([s.daffna(), s.dafgn()], [true, 'body 1']);
  s.dafcls(one);
  s.dafcls(two);
}

function reading(s, newFile) {
  const handle = s.dafopr(written(s, newFile()));
  // 25 segments of 16 words fill into record 7, and the next list and its names follow that.
  same(s.dafrfr(handle), {
    nd: 2,
    ni: 6,
    ifname: 'inner name',
    fward: 2,
    bward: 8,
    free: 9 * 128 + 33,
  });
  same(s.dafhsf(handle), { nd: 2, ni: 6 });
  same(s.dafgda(handle, 386, 390), circleState(1e8, -1e5).slice(1));
  same([...s.dafgsr(handle, 2, 1, 5)], [8, 0, 25, -1e5, 1e6]);
  same(s.dafgsr(handle, 99, 1, 5), undefined);
  refuses('DAFBEGGTEND', () => s.dafgda(handle, 9, 8));
  s.dafcls(handle);
}

function changing(s, newFile) {
  const file = written(s, newFile());
  const handle = s.dafopw(file);
  const lines = ['First', '', `  ${'long '.repeat(90)}line`];
  same(s.dafec(handle), []);
  s.dafac(handle, ['To be deleted']);
  s.dafdc(handle);
  for (let i = 0; i < 3; i++) s.dafac(handle, lines);
  refuses('ILLEGALCHARACTER', () => s.dafac(handle, ['é']));
  same(s.dafec(handle), [...lines, ...lines, ...lines]);
  s.dafbbs(handle);
  s.daffpa();
  s.dafrs(packed([0, 1e5], [-9, 399, 1, 9, 0, 0]));
  s.dafcls(handle);
  same(s.spkcov(file, -9), [0, 1e5]);
  s.furnsh(file);
  same(s.spkgeo(-9, 5, 'J2000', 399), s.spkgeo(26, 5, 'J2000', 399));
}

function oneSegment(s) {
  const { handle, descr, ident } = s.spksfs(-77, ET);
  same(
    [ident, ...descr.slice(0, 2), ...integersOf(descr).slice(4, 8)],
    ['body -77', -1e5, 1e6, -77, 499, 1, 9],
  );
  same(s.spksfs(-77, 2e6), undefined);
  const { ref, state, center } = s.spkpvn(handle, descr, ET);
  same([ref, center], [1, 499]);
  near(state, circleState(1e5, ET), 1e-12);
}

// As a double, the body and this centre are a NaN.
const WITH_NAN = packed([3, 4], [5, -82, 17, 13, 385, 999]);

export default {
  ...shared('dafopr dafcls dafbfs dafbbs dafcs daffna daffpa dafgh dafgn dafgs', walking),
  ...shared('dafrfr dafhsf dafgda dafgsr', reading),
  ...shared('dafopw dafac dafdc dafec dafrs', changing),
  ...shared('spksfs spkpvn', oneSegment),
  dafps: {
    args: [
      [3, 4],
      [5, -82, 17],
    ],
    check: (sum) => same([sum[0], sum[1], ...integersOf(sum).slice(4)], [3, 4, 5, -82, 17, 0]),
  },
  dafus: {
    args: [WITH_NAN, 2, 5],
    check: (parts) => same(parts, { dc: [3, 4], ic: [5, -82, 17, 13, 385] }),
  },
  spkpds: {
    args: [5, 399, 'ECLIPJ2000', 13, 3, 4],
    also: [[5, -82, 'ECLIPJ2000', 13, 3, 4]],
    fails: { BODYANDCENTERSAME: [5, 5, 'J2000', 13, 3, 4] },
    check: (descr, _, center) =>
      same([descr[0], descr[1], ...integersOf(descr).slice(4)], [3, 4, 5, center, 17, 13, 0, 0]),
  },
  spkuds: {
    args: [packed([3, 4], [5, 399, 17, 13, 385, 999])],
    also: [[WITH_NAN]],
    check: (parts, descr) =>
      same(parts, {
        body: 5,
        center: integersOf(descr)[5],
        frame: 17,
        type: 13,
        first: 3,
        last: 4,
        baddrs: 385,
        eaddrs: 999,
      }),
  },
};
