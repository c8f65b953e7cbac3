// Kernels that the tests and the benchmark write for themselves. The figures are invented.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { spkcls, spkopn, spkw09 } from 'node-cspice/native';
import { programPath } from './plain-c.js';

export const textKernel = (...lines) =>
  ['KPL/PCK', 'A comment.', '\\begindata', ...lines, '\\begintext', ''].join('\n');

export const CONSTANTS = textKernel(
  'BODY399_RADII = ( 6378.1 6378.1 6356.8 )',
  'BODY399_POLE_RA = ( 0.1 -0.64 0 )',
  'BODY399_POLE_DEC = ( 89.9 -0.56 0 )',
  'BODY399_PM = ( 190.1 360.9856 0 )',
  'BODY499_RADII = ( 3396.19 3396.19 3376.2 )',
  'BODY499_POLE_RA = ( 317.7 -0.11 0 )',
  'BODY499_POLE_DEC = ( 52.9 -0.06 0 )',
  'BODY499_PM = ( 176.6 350.892 0 )',
  'BODY401_RADII = ( 13 11.4 9.1 )',
);

const fixedTo = (name, id, parent) => [
  `FRAME_${name} = ${id}`,
  ...Object.entries({ NAME: `'${name}'`, CLASS: 4, CLASS_ID: id, CENTER: 399 }).map(
    ([key, value]) => `FRAME_${id}_${key} = ${value}`,
  ),
  ...Object.entries({
    RELATIVE: `'${parent}'`,
    SPEC: "'MATRIX'",
    MATRIX: '( 1 0 0 0 1 0 0 0 1 )',
  }).map(([key, value]) => `TKFRAME_${id}_${key} = ${value}`),
];

/** A and B, each defined on the other. Plain CSPICE follows them for ever. */
export const CIRCLE_OF_FRAMES = textKernel(
  ...fixedTo('A', 1400001, 'B'),
  ...fixedTo('B', 1400002, 'A'),
);

const CLOCK = textKernel(
  'SCLK_KERNEL_ID = ( @2020-01-01 )',
  'SCLK_DATA_TYPE_77 = ( 1 )',
  'SCLK01_TIME_SYSTEM_77 = ( 2 )',
  'SCLK01_N_FIELDS_77 = ( 2 )',
  'SCLK01_MODULI_77 = ( 4294967296 256 )',
  'SCLK01_OFFSETS_77 = ( 0 0 )',
  'SCLK01_OUTPUT_DELIM_77 = ( 1 )',
  'SCLK_PARTITION_START_77 = ( 0 )',
  'SCLK_PARTITION_END_77 = ( 1.0995116277750D+12 )',
  'SCLK01_COEFFICIENTS_77 = ( 0 -1000.25 1.0000003 )',
);

/** The state on an inclined circle, with a period of `radius` seconds times 0.2. */
export function circleState(radius, et) {
  const rate = (2 * Math.PI) / (0.2 * radius);
  const [cos, sin] = [Math.cos(0.7 + rate * et), Math.sin(0.7 + rate * et)];
  const speed = radius * rate;
  return [
    radius * cos,
    0.8 * radius * sin,
    0.6 * radius * sin,
    -speed * sin,
    0.8 * speed * cos,
    0.6 * speed * cos,
  ];
}

const PLANETS = [
  { body: 10, center: 0, radius: 2e6 },
  { body: 399, center: 10, radius: 1.5e8 },
  { body: 499, center: 10, radius: 2.3e8 },
];

/** The arguments of spkw09, after the handle, for one circular orbit. */
export function segmentArguments({
  body,
  center = 0,
  radius = 1e8,
  first = -1e5,
  last = 1e6,
  count = 111,
}) {
  const epochs = Array.from(
    { length: count },
    (_, i) => first + ((last - first) * i) / (count - 1),
  );
  const states = epochs.map((et) => circleState(radius, et));
  return [
    body,
    center,
    'J2000',
    first,
    last,
    `body ${body}`,
    Math.min(7, count - 1),
    states,
    epochs,
  ];
}

export function writeSpk(file, segments = PLANETS) {
  const handle = spkopn(file, 'test', 0);
  for (const segment of segments) spkw09(handle, ...segmentArguments(segment));
  spkcls(handle);
  return file;
}

export function writeFile(folder, name, contents) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, contents);
  return file;
}

/** An ephemeris, body constants and a spacecraft clock. */
export function writeKernels(folder) {
  return [
    writeSpk(path.join(folder, 'planets.bsp')),
    writeFile(folder, 'constants.tpc', CONSTANTS),
    writeFile(folder, 'clock.tsc', CLOCK),
  ];
}

/** An SPK, a CK, a PCK and an EK from CSPICE's own writers, with so many records a segment. */
export function everySegmentType(folder, records) {
  const cwd = fs.mkdtempSync(path.join(folder, 'types-'));
  execFileSync(programPath('every_segment_type'), [String(records)], { cwd });
  return ['all.bsp', 'all.bc', 'all.bpc', 'all.bes'].map((name) => path.join(cwd, name));
}

/** Where a body's summary is in the first list of an SPK, and the address of its last word. */
export function summaryOf(bytes, body) {
  let offset = 1048;
  while (bytes.readInt32LE(offset + 16) !== body) offset += 40;
  return { offset, last: bytes.readInt32LE(offset + 36) };
}

/**
 * The bytes of an SPK with one segment, and then `count` - 1 more summaries of the same data, each
 * for another second from 1000 on. So a lookup before that must pass them all.
 */
export function writeManySegments(file, count) {
  const original = fs.readFileSync(file);
  const lists = Math.ceil((count - 1) / 25);
  const bytes = Buffer.concat([original, Buffer.alloc(2048 * lists)]);
  let previous = 2;
  for (let list = 0, made = 1; list < lists; list++) {
    const at = original.length + 2048 * list;
    const record = at / 1024 + 1;
    const here = Math.min(25, count - made);
    bytes.writeDoubleLE(record, 1024 * (previous - 1));
    bytes.writeDoubleLE(previous, at + 8);
    bytes.writeDoubleLE(here, at + 16);
    for (let offset = at + 24; offset < at + 24 + 40 * here; offset += 40, made++) {
      original.copy(bytes, offset, 1048, 1088);
      bytes.writeDoubleLE(1000 + made, offset);
      bytes.writeDoubleLE(1001 + made, offset + 8);
    }
    previous = record;
  }
  bytes.writeInt32LE(previous, 80);
  return bytes;
}
