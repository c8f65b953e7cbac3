import { ckcls, ckopn, ckw03 } from 'node-cspice/native';

/** A CK of one segment, with a record at each end of each interval of ticks, and gaps between. */
export function writePointing(file, intervals, { instrument = -77000, hasRates = true } = {}) {
  const ticks = [...new Set(intervals.flat())];
  const handle = ckopn(file, 'test', 0);
  ckw03(
    handle,
    ...[ticks[0], ticks.at(-1), instrument, 'J2000', hasRates, 'test', ticks],
    ticks.map(() => [0.5, 0.5, -0.5, 0.5]),
    ticks.map(() => [0, 0, 0]),
    intervals.map(([first]) => first),
  );
  ckcls(handle);
  return file;
}
