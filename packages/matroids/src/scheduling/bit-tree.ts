/**
 * A subset of `0 … count − 1` that finds its next member in a few word operations: each bit of a level says whether
 * a word of the level below has any. It skips like union–find, and can also take a number back.
 */
export class BitTree {
  private readonly words: Int32Array;
  /** Where each level begins in `words`, from the bottom. Every level ends in an empty word, which stops a scan. */
  private readonly levels: number[] = [];

  /** Starts with every number present. */
  constructor(private readonly count: number) {
    let length = 0;
    for (let bits = count; ; bits = (bits + 31) >>> 5) {
      this.levels.push(length);
      length += ((bits + 31) >>> 5) + 1;
      if (bits <= 32) break;
    }
    this.words = new Int32Array(length);
    this.addAll();
  }

  addAll(): void {
    let bits = this.count;
    for (const level of this.levels) {
      const partial = level + (bits >>> 5);
      this.words.fill(-1, level, partial);
      this.words[partial] = ~(-1 << bits);
      bits = (bits + 31) >>> 5;
    }
  }

  has(index: number): boolean {
    return (this.words[index >>> 5] & (1 << index)) !== 0;
  }

  add(index: number): void {
    for (let depth = 0; depth < this.levels.length; depth++, index >>>= 5) {
      const at = this.levels[depth] + (index >>> 5);
      const before = this.words[at];
      this.words[at] = before | (1 << index);
      if (before !== 0) return;
    }
  }

  delete(index: number): void {
    for (let depth = 0; depth < this.levels.length; depth++, index >>>= 5) {
      if ((this.words[this.levels[depth] + (index >>> 5)] &= ~(1 << index)) !== 0) return;
    }
  }

  /** The least member from `first` to `last`, or −1. `first` is at most `count`. */
  firstIn(first: number, last: number): number {
    const { words, levels } = this;
    let depth = 0;
    let index = first;
    let word = words[index >>> 5] & (-1 << index);
    while (word === 0) {
      index = (index >>> 5) + 1;
      if (++depth === levels.length || index > last >> (5 * depth)) return -1;
      word = words[levels[depth] + (index >>> 5)] & (-1 << index);
    }
    index = (index & ~31) | lowestBit(word);
    while (depth > 0) index = (index << 5) | lowestBit(words[levels[--depth] + index]);
    return index <= last ? index : -1;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
