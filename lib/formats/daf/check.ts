// Checks an SPK, CK or binary PCK, reading only its summaries and the ends of its segments.
import type { KernelFile } from '../kernel-file.js';
import type { Doubts } from '../refusal.js';
import { fitsLayout, TAIL_WORDS, type Segment } from './layouts.js';
import { RECORD_BYTES, Records, type BinaryKernel } from '../records.js';
import { heldSpan } from './spans.js';

/** A segment that is left out gets this ID, which the addon never lists, and an empty span. */
const HIDDEN_ID = -(2 ** 31);

const INTEGERS_IN_SUMMARY: Partial<Record<string, number>> = { SPK: 6, CK: 6, PCK: 5 };
const SUMMARY_WORDS_IN_RECORD = 125;
/** Data may lie anywhere after the first record. */
const FIRST_DATA_WORD = 128 + 1;

interface Summary {
  /** Where it is stored. */
  record: number;
  offset: number;
  start: number;
  stop: number;
  /** The last two are the addresses of the segment's first and last words. */
  integers: number[];
}

/** CSPICE's lookups follow the links backwards, and its listings forwards: both are made to agree. */
function* summaries(records: Records, integerCount: number, doubleCount = 2): Generator<Summary> {
  const words = doubleCount + Math.ceil(integerCount / 2);
  const seen = new Set<number>();
  let previous = 0;
  let number = records.integer(records.first, 76);
  do {
    if (!Number.isInteger(number) || number < 2 || seen.has(number))
      throw records.damaged('the links between its lists of summaries are broken');
    seen.add(number);
    const record = records.record(number);
    const [next, back, count] = [0, 8, 16].map((offset) => records.double(record, offset));
    const linked = back === 0 || seen.has(back);
    if (!linked || !Number.isInteger(count) || count < 0 || count * words > SUMMARY_WORDS_IN_RECORD)
      throw records.damaged(`record ${number} is not the list of summaries that it should be`);
    if (back !== previous) records.repair(number, 8, previous, 'Double');
    records.need(number * RECORD_BYTES + Math.max(1, count * 8 * words));
    for (let offset = 24; offset < 24 + count * 8 * words; offset += 8 * words) {
      yield {
        record: number,
        offset,
        start: records.double(record, offset),
        stop: doubleCount > 1 ? records.double(record, offset + 8) : NaN,
        integers: Array.from({ length: integerCount }, (_, i) =>
          records.integer(record, offset + 8 * doubleCount + 4 * i),
        ),
      };
    }
    [previous, number] = [number, next];
  } while (number !== 0);
  const last = records.integer(records.first, 80);
  if (!seen.has(last))
    throw records.damaged('its header points to the wrong last list of summaries');
  if (last !== previous) records.repair(1, 80, previous, 'Int32');
}

/** Undefined if the summary makes no sense. */
function readSegment(records: Records, { start, stop, integers }: Summary): Segment | undefined {
  const [first, last] = integers.slice(-2);
  if (first < FIRST_DATA_WORD || last < first || !(start <= stop)) return undefined;
  // Past the end of the file, it is either a stray address or, if the header has it too, cut off.
  const firstFree = records.integer(records.first, 84);
  if (8 * last > records.size && last >= firstFree) return undefined;
  const length = last - first + 1;
  const count = Math.min(length, TAIL_WORDS);
  const tail = records.words(last - count + 1, count).reverse();
  const word = (index: number): number =>
    length - index <= count ? tail[length - 1 - index] : records.words(first + index, 1)[0];
  return { length, tail, word, start, stop, hasRates: integers[3] === 1 };
}

// The oldest files do not say. The fourth integer is an SPK's data type, and a CK's flag of 0 or 1.
function spkOrCk(fourth: number, segment: Segment | undefined): string {
  return fourth > 1 || (fourth === 1 && segment && fitsLayout('SPK', 1, segment)) ? 'SPK' : 'CK';
}

/** The span in which the segment can be used, or why it cannot. */
function judge(type: string, dataType: number, segment: Segment | undefined): number[] | string {
  if (!segment) return 'has impossible addresses or times';
  if (!fitsLayout(type, dataType, segment))
    return `does not have the layout of ${type} type ${dataType}`;
  const [start, stop] = heldSpan(type, dataType, segment);
  return start <= stop ? [start, stop] : 'has no data for the time that its summary claims';
}

/** Of a DAF that is no kernel, only the lists of summaries are understood. */
function checkOtherDaf(records: Records, doubles: number, integers: number): BinaryKernel {
  if (doubles < 0 || integers < 2 || doubles + Math.ceil(integers / 2) > SUMMARY_WORDS_IN_RECORD)
    throw records.damaged('its summaries have an impossible size');
  Array.from(summaries(records, integers, doubles));
  return { type: 'DAF', segments: new Float64Array(), repairs: records.repairs };
}

export function checkDaf(file: KernelFile, doubts: Doubts): BinaryKernel {
  const records = new Records(file, 88, 12);
  const idWord = records.first.toString('latin1', 0, 8);
  const [doubles, integers] = [8, 12].map((offset) => records.integer(records.first, offset));
  const untyped = /^(NAIF\/|DAF\/ {4})/.test(idWord);
  let type = untyped ? (integers === 5 ? 'PCK' : 'SPK') : idWord.slice(4).replace(/[ \0]+$/, '');
  if (INTEGERS_IN_SUMMARY[type] === undefined) return checkOtherDaf(records, doubles, integers);
  if (doubles !== 2 || integers !== INTEGERS_IN_SUMMARY[type])
    throw records.damaged(`its summaries do not have the size that a ${type} has`);

  const usable: number[] = [];
  let ordinal = 0;
  let firstFault: string | undefined;
  for (const summary of summaries(records, integers)) {
    const segment = readSegment(records, summary);
    const [id, center, third, fourth] = summary.integers;
    if (++ordinal === 1 && untyped && type === 'SPK') type = spkOrCk(fourth, segment);
    const verdict = judge(type, type === 'SPK' ? fourth : third, segment);
    const which = `segment ${ordinal} (ID ${id})`;
    const faulty = typeof verdict === 'string';
    const [start, stop] = faulty ? [Number.MAX_VALUE, -Number.MAX_VALUE] : verdict;
    if (faulty) {
      firstFault ??= `${which} ${verdict}`;
      doubts.add(`${which} ${verdict}, and is left out.`);
      records.repair(summary.record, summary.offset + 16, HIDDEN_ID, 'Int32');
    } else {
      usable.push(id, type === 'CK' ? fourth : center, start, stop);
      if (start === summary.start && stop === summary.stop) continue;
      doubts.add(
        `${which} claims the times ${summary.start} to ${summary.stop}, more than its records hold. It is used only from ${start} to ${stop}.`,
      );
    }
    records.repair(summary.record, summary.offset, start, 'Double');
    records.repair(summary.record, summary.offset + 8, stop, 'Double');
  }
  if (firstFault && usable.length === 0) throw records.damaged(firstFault);
  return { type, segments: Float64Array.from(usable), repairs: records.repairs };
}
