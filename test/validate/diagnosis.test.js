import * as pure from 'node-cspice/pure';
import { validate } from 'node-cspice/validate';
import { expect, test } from 'vitest';

const { drdgeo, dgeodr, dlatdr, drdlat, georec, recgeo, reclat, recpgr, recsph, latrec } = pure;
const DEGREE = Math.PI / 180;
const transpose = (m) => m.map((_, i) => m.map((row) => row[i]));
const each =
  (routine, change) =>
  (...args) =>
    routine(...args)
      .flat()
      .map(change);
const single = Math.fround;

test.each([
  ['transposed', 'drdgeo', (...args) => transpose(drdgeo(...args))],
  ['transposed', 'dlatdr', (...args) => transpose(dlatdr(...args))],
  ['transposed', 'drdcyl', (...args) => transpose(pure.drdcyl(...args))],
  [
    'order',
    'dgeodr',
    (...args) => [1, 0, 2].map((i) => dgeodr(...args)[i]),
    /rows are in another order: lat, lon, alt/,
  ],
  [
    'order',
    'drdlat',
    (...args) => drdlat(...args).map(([r, lon, lat]) => [lon, lat, r]),
    /columns are in another order: lon, lat, radius/,
  ],
  ['order', 'recgeo', (...args) => [1, 0, 2].map((i) => recgeo(...args)[i]), /lat, lon, alt/],
  [
    'order',
    'georec',
    (lat, lon, ...rest) => georec(lon, lat, ...rest),
    /arguments in another order: lat, lon, alt/,
  ],
  ['degrees', 'recgeo', each(recgeo, (value, k) => (k < 2 ? value / DEGREE : value)), /lon, lat/],
  ['degrees', 'georec', (lon, lat, ...rest) => georec(lon * DEGREE, lat * DEGREE, ...rest)],
  ['degrees', 'drdgeo', (lon, lat, ...rest) => drdgeo(lon * DEGREE, lat * DEGREE, ...rest)],
  ['degrees', 'drdgeo', each(drdgeo, (value, k) => (k % 3 < 2 ? value * DEGREE : value))],
  ['metres', 'georec', each(georec, (value) => 1000 * value)],
  ['metres', 'recgeo', each(recgeo, (value, k) => (k === 2 ? 1000 * value : value)), /: alt\./],
  ['metres', 'georec', (lon, lat, alt, re, f) => georec(lon, lat, alt / 1000, re, f)],
  ['metres', 'drdgeo', (lon, lat, alt, re, f) => drdgeo(lon, lat, alt, 1000 * re, f)],
  ['sign', 'drdgeo', each(drdgeo, (value, k) => (k === 4 ? -value : value)), /sign: dy\/dlat\./],
  ['sign', 'latrec', each(latrec, (value, k) => (k === 0 ? -value : value)), /sign: x\./],
  ...[
    ['recgeo', 0, /sign of lon/],
    ['recgeo', 1, /sign of lat/],
    ['recgeo', 2, /sign of alt/],
    ['reclat', 1, /sign of lon/],
    ['latrec', 2, /sign of z/],
  ].map(([name, place, explanation]) => [
    'absolute-value',
    name,
    each(pure[name], (value, k) => (k === place ? Math.abs(value) : value)),
    explanation,
  ]),
  [
    'absolute-value',
    'reccyl',
    ([x, y, z]) => pure.reccyl([x, y, z]).with(1, Math.abs(Math.atan2(y, x))),
    /sign of lon/,
  ],
  ['absolute-value', 'georec', (lon, ...rest) => georec(Math.abs(lon), ...rest), /sign of y/],
  [
    'absolute-value',
    'drdgeo',
    (lon, lat, ...rest) => drdgeo(lon, Math.abs(lat), ...rest),
    /argument lat/,
  ],
  [
    'sign',
    'recgeo',
    (point, ...rest) =>
      each(recgeo, (value, k) => (k === 0 && point[2] < 0 ? -value : value))(point, ...rest),
    /flipped sign in some cases only: lon\./,
  ],
  ['west-longitude', 'reclat', each(reclat, (value, k) => (k === 1 ? -value : value))],
  ['west-longitude', 'recpgr', (_, ...rest) => recpgr('EARTH', ...rest)],
  ['west-longitude', 'dgeodr', each(dgeodr, (value, k) => (k < 3 ? -value : value))],
  ['west-longitude', 'georec', (lon, ...rest) => georec(-lon, ...rest)],
  ['west-longitude', 'drdpgr', (_, ...rest) => drdgeo(...rest)],
  [
    'geocentric-latitude',
    'recgeo',
    (point, re, f) => recgeo(point, re, f).with(1, reclat(point)[2]),
  ],
  [
    'geocentric-latitude',
    'recgeo',
    (point, re, f) =>
      each(recgeo, (value, k) => (k === 1 ? Math.atan((1 - f) ** 2 * Math.tan(value)) : value))(
        point,
        re,
        f,
      ),
  ],
  [
    'geocentric-latitude',
    'georec',
    (lon, lat, alt, re, f) => georec(lon, Math.atan(Math.tan(lat) / (1 - f) ** 2), alt, re, f),
  ],
  [
    'geocentric-latitude',
    'dgeodr',
    (x, y, z, re, f) => dgeodr(x, y, z, re, f).with(1, dlatdr(x, y, z)[2]),
  ],
  ['flattening-ignored', 'drdgeo', (lon, lat, alt, re) => drdgeo(lon, lat, alt, re, 0)],
  ['flattening-ignored', 'recgeo', (point, re) => recgeo(point, re, 0)],
  ['single-precision', 'drdgeo', each(drdgeo, (value) => single(value))],
  ['single-precision', 'recsph', each(recsph, (value) => single(value))],
  ['single-precision', 'georec', (...args) => georec(...args.map((value) => single(value)))],
  [
    'few-digits',
    'drdgeo',
    each(drdgeo, (value) => Number(value.toPrecision(8))),
    /8 significant digits/,
  ],
  ['few-digits', 'recgeo', each(recgeo, (value) => Number(value.toFixed(6))), /6 decimal places/],
])('%s is named for %s (case %#)', async (mistake, routine, candidate, explanation = /./) => {
  const { passed, diagnosis } = await validate(routine, candidate, { count: 40 });
  expect(passed).toBe(false);
  expect([...new Set(diagnosis.map((finding) => finding.mistake))]).toEqual([mistake]);
  expect(diagnosis[0].explanation).toMatch(explanation);
});

test('a lost sign is named beside degrees, which make every case fail', async () => {
  const candidate = each(
    recgeo,
    (value, k) => [Math.abs(value) / DEGREE, value / DEGREE, value][k],
  );
  const { diagnosis } = await validate('recgeo', candidate, { count: 40 });
  expect(diagnosis.map(({ mistake }) => mistake)).toEqual(['absolute-value', 'degrees']);
});

test('several mistakes at once are all named', async () => {
  const asInGis = (...args) => {
    const [lon, lat, alt] = recgeo(...args);
    return [lat / DEGREE, lon / DEGREE, 1000 * alt];
  };
  const { diagnosis } = await validate('recgeo', asInGis, { count: 40 });
  expect(diagnosis.map(({ mistake }) => mistake)).toEqual(['order', 'degrees', 'metres']);
});

test.each([
  ['a slightly wrong flattening', (point, re, f) => recgeo(point, re, f * 1.00002)],
  ['a constant', () => [1, 2, 3]],
  ['a wrong factor', each(recgeo, (value, k) => (k === 2 ? 1.01 * value : value))],
  ['a factor of the size of a float32 rounding', each(recgeo, (value) => value * (1 + 5e-8))],
])('no mistake is named for %s', async (_, candidate) => {
  expect(await validate('recgeo', candidate, { count: 40 })).toMatchObject({
    passed: false,
    diagnosis: [],
  });
});

test.each([
  [
    ['order', 'degrees'],
    'georec',
    (lat, lon, ...rest) => georec(lon * DEGREE, lat * DEGREE, ...rest),
  ],
  [
    ['degrees', 'flattening-ignored'],
    'georec',
    (lon, lat, alt, re) => georec(lon * DEGREE, lat * DEGREE, alt, re, 0),
  ],
  [['order'], 'latrec', (lon, lat, radius) => latrec(radius, lon, lat)],
])('%j in the arguments of %s are named', async (mistakes, routine, candidate) => {
  expect(
    (await validate(routine, candidate, { count: 40 })).diagnosis.map(({ mistake }) => mistake),
  ).toEqual(mistakes);
});

const { sin, cos, atan, atan2, hypot, sqrt } = Math;

/** drdgeo from the textbook, with what `slip` changes. */
const jacobianWith = (slip) => (lon, lat, alt, re, f) => {
  const e2 = slip.e2?.(f) ?? f * (2 - f);
  const n = re / sqrt(1 - e2 * sin(lat) ** 2);
  const m = slip.m?.(n) ?? (n ** 3 * (1 - e2)) / re ** 2;
  const [east, north] = [n, m].map((radius) => radius + (slip.alt ?? alt));
  return [
    [-east * cos(lat) * sin(lon), -north * sin(lat) * cos(lon), cos(lat) * cos(lon)],
    [east * cos(lat) * cos(lon), -north * sin(lat) * sin(lon), cos(lat) * sin(lon)],
    [0, north * cos(lat), sin(lat)],
  ];
};

function oneBowringStep([x, y, z], re, f) {
  const [p, e2] = [hypot(x, y), f * (2 - f)];
  const u = atan2(z, p * (1 - f));
  const lat = atan2(z + ((e2 * re) / (1 - f)) * sin(u) ** 3, p - e2 * re * cos(u) ** 3);
  return [atan2(y, x), lat, p * cos(lat) + z * sin(lat) - re * sqrt(1 - e2 * sin(lat) ** 2)];
}

const withLongitude = (of) => (point, re, f) => recgeo(point, re, f).with(0, of(...point));

test.each([
  [
    'N for M',
    'drdgeo',
    jacobianWith({ m: (n) => n }),
    /^Only the dlat column is wrong .*only when f ≠ 0\..*shrinks with altitude/,
  ],
  [
    'f for e²',
    'drdgeo',
    jacobianWith({ e2: (f) => f }),
    /^Only the dlon and dlat columns .*only when f ≠ 0\./,
  ],
  [
    'no altitude',
    'drdgeo',
    jacobianWith({ alt: 0 }),
    /^Only the dlon and dlat columns .*grows with altitude/,
  ],
  [
    'atan(y/x)',
    'recgeo',
    withLongitude((x, y) => atan(y / x)),
    /^Only lon is wrong, and only when x < 0\. lon is off by π/,
  ],
  [
    'swapped atan2',
    'recgeo',
    withLongitude(atan2),
    /^Only lon is wrong\. .*arguments of atan2 were swapped/,
  ],
  [
    'one Bowring step',
    'recgeo',
    oneBowringStep,
    /^Only lat.* wrong, and only when f ≠ 0\. .*grows with depth/,
  ],
  [
    'WGS 84 built in',
    'recgeo',
    (point) => recgeo(point, pure.WGS84.re, pure.WGS84.f),
    /^Only lat and alt are wrong, and only when the spheroid is not WGS 84/,
  ],
  [
    'a wrong factor',
    'recgeo',
    each(recgeo, (value, k) => (k === 2 ? 1.01 * value : value)),
    /^Only alt is wrong\. alt is 1.01 times/,
  ],
])('%s has no name, but is located', async (_, routine, candidate, place) => {
  const { diagnosis, where } = await validate(routine, candidate);
  expect([diagnosis, where.join(' ')]).toEqual([[], expect.stringMatching(place)]);
});
