// Which rows validate checks, which frames it takes, and what it says that it compared.
import { loadLeapSeconds } from 'node-cspice/native';
import { describe, expect, test } from 'vitest';
import { runCli, temporaryFolder } from '../support/helpers.js';
import { oracle } from '../support/plain-c.js';
import { SPAN, writeSystem } from '../support/system.js';
import { horizons, oem, oemSegment } from '../trajectories/formats.js';

const folder = temporaryFolder();
const [system] = writeSystem(folder);
const cli = (words, input) => runCli(words.split(' '), { input, cwd: folder });
const refusal = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
const MOON = '--kernel system.bsp --target MOON --observer EARTH';
const inC = (calls) =>
  oracle([['furnsh', loadLeapSeconds()], ['furnsh', system], ...calls]).slice(2);

/** Right states at the times `inside`, and made-up ones at those `outside`. */
function table(inside, outside = [], abcorr = 'NONE') {
  const states = inC(inside.map((et) => ['spkezr', 'MOON', et, 'J2000', abcorr, 'EARTH']));
  return [
    'et,x,y,z,vx,vy,vz',
    ...inside.map((et, i) => [et, ...states[i].slice(0, 6)]),
    ...outside.map((et) => [et, 1, 2, 3, 4, 5, 6]),
  ].join('\n');
}
const TIMES = [1000, 500_000, 1_000_000].map((seconds) => SPAN[0] + seconds);

describe('rows outside the coverage', () => {
  test.each([
    ['NONE', [SPAN[0] - 1e-5, SPAN[1] + 1e-5]],
    // The light left the Moon before its data begins.
    ['LT', [SPAN[0] + 0.5, SPAN[1] + 10]],
  ])('are left out by the flags that the error gives, with %s', (abcorr, outside) => {
    const [words, input] = [
      `validate spkezr - ${MOON} --abcorr ${abcorr}`,
      table(TIMES, outside, abcorr),
    ];
    const stopped = cli(words, input);
    expect(stopped).toMatchObject(refusal(/line 5: CSPICE has no answer/));
    const [, start, stop] = /give --start "(\S+)" --stop "(\S+)"\.\n$/.exec(stopped.stderr);
    const chosen = `${words} --start ${start} --stop ${stop}`;
    expect(JSON.parse(cli(`${chosen} --json`, input).stdout)).toMatchObject({
      passed: true,
      cases: 3,
      leftOut: 2,
    });
    for (const format of ['', ' --html'])
      expect(cli(chosen + format, input).stdout).toContain(
        '2 rows outside --start and --stop were left out',
      );

    // Plain C answers at both edges, and rows there are kept.
    const edges = inC([start, stop].map((time) => ['str2et', time])).flat();
    expect(edges).toEqual(SPAN.map((et) => expect.closeTo(et, -0.6)));
    expect(JSON.parse(cli(`${chosen} --json`, table(edges, [], abcorr)).stdout)).toMatchObject({
      cases: 2,
      leftOut: 0,
    });
  });

  test('get no such advice if no time is covered', () => {
    const { status, stderr } = cli(
      `validate spkezr - ${MOON.replace('MOON', 'PLUTO')}`,
      table(TIMES),
    );
    expect([status, stderr]).toEqual([2, expect.not.stringContaining('--start')]);
  });

  test('do not count as missing from a file of vectors', () => {
    const { stdout } = cli('vectors str2et --count 20 --regions ordinary');
    const later = stdout.match(/^ordinary,20/gm).length;
    expect(
      JSON.parse(cli('validate str2et - --start 2000-01-01 --json', stdout).stdout),
    ).toMatchObject({ passed: true, cases: later, leftOut: 20 - later });
  });

  test.each([
    ['--start 2030-01-01', /no row between --start and --stop/],
    ['--start 2006-01-01 --stop 2005-01-01', /--stop to be after the start/],
    ['--start soon', /UNPARSEDTIME/],
  ])('%s is bad use', (flags, message) =>
    expect(cli(`validate spkezr - ${MOON} ${flags}`, table(TIMES))).toMatchObject(refusal(message)),
  );
});

test("the report names its kernels, and a Horizons table's ephemerides", () => {
  const input = horizons('csv', { 'Target body name': 'Moon (301)   {source: <moon>#7}' })
    .replaceAll('2020-Jun-01', '2006-Jan-01')
    .replaceAll('2459002', '2453737');
  const report = (format) => cli(`validate spkezr - --kernel system.bsp${format}`, input).stdout;
  expect(JSON.parse(report(' --json'))).toMatchObject({
    kernels: [expect.stringMatching(/\.tls$/), 'system.bsp'],
    source: { target: '<moon>#7', center: 'DE441' },
  });
  expect(report('')).toContain(
    "Kernels\n  node-cspice's own leap seconds\n  system.bsp\n\nHorizons' ephemeris\n  <moon>#7 for the target\n  DE441 for the centre\n",
  );
  expect(report(' --html')).toMatch(
    /<li>system.bsp<[^]*<li>&[#\w]+;moon&[#\w]+;#7 for the target<.*DE441/,
  );
});

test('the report on coordinates names the kernel of its shape', () => {
  const input = 'lon,lat,alt,x,y,z\n0,0,0,1,2,3';
  const { stdout } = cli('validate georec - --body EARTH --kernel system.tpc --json', input);
  expect(JSON.parse(stdout).kernels).toContain('system.tpc');
});

test.each(['EME2000', 'icrf', 'GCRF'])('the frame %s is J2000', (frame) => {
  for (const words of [
    `spkezr ${MOON} --frame`,
    'pxform --to ECLIPJ2000 --from',
    'sxform --from B1950 --to',
  ]) {
    const [ours, theirs] = ['J2000', frame].map((name) =>
      cli(`vectors ${words} ${name} --count 2`),
    );
    expect(theirs).toMatchObject({ status: 0, stdout: ours.stdout });
  }
  const named = table(TIMES).replace(/$/gm, `,${frame}`).replace(`vz,${frame}`, 'vz,frame');
  expect(cli(`validate spkezr - ${MOON} --frame GCRF`, named).status).toBe(0);
  expect(cli(`validate spkezr - ${MOON} --frame ${frame}`, table(TIMES)).status).toBe(0);
  const message = oem('2.0', oemSegment({ REF_FRAME: frame }));
  expect(cli(`spk - --id -9 --frame EME2000 -o ${frame}.bsp`, message).status).toBe(0);
});
