import { ckcls, ckopn, ckw03 } from 'node-cspice/native';
import { textKernel } from './kernels.js';

/** The text kernel of frames CAMERA1001 and so on, whose CKs use the clock of `writeKernels`. */
export const cameraFrames = (...ids) =>
  Buffer.from(
    textKernel(
      ...ids.flatMap((id) => [
        `FRAME_CAMERA${-id} = ${id}`,
        ...[`NAME = 'CAMERA${-id}'`, 'CLASS = 3', `CLASS_ID = ${id}`, 'CENTER = 399'].map(
          (rest) => `FRAME_${id}_${rest}`,
        ),
        `CK_${id}_SCLK = -77`,
      ]),
    ),
  );

/** A CK of one segment, with a record at each end of each interval of ticks, and gaps between. */
export function writePointing(file, intervals, { instrument = -77000, from = 'J2000' } = {}) {
  const ticks = [...new Set(intervals.flat())];
  const handle = ckopn(file, 'test', 0);
  ckw03(
    handle,
    ...[ticks[0], ticks.at(-1), instrument, from, true, 'test', ticks],
    ticks.map(() => [0.5, 0.5, -0.5, 0.5]),
    ticks.map(() => [0, 0, 0]),
    intervals.map(([first]) => first),
  );
  ckcls(handle);
  return file;
}
