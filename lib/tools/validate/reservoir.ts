import { Random } from './random.js';

/** An even sample of however many items are offered. */
export class Reservoir<T> {
  readonly items: T[] = [];
  private offered = 0;
  private readonly random = new Random(1);

  constructor(private readonly size: number) {}

  offer(item: T): void {
    const place =
      this.offered < this.size ? this.offered : Math.floor(this.random.unit() * (this.offered + 1));
    this.offered++;
    if (place < this.size) this.items[place] = item;
  }
}

/** A sample of the cases that passed and another of those that failed, so that neither hides the other. */
export class SplitReservoir<T> {
  private readonly passed: Reservoir<T>;
  private readonly failed: Reservoir<T>;

  constructor(sizeOfEach: number) {
    this.passed = new Reservoir(sizeOfEach);
    this.failed = new Reservoir(sizeOfEach);
  }

  get items(): T[] {
    return [...this.passed.items, ...this.failed.items];
  }

  offer(item: T, passed: boolean): void {
    (passed ? this.passed : this.failed).offer(item);
  }
}
