// Small files in the formats of CCSDS and of JPL Horizons. The figures are invented.

export const STATES = [0, 1, 2].map((i) => [
  7000.5 + i,
  -120.25 + 450 * i,
  30 + 2 * i,
  0.0125,
  7.5,
  0.03125,
]);

export function oemSegment(
  changes = {},
  times = ['00:00', '01:00', '02:00'].map((time) => `2020-06-01T12:${time}`),
) {
  const facts = {
    OBJECT_NAME: 'PROBE 1',
    OBJECT_ID: '2020-001A',
    CENTER_NAME: 'Earth',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
    START_TIME: times[0],
    STOP_TIME: times.at(-1),
    ...changes,
  };
  const metadata = Object.entries(facts)
    .filter(([, value]) => value)
    .map((entry) => entry.join(' = '));
  return [
    'META_START',
    ...metadata,
    'META_STOP',
    '',
    'COMMENT States',
    ...times.map((time, i) => [time, ...STATES[i]].join(' ')),
    '',
  ].join('\n');
}

export const oem = (version, ...segments) =>
  [
    `CCSDS_OEM_VERS = ${version}`,
    'CREATION_DATE = 2020-06-02T00:00:00',
    'ORIGINATOR = Zürich',
    '',
    ...segments,
  ].join('\n');

const STARS = '*'.repeat(70);
const DATES = [
  ['2459002.041666667', 'A.D. 2020-Jun-01 13:00:00.0000'],
  ['2459002.083333333', 'A.D. 2020-Jun-01 14:00:00.0000'],
  ['2459002.125000000', 'A.D. 2020-Jun-01 15:00:00.0000'],
];
const printed = (value) =>
  value
    .toExponential(15)
    .toUpperCase()
    .replace(/^(?!-)/, ' ');

/** `layout` is csv, labels or bare. `factors` take km and km/s to the table's units. */
export function horizons(layout, changes = {}, factors = [1, 1]) {
  const { scale = 'TDB', ...facts } = {
    'Target body name': 'Probe (spacecraft) (-77)   {source: probe_v1}',
    'Center body name': 'Earth (399)   {source: DE441}',
    'Center-site name': 'BODY CENTER',
    'Output units    ': 'KM-S',
    'Output type     ': 'GEOMETRIC cartesian states',
    'Reference frame ': 'ICRF',
    ...changes,
  };
  const labels = ['X', 'Y', 'Z', 'VX', 'VY', 'VZ'];
  const records = DATES.map(([julian, date], i) => {
    const values = STATES[i].map((value, k) => printed(value * factors[k < 3 ? 0 : 1]));
    if (layout === 'csv') return `${[julian, ` ${date}`, ...values]},`;
    const cells = values.map((value, k) =>
      layout === 'labels' ? ` ${labels[k].padEnd(2)}=${value}` : ` ${value}`,
    );
    return [
      `${julian} = ${date} ${scale} `,
      cells.slice(0, 3).join(''),
      cells.slice(3).join(''),
    ].join('\n');
  });
  const titles =
    layout === 'csv'
      ? [`  JD${scale},  Calendar Date (${scale}),  ${labels.join(',  ')},`]
      : [`JD${scale}`, '   X   Y   Z', '   VX  VY  VZ'];
  return [
    STARS,
    ...Object.entries(facts).map((entry) => entry.join(': ')),
    STARS,
    ...titles,
    STARS,
    '$$SOE',
    ...records,
    '$$EOE',
    STARS,
    'Notes',
    '',
  ].join('\n');
}
