import { near, refuses, same, shared, times, transposed, turning } from '../proof.js';

const AXIS = [2 / 7, -3 / 7, 6 / 7];
const [TICK, RATE] = [1.0000003 / 256, 1e-3];
const TIMES = [1000, 3000, 4000, 7000, 9000, 12_000];
const AV = times(RATE, AXIS);
const angleAt = (ticks) => 0.4 + RATE * TICK * ticks;
const quaternion = (ticks) => [
  Math.cos(angleAt(ticks) / 2),
  ...times(-Math.sin(angleAt(ticks) / 2), AXIS),
];
const [QUATERNIONS, AVS] = [TIMES.map(quaternion), TIMES.map(() => AV)];
const SEGMENT = [0, 2e4, -77500, 'ECLIPJ2000'];

/** Writes a steady turn, looks it up at a time, and gives the script that file's one descriptor. */
const turn = (name, args, ticks, inspect) => (s, newFile) => {
  const file = newFile();
  const handle = s.ckopn(file, 'test', 0);
  refuses('NOSEGMENTSFOUND', () => s.ckcls(handle));
  s[name](handle, ...args);
  refuses('INVALIDREFFRAME', () =>
    s[name](handle, ...args.map((arg) => (arg === SEGMENT[3] ? 'NONE' : arg))),
  );
  s.ckcls(handle);
  s.furnsh(file);
  const { cmat, av } = s.ckgpav(-77500, ticks, 0, 'ECLIPJ2000');
  near(cmat, transposed(turning(AXIS, angleAt(ticks))), 1e-12);
  near(av, AV);
  const reader = s.dafopr(file);
  s.dafbfs(reader);
  s.daffna();
  inspect?.(s, reader, s.dafgs());
  s.dafcls(reader);
};

const STOPS = TIMES.map((ticks) => ticks + 900);
const pointing = [...SEGMENT, true, 'turn', TIMES, QUATERNIONS, AVS];

export default {
  ...shared('ckopn ckcls ckw01', turn('ckw01', pointing, 4000)),
  ...shared(
    'ckw02 cknr02 ckgr02',
    turn(
      'ckw02',
      [...SEGMENT, 'turn', TIMES, STOPS, QUATERNIONS, AVS, TIMES.map(() => TICK)],
      4500,
      (s, ...segment) => {
        same(s.cknr02(...segment), 6);
        same(s.ckgr02(...segment, 2), [3000, 3900, TICK, ...QUATERNIONS[1], ...AV]);
        refuses('CKWRONGDATATYPE', () => s.cknr03(...segment));
      },
    ),
  ),
  ...shared(
    'ckw03 cknr03 ckgr03',
    turn('ckw03', [...pointing, [1000, 9000]], 4500, (s, ...segment) => {
      same(s.cknr03(...segment), 6);
      same(s.ckgr03(...segment, 2), [3000, ...QUATERNIONS[1], ...AV]);
      refuses('CKNONEXISTREC', () => s.ckgr03(...segment, 7));
      same(s.ckgp(-77500, 8000, 0, 'J2000'), undefined);
    }),
  ),
  ...shared(
    'ckw05',
    turn(
      'ckw05',
      [3, 5, ...SEGMENT, true, 'turn', TIMES, QUATERNIONS.map((q) => [...q, ...AV]), TICK, [1000]],
      4500,
    ),
  ),
};
