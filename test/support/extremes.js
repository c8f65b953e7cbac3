// Seeded values at and past the edges of what a routine could expect.
import { Random } from '../../dist/validate/random.js';

const WORDS =
  'MARS EARTH PROBE J2000 IAU_MARS LT+S NONE ET UTC C J RADII GEODETIC ELLIPSOID ALL DSK/UNPRIORITIZED > ABSMAX'.split(
    ' ',
  );
const FRAGMENTS = [
  ...WORDS,
  ...'YYYY SC JULIAND SP2000 Month ERA AMPM ::RND ::UTC+5:30 ::JCAL .### # . - / : T Z 1 99 2005 1e308 JAN JD B.C. ( ) é % * = SURFACES , " \' @'.split(
    ' ',
  ),
  ' ',
];
const NUMBERS = [
  0,
  -0,
  1,
  -1,
  1000,
  5e-324,
  1e-300,
  1e-17,
  -1e17,
  1e154,
  1e300,
  -Number.MAX_VALUE,
  NaN,
  Infinity,
];
const INTEGERS = [
  0,
  1,
  2,
  3,
  -1,
  -5,
  -77,
  399,
  499,
  1000,
  53_687_089,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 31,
  0.5,
];

export class Extremes extends Random {
  below(count) {
    return Math.floor(this.unit() * count);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  number() {
    return this.unit() < 0.7
      ? this.pick(NUMBERS)
      : this.sign() * this.decades(12, 300) ** this.sign();
  }

  integer() {
    return this.unit() < 0.8 ? this.pick(INTEGERS) : this.below(2 ** 32) - 2 ** 31;
  }

  text(usual = '') {
    const some = (most) =>
      Array.from({ length: this.below(most + 1) }, () => this.pick(FRAGMENTS)).join('');
    const at = this.below(usual.length + 1);
    return this.pick([
      () => this.pick([...WORDS, '', ' ', 'MARS\0', 'x'.repeat(1e6)]),
      () => some(10),
      () => some(3).repeat(1 + this.below(700)),
      () => usual.slice(0, at) + some(2) + usual.slice(at + this.below(3)),
    ])();
  }

  /** Something in place of a good value, of its type or nearly. */
  insteadOf(value, isInteger = false) {
    if (this.unit() < 0.02) return this.pick([undefined, null, {}, [], '1', 1n]);
    if (typeof value === 'number') return isInteger ? this.integer() : this.number();
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'boolean') return !value;
    if (typeof value === 'function')
      return this.pick([this.number(), true, false].map((result) => () => result));
    if (typeof value !== 'object') return value;
    if (ArrayBuffer.isView(value)) return this.insteadOf([...value], isInteger);
    if (!Array.isArray(value)) {
      const key = this.pick(Object.keys(value));
      return { ...value, [key]: this.insteadOf(value[key], isInteger) };
    }
    if (value.length === 0) return [this.integer()];
    const at = this.below(value.length);
    const one = () => value.with(at, this.insteadOf(value[at], isInteger));
    return this.pick([
      one,
      one,
      () => value.map((item) => this.insteadOf(item, isInteger)),
      () => value.map(() => value[at]),
      () => value.slice(0, at),
      () => [...value, ...value],
    ])();
  }
}

/** Rethrows anything but one of the package's own errors. */
export function endsInAnswerOrClearError(call) {
  try {
    call();
  } catch (error) {
    const isClear =
      error.name === 'SpiceError' ||
      (/^(Type|Range)Error$/.test(error.name) && /^\w+: /.test(error.message));
    if (!isClear) throw error;
  }
}
