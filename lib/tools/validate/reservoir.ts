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
