/** Seeded random numbers: a counter passed through an integer hash. */
export class Random {
  private state: number;

  /** Each `stream` has numbers of its own, so that choosing fewer regions does not move the cases. */
  constructor(seed: number, stream = '') {
    this.state = mix(seed >>> 0) ^ Math.floor(seed / 2 ** 32);
    for (const character of stream) this.state = mix(this.state + character.charCodeAt(0));
  }

  /** From 0 up to 1, with all 53 bits. */
  unit(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.unit();
  }

  /** Even in the logarithm, between two powers of ten. */
  decades(low: number, high: number): number {
    return 10 ** this.between(low, high);
  }

  sign(): number {
    return this.unit() < 0.5 ? -1 : 1;
  }

  private word(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state);
  }
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
