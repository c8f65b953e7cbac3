// Checks an SPK, CK or binary PCK, reading only its summaries and the ends of its segments.
import type { KernelFile } from './kernel-file.js';
import { RECORD_BYTES, Records, type BinaryKernel } from './records.js';
import { Refusal } from './refusal.js';
import { fitsLayout, TAIL_WORDS, type Segment } from './segments.js';

const INTEGERS_IN_SUMMARY: Partial<Record<string, number>> = { SPK: 6, CK: 6, PCK: 5 };
const SUMMARY_BYTES = 40;
const SUMMARIES_IN_RECORD = 25;
/** The first record, one of summaries and one of names come before any data. */
const FIRST_DATA_WORD = 3 * 128 + 1;

interface Summary {
  start: number;
  stop: number;
  /** The last two are the addresses of the segment's first and last words. */
  integers: number[];
}

function* summaries(records: Records, integerCount: number): Generator<Summary> {
  let previous = 0;
  let number = records.integer(records.first, 76);
  do {
    if (!Number.isInteger(number) || number < 2)
      throw records.damaged('a link to its summaries is not a record number');
    const record = records.record(number);
    const [next, back, count] = [0, 8, 16].map((offset) => records.double(record, offset));
    // A circle would have to break a backward link, so this also ends the loop.
    if (back !== previous || !Number.isInteger(count) || count < 0 || count > SUMMARIES_IN_RECORD) {
      throw records.damaged(`record ${number} is not the list of summaries that it should be`);
    }
    records.need(number * RECORD_BYTES + Math.max(1, count * SUMMARY_BYTES));
    for (let at = 24; at < 24 + count * SUMMARY_BYTES; at += SUMMARY_BYTES) {
      yield {
        start: records.double(record, at),
        stop: records.double(record, at + 8),
        integers: Array.from({ length: integerCount }, (_, i) =>
          records.integer(record, at + 16 + 4 * i),
        ),
      };
    }
    [previous, number] = [number, next];
  } while (number !== 0);
  if (previous !== records.integer(records.first, 80))
    throw records.damaged('its header points to the wrong last list of summaries');
}

function readSegment(
  records: Records,
  { start, stop, integers }: Summary,
  ordinal: number,
): Segment {
  const [first, last] = integers.slice(-2);
  if (first < FIRST_DATA_WORD || last < first || !Number.isFinite(start + stop) || stop < start) {
    throw records.damaged(`segment ${ordinal} has impossible addresses or times`);
  }
  const length = last - first + 1;
  const count = Math.min(length, TAIL_WORDS);
  const bytes = records.read(8 * (last - count), 8 * count);
  const tail = Array.from({ length: count }, (_, i) => records.double(bytes, 8 * (count - 1 - i)));
  const head = (): number => records.double(records.read(8 * (first - 1), 8), 0);
  return { length, tail, head, hasRates: integers[3] === 1 };
}

// The oldest files do not say. The fourth integer is an SPK's data type, and a CK's flag of 0 or 1.
function spkOrCk(fourth: number, segment: Segment): string {
  return fourth > 1 || (fourth === 1 && fitsLayout('SPK', 1, segment)) ? 'SPK' : 'CK';
}

export function checkDaf(file: KernelFile): BinaryKernel {
  const records = new Records(file, 88, 12);
  const idWord = records.first.toString('latin1', 0, 8);
  const [doubles, integers] = [8, 12].map((offset) => records.integer(records.first, offset));
  const untyped = idWord === 'NAIF/DAF';
  let type = untyped ? (integers === 5 ? 'PCK' : 'SPK') : idWord.slice(4).trimEnd();
  if (INTEGERS_IN_SUMMARY[type] === undefined) {
    throw new Refusal(
      'SPICE(NOTAKERNEL)',
      `it is damaged or of an unknown type, ${JSON.stringify(idWord)}.`,
    );
  }
  if (doubles !== 2 || integers !== INTEGERS_IN_SUMMARY[type])
    throw records.damaged(`its summaries do not have the size that a ${type} has`);

  let segments = 0;
  for (const summary of summaries(records, integers)) {
    const segment = readSegment(records, summary, ++segments);
    if (untyped && segments === 1 && type === 'SPK') type = spkOrCk(summary.integers[3], segment);
    const dataType = summary.integers[type === 'SPK' ? 3 : 2];
    if (!fitsLayout(type, dataType, segment))
      throw records.damaged(
        `segment ${segments} does not have the layout of ${type} type ${dataType}`,
      );
  }
  return { type, segments, needsPadding: records.needsPadding };
}
