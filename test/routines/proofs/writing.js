// Each writer's segment is read back through furnsh and an ordinary lookup.
import { circleState } from '../../support/kernels.js';
import { near, product, refuses, same, shared, transposed, turning } from '../proof.js';

const ET = 1234.5;
const GM = 398600.4;
const RADIUS = 7e8;
const EPOCHS = [0, 700, 1500, 2100, 3000, 4200, 5000, 6000];
const EVEN = EPOCHS.map((_, i) => 1000 * i);
const onCircle = (et) => circleState(RADIUS, et);
const start = (id) => [id, 399, 'J2000', 0, 4000, `body ${id}`];

// Two records of 2,000 s. ET is in the first, where the series' argument is X.
const X = (ET - 1000) / 1000;
const SERIES = [
  [7, 5, 3],
  [-2, 11, 0.5],
  [4, -6, 1.5],
];
const value = ([a, b, c]) => a + b * X + c * (2 * X * X - 1);
const rate = ([, b, c]) => (b + 4 * c * X) / 1000;
const RATES = SERIES.map((each) => each.map((term) => term / 64));
const twice = (record) => [record, record.map((each) => each.toReversed())];

/** A circular orbit in the x-y plane, from the x-axis. */
function circular(a, et) {
  const speed = Math.sqrt(GM / a);
  const [cos, sin] = [Math.cos((speed * et) / a), Math.sin((speed * et) / a)];
  return [a * cos, a * sin, 0, -speed * sin, speed * cos, 0];
}

const writer = (name, args, expected, tolerance, failure) =>
  shared(name, (s, newFile) => {
    const file = newFile();
    const handle = s.spkopn(file, 'test', 0);
    s[name](handle, ...args);
    if (failure) refuses(failure[0], () => s[name](handle, ...args.with(failure[1], failure[2])));
    s.spkcls(handle);
    s.furnsh(file);
    near(s.spkgeo(-5, ET, 'J2000', 399).state, expected, tolerance);
    same(s.spkcov(file, -5), [0, 4000]);
  });

const SEGMENT = start(-5);
const hermitePacket = (et) => {
  const state = onCircle(et);
  const turn = (2 * Math.PI) / (0.2 * RADIUS);
  return [...state, ...state.slice(3), ...state.slice(0, 3).map((each) => -each * turn ** 2)];
};

function appending(s, newFile) {
  const file = newFile();
  const write = (handle, id) => s.spkw09(handle, ...start(id), 3, EPOCHS.map(onCircle), EPOCHS);
  const handle = s.spkopn(file, 'test', 100);
  refuses('NOSEGMENTSFOUND', () => s.spkcls(handle));
  write(handle, -5);
  s.spkcls(handle);
  const again = s.spkopa(file);
  write(again, -6);
  s.spkcls(again);
  s.furnsh(file);
  for (const id of [-5, -6]) near(s.spkgeo(id, ET, 'J2000', 399).state, onCircle(ET));
}

function type14(s, newFile) {
  const file = newFile();
  const handle = s.spkopn(file, 'test', 0);
  s.spk14b(handle, 'uneven', -5, 399, 'J2000', 0, 2500, 2);
  s.spk14a(handle, [[1000, 1000, ...SERIES, ...RATES]], [0]);
  s.spk14a(handle, [2250, 250, ...Array(18).fill(1)], [2000]);
  s.spk14e(handle);
  s.spkcls(handle);
  s.furnsh(file);
  near(s.spkgeo(-5, ET, 'J2000', 399).state, [...SERIES, ...RATES].map(value));
  near(s.spkgeo(-5, 2500, 'J2000', 399).state, Array(6).fill(3));
}

function type10(s, newFile) {
  const file = newFile();
  const constants = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1];
  const elements = [0, 0, 1e-4, 0.9, 1, 2e-3, 2, 3, 0.068, 1000];
  const handle = s.spkopn(file, 'test', 0);
  s.spkw10(handle, ...SEGMENT, constants, [elements], [1000]);
  s.spkcls(handle);
  s.furnsh(file);
  // Near J2000, only nutation parts TEME from it.
  near(s.spkgeo(-5, ET, 'J2000', 399).state, s.evsgp4(ET, constants, elements), 1e-4);
}

function subset(s, newFile) {
  const file = newFile();
  const { handle, descr } = s.spksfs(499, ET);
  const part = s.spkopn(file, 'test', 0);
  refuses('SPKNOTASUBSET', () => s.spksub(handle, descr, 'part', 0, 1e9, part));
  s.spksub(handle, descr, 'part', 1000, 3e4, part);
  s.spkcls(part);
  same(s.spkcov(file, 499), [1000, 3e4]);
  s.furnsh(file);
  near(s.spkgeo(499, ET, 'J2000', 10).state, circleState(2.3e8, ET));
}

function orientation(s, newFile) {
  const file = newFile();
  const handle = s.pckopn(file, 'test', 0);
  refuses('NOSEGMENTSFOUND', () => s.pckcls(handle));
  s.pckw02(handle, 499, 'J2000', 0, 4000, 'angles', 2000, 2, twice(RATES), 0);
  s.pckcls(handle);
  s.furnsh(file);
  const axes = [
    [0, 0, 1],
    [1, 0, 0],
    [0, 0, 1],
  ];
  const turns = RATES.map((series, i) => turning(axes[i], value(series)));
  near(s.pxform('J2000', 'IAU_MARS', ET), transposed(turns.reduce(product)));
}

export default {
  ...shared('spkopn spkopa spkcls', appending),
  ...writer(
    'spkw02',
    [...SEGMENT, 2000, 2, twice(SERIES), 0],
    [...SERIES.map(value), ...SERIES.map(rate)],
    1e-13,
    ['COVERAGEGAP', 4, 5000],
  ),
  ...writer(
    'spkw03',
    [...SEGMENT, 2000, 2, twice([...SERIES, ...RATES]), 0],
    [...SERIES, ...RATES].map(value),
  ),
  ...writer(
    'spkw05',
    [...SEGMENT, GM, EPOCHS.map((et) => circular(7000, et)), EPOCHS],
    circular(7000, ET),
    1e-13,
    ['NONPOSITIVEMASS', 6, 0],
  ),
  ...writer('spkw08', [...SEGMENT, 3, EVEN.map(onCircle), 0, 1000], onCircle(ET), 1e-13, [
    'INVALIDDEGREE',
    6,
    28,
  ]),
  ...writer('spkw09', [...SEGMENT, 3, EPOCHS.map(onCircle), EPOCHS], onCircle(ET), 1e-13, [
    'TIMESOUTOFORDER',
    8,
    EPOCHS.with(1, 0),
  ]),
  ...shared('spkw10', type10),
  ...writer('spkw12', [...SEGMENT, 3, EVEN.map(onCircle), 0, 1000], onCircle(ET), 1e-13, [
    'INVALIDDEGREE',
    6,
    4,
  ]),
  ...writer('spkw13', [...SEGMENT, 3, EPOCHS.map(onCircle), EPOCHS], onCircle(ET), 1e-13, [
    'TOOFEWSTATES',
    6,
    27,
  ]),
  ...shared('spk14b spk14a spk14e', type14),
  ...writer(
    'spkw15',
    [...SEGMENT, 100, [0, 0, 2], [3, 0, 0], 7000, 0, 3, [0, 0.6, 0.8], GM, 1e-3, 6378],
    circular(7000, ET - 100),
    1e-13,
    ['BADINITSTATE', 8, [1, 0, 1]],
  ),
  ...writer(
    'spkw17',
    [
      ...SEGMENT,
      100,
      [7000, 0, 0, 0, 0, 0, 0, Math.sqrt(GM / 7000 ** 3), 0],
      -Math.PI / 2,
      Math.PI / 2,
    ],
    circular(7000, ET - 100),
  ),
  ...writer('spkw18', [0, ...SEGMENT, 3, EPOCHS.map(hermitePacket), EPOCHS], onCircle(ET), 1e-13, [
    'INVALIDDEGREE',
    7,
    5,
  ]),
  // The rate is b + cX, in units of 2 km a 500 s, and the value at the midpoint comes last.
  ...writer(
    'spkw20',
    [...SEGMENT, 2000 / 86400, 1, twice(SERIES), 2, 500, 2451545, 0],
    [
      ...SERIES.map(([b, c, middle]) => 2 * middle + 4 * (b * X + (c * X * X) / 2)),
      ...SERIES.map(([b, c]) => (b + c * X) / 250),
    ],
  ),
  ...shared('spksub', subset),
  ...shared('pckopn pckw02 pckcls', orientation),
};
