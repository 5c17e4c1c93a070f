/** Bounds on how much of a bulky kind of result is kept. What is dropped is computed again when asked for. */

export interface Evictable {
  evict(): void;
}

export class Store {
  /** In order of last use, with each one's weight. */
  private readonly held = new Map<Evictable, number>();
  private weight = 0;
  private newest: Evictable | undefined;

  /**
   * `policy` says when and how the store shrinks to its `capacity`:
   * - `eager`: the least recently used go at once. For values whose identity does not matter.
   * - `recent`: the least recently used go at the next `trim`, so a value stays itself throughout a request.
   * - `together`: all go at the next `trim`. For values that point into one another.
   */
  constructor(private readonly capacity: number, private readonly policy: "eager" | "recent" | "together") {}

  add(entry: Evictable, weight: number): void {
    this.weight += weight - (this.held.get(entry) ?? 0);
    this.held.delete(entry);
    this.held.set(entry, weight);
    this.newest = entry;
    if (this.policy === "eager") this.trim();
  }

  touch(entry: Evictable): void {
    if (entry === this.newest || this.policy === "together") return;
    const weight = this.held.get(entry);
    if (weight === undefined) return;
    this.held.delete(entry);
    this.held.set(entry, weight);
    this.newest = entry;
  }

  trim(): void {
    if (this.weight <= this.capacity) return;
    const together = this.policy === "together";
    for (const [entry, weight] of this.held) {
      if (!together && (this.weight <= this.capacity || entry === this.newest)) return;
      this.held.delete(entry);
      this.weight -= weight;
      entry.evict();
    }
  }
}
