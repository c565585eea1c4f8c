export const NONE = -1;

/**
 * The indexes of values, by fingerprint. It is a hash table in two typed arrays: a Map with an array
 * for each group takes ten times the memory, and most groups have one member.
 */
export class FingerprintIndex {
  /** The first index of each group, at the slot of its print. At most half are taken. */
  private readonly firsts: Int32Array;
  /** For each index, the next one in its group. */
  private readonly nexts: Int32Array;

  constructor(private readonly prints: readonly number[]) {
    this.firsts = new Int32Array(2 * prints.length + 1).fill(NONE);
    this.nexts = new Int32Array(prints.length);
    for (let index = prints.length - 1; index >= 0; index--) {
      const slot = this.slotOf(prints[index]!);
      this.nexts[index] = this.firsts[slot]!;
      this.firsts[slot] = index;
    }
  }

  /** The first index that has `print`, or `NONE`. */
  first(print: number): number {
    return this.firsts[this.slotOf(print)]!;
  }

  /** The next index that has the print of `index`, or `NONE`. */
  next(index: number): number {
    return this.nexts[index]!;
  }

  all(print: number): number[] {
    const group = [];
    for (let index = this.first(print); index !== NONE; index = this.next(index)) group.push(index);
    return group;
  }

  /** The indexes of all the values that can equal one that has `print`. `NaN` may equal anything. */
  *candidates(print: number): Iterable<number> {
    if (Number.isNaN(print)) return yield* this.prints.keys();
    for (let index = this.first(print); index !== NONE; index = this.next(index)) yield index;
    for (let index = this.first(NaN); index !== NONE; index = this.next(index)) yield index;
  }

  /** Prints are well scattered already, so a print is its own hash. */
  private slotOf(print: number): number {
    const { firsts, prints } = this;
    let slot = (print >>> 0) % firsts.length;
    while (firsts[slot] !== NONE && !Object.is(prints[firsts[slot]!], print)) {
      slot = (slot + 1) % firsts.length;
    }
    return slot;
  }
}
