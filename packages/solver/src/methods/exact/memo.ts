import { KeyTable } from "./key-table.js";
import type { State } from "./state.js";

/** What is known of each state's value of going on: an upper bound, or the value itself with its best move. */
export class Memo {
  value = new Float64Array(128);
  /** One more than the best box to open, or 0 while `value` is only a bound. */
  move = new Int32Array(128);
  private readonly states: KeyTable;
  /** Lists of offers, as cells of a gain, a deadline and the rest of the list. */
  private readonly lists = new KeyTable(4);
  private readonly listGain = new Float64Array(this.lists.key.buffer, 0, 1);

  constructor(boxes: number) {
    this.states = new KeyTable(2 + Math.ceil(boxes / 32));
  }

  get size(): number {
    return this.states.size + this.lists.size;
  }

  /** The state's entry, which is added with no bound if it is new. */
  entry(state: State): number {
    const { states, lists } = this;
    let list = -1;
    for (let i = state.offerCount - 1; i >= 0; i--) {
      this.listGain[0] = state.gains[i];
      lists.key[2] = state.deadlines[i];
      lists.key[3] = list;
      list = lists.add();
    }
    const { key, size } = states;
    key[0] = state.round;
    key[1] = list;
    for (let word = 2; word < key.length; word++) key[word] = 0;
    for (let i = 0; i < state.count; i++) key[2 + (state.boxes[i] >>> 5)] |= 1 << (state.boxes[i] & 31);
    const entry = states.add();
    if (entry < size) return entry;
    if (entry === this.value.length) {
      const { value, move } = this;
      (this.value = new Float64Array(2 * entry)).set(value);
      (this.move = new Int32Array(2 * entry)).set(move);
    }
    this.value[entry] = Infinity;
    return entry;
  }
}
