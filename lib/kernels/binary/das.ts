// Checks a DSK or an EK, reading only its directories.
import type { KernelFile } from '../kernel-file.js';
import { RECORD_BYTES, Records, type BinaryKernel } from './records.js';

export function checkDas(file: KernelFile): BinaryKernel {
  const records = new Records(file, 84);
  const [reserved, comments] = [68, 76].map((offset) => records.integer(records.first, offset));
  if (reserved < 0 || comments < 0) throw records.damaged('its header has a negative count');
  // Each directory lists the runs of records that follow it, and links to the next directory.
  for (let number = 2 + reserved + comments; number !== 0;) {
    const directory = records.record(number);
    let last = number;
    for (let at = 36; at < RECORD_BYTES; at += 4) last += Math.abs(records.integer(directory, at));
    records.need(last * RECORD_BYTES);
    const next = records.integer(directory, 4);
    if (next !== 0 && next <= last)
      throw records.damaged(`the directory in record ${number} links backwards`);
    number = next;
  }
  const type = records.first.toString('latin1', 0, 7) === 'DAS/DSK' ? 'DSK' : 'EK';
  return { type, segments: new Float64Array(), repairs: [] };
}
