// Horizons' JSON replies, and the formats that are refused by name. The figures are invented.
import { readTrajectory } from 'node-cspice/trajectories';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/helpers.js';
import { writeFile } from '../support/kernels.js';
import { horizons, STATES } from './formats.js';

const folder = temporaryFolder();
const EARTH = { center: 'EARTH', frame: 'J2000' };
const read = async (contents, options) =>
  (await readTrajectory(writeFile(folder, 'input', contents), options)).segments;

describe("Horizons' JSON reply", () => {
  const signature = { source: 'NASA/JPL Horizons API', version: '1.2' };
  const reply = (fields) => JSON.stringify({ signature, ...fields });
  const result = horizons('labels');

  test.each([
    ['on one line', reply({ result })],
    ['indented, with its result first', JSON.stringify({ result, signature }, null, 2)],
    ['longer than any line may be', reply({ result: result + 'Notes\n'.repeat(400_000) })],
    ['in UTF-16', Buffer.from(`\ufeff${reply({ result })}\r\n`, 'utf16le')],
  ])('is read %s', async (_, contents) => {
    const [{ states, epochs, center }] = await read(contents);
    // 1 June 2020, 13:00 TDB.
    expect([[...states], epochs[0], center]).toEqual([STATES.flat(), 644_288_400, 'EARTH']);
  });

  test.each([
    [reply({ error: 'Bad dates:\n start > stop', result: '' }), /says: "Bad dates: start > stop"/],
    [reply({ result: '*****\n Several bodies match.\n' }), /says: "Several bodies match."/],
    [`API VERSION: 1.2\nAPI SOURCE: ${signature.source}\n\nNo such body`, /says: "No such body"/],
    [reply({ spk: 'REFGLw==', result: '' }), /holds an SPK/],
    [reply({ result }).slice(0, -200), /cut off/],
    [`${reply({ result })}\n${reply({ result })}`, /joined to another/],
    [reply({ result: result.replace('7.0015', '7.OO15') }), /^the result in .*input, line 17, /],
  ])('that has no good table says why (case %#)', (contents, message) =>
    expect(read(contents)).rejects.toThrow(message),
  );

  test.each([1, 3])('is not confused with %i lines of JSON that begin alike', async (count) => {
    const lines = STATES.slice(0, count).map(([x, y, z, vx, vy, vz], et) =>
      JSON.stringify({ error: '', et, x, y, z, vx, vy, vz }),
    );
    const [{ states }] = await read(lines.join('\n'), EARTH);
    expect([...states]).toEqual(STATES.slice(0, count).flat());
  });
});

const xml = (body) => `<?xml version="1.0" encoding="UTF-8"?>\n${body}\n`;
const TLE = [
  '1 99999U 20001A   20153.50000000  .00000100  00000-0  10000-4 0  9990',
  '2 99999  51.6000 100.0000 0002000  90.0000 270.0000 15.50000000100000',
].join('\n');
const SP3 = [
  '#dP2020  6  1  0  0  0.00000000      96 ORBIT IGS14 FIT  XYZ',
  '## 2108  86400.00000000   900.00000000 59001 0.0000000000000',
  '*  2020  6  1  0  0  0.00000000',
  'PG01  10000.000000 -20000.000000  13000.000000     12.000000',
].join('\n');

test.each([
  ['an SP3 file', SP3],
  ['an SP3 file', SP3.replace('#dP', '#cV').replaceAll('\n', '\r\n')],
  ['CCSDS AEM', 'CCSDS_AEM_VERS = 1.0\nMETA_START'],
  ['CCSDS OCM', 'CCSDS_OCM_VERS = 3.0\nMETA_START'],
  ['CCSDS AEM', xml('<aem\n id="CCSDS_AEM_VERS" version="1.0">')],
  ['CCSDS OCM', '<ocm id="CCSDS_OCM_VERS" version="3.0">'],
  ['CCSDS OMM', xml('<ndm>\n<omm id="CCSDS_OMM_VERS">')],
  ['CCSDS OEM', xml('<ndm:oem id="CCSDS_OEM_VERS">')],
  ['CCSDS OEM', `<oem>${'<stateVector/>'.repeat(10_000)}</oem>`],
  ['CCSDS OMM', 'OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY\nA,2020-06-01T00:00:00,15.5,.001'],
  ['CCSDS OMM', JSON.stringify([{ OBJECT_NAME: 'A', MEAN_MOTION: 15.5 }], null, 2)],
  ['STK ephemeris', 'stk.v.11.0\n\nBEGIN Ephemeris\nEphemerisTimePosVel\n0 1 2 3 4 5 6'],
  ['STK attitude', 'stk.v.11.0\nBEGIN Attitude'],
  ['TLE', TLE],
  ['TLE', `PROBE\n${TLE}`],
  ['CPF', 'H1 CPF  2  XYZ 2020  6  1 12 153 1 probe'],
  ['RINEX', `${'     3.04           N: GNSS NAV DATA'.padEnd(60)}RINEX VERSION / TYPE`],
  ['SINEX', '%=SNX 2.02 XYZ'],
  ['YUMA', '******** Week 60 almanac for PRN-01 ********'],
  ['Modified ITC', 'created:2020-06-01 00:00:00 UTC\nephemeris_start:2020-06-01 00:00:00 UTC'],
  ['Earth Explorer', xml('<Earth_Explorer_File>')],
  ['CZML', '[\n  {"id": "document", "version": "1.0"}\n]'],
  ['GeoJSON', '{"type": "FeatureCollection", "features": []}'],
  ['GPX', xml('<gpx version="1.1">')],
  ['KML', xml('<kml>')],
  ['NMEA', '$GPGGA,120000,3525.554,N,11653.370,W,1,08,0.9,1002.0,M,,,,'],
  ['a web page', '<!DOCTYPE html>\n<html lang="en">'],
  ['is XML', xml('<orbit/>')],
  ['a SPICE kernel', 'KPL/FK\n\\begindata'],
  ['a binary SPICE kernel', 'DAF/SPK \0\0'],
])('%s is refused by name (case %#)', (name, contents) =>
  expect(read(contents, EARTH)).rejects.toThrow(name),
);

test('a table under a TLE, or with its names in angle brackets, is still read', async () => {
  for (const header of [`${TLE}\net,x,y,z,vx,vy,vz`, '<et>,<x>,<y>,<z>,<vx>,<vy>,<vz>'])
    expect([...(await read(`${header}\n0,${STATES[0]}`, EARTH))[0].states]).toEqual(STATES[0]);
});
