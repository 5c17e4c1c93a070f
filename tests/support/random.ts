/** Seeded choices, the same on every run and every machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor(this.#state / 2 ** 32 * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Up to `count` of the items, in the order that they came in. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    let wanted = count;
    return items.filter((_, index) => this.below(items.length - index) < wanted && wanted-- > 0);
  }
}
