// Calls the implementation under test, and reads its replies.
import { types } from 'node:util';
import { describe, isList, wrongType } from '../../core/arguments.js';
import { exactly } from '../../core/results.js';
import { CALLER } from './options.js';

export type AnyCandidate = (...args: unknown[]) => unknown;

/** What an implementation did with a case. Numbers are flat, row by row. */
export type Reply = { numbers: number[] } | { refused: string } | { malformed: string };

/** A result is `count` numbers, which may come in rows of `width`. */
export interface ResultShape {
  count: number;
  width: number;
}

export function checkCandidate(candidate: unknown): AnyCandidate {
  if (typeof candidate === 'function') return candidate as AnyCandidate;
  throw wrongType(CALLER, 'candidate', 'a function', candidate);
}

function toReply(result: unknown, { count, width }: ResultShape): Reply {
  if (result === undefined || result === null) return { refused: `it returned ${String(result)}.` };
  const items = isList(result) && result.length <= count ? Array.from(result) : [];
  const nested = width > 1 && items.every((row) => isList(row) && row.length === width);
  const numbers = nested ? items.flatMap((row) => Array.from(row as ArrayLike<unknown>)) : items;
  if (numbers.length === count && numbers.every((value) => typeof value === 'number'))
    return { numbers };
  const shape =
    width > 1
      ? `${width} rows of ${width} numbers`
      : count > 1
        ? `an array of ${count} numbers`
        : 'a number';
  return { malformed: `It returned ${describe(result)}, not ${shape}.` };
}

/** Makes one call. Whatever the candidate throws counts as a refusal. */
export async function replyTo(call: () => unknown, shape: ResultShape): Promise<Reply> {
  try {
    return toReply(await call(), shape);
  } catch (error) {
    return {
      refused: types.isNativeError(error)
        ? `${error.name}: ${error.message.slice(0, 300)}`
        : `it threw ${describe(error)}.`,
    };
  }
}

/** A call as JavaScript, with numbers that read back exactly. */
export function writtenCall(routine: string, args: readonly unknown[]): string {
  const write = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(write).join(', ')}]`
      : typeof value === 'number'
        ? exactly(value)
        : JSON.stringify(value);
  return `${routine}(${args.map(write).join(', ')})`;
}
