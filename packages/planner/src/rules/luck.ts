import type { Random } from "@pandora-search/distributions";
import type { Game } from "./game.js";

/** What the rules leave to chance. */
export interface Chance {
  passes(box: number): boolean;
  accepts(box: number): boolean;
  /** How many more nights it survives. */
  nightsSurvived(box: number): number;
  worthOf(box: number): number;
}

/** What chance holds for one box. */
interface Fate {
  readonly passes: boolean;
  readonly accepts: boolean;
  /** How many more nights it survives. */
  readonly nights: number;
  worth?: number;
}

/** The chance events of one run. Each is drawn when first needed and then kept, so that strategies can share the run. */
export class Luck implements Chance {
  private readonly fates = new Map<number, Fate>();

  constructor(
    private readonly game: Game,
    private readonly random: Random,
  ) {}

  /** Starts a new run. */
  redraw(): void {
    this.fates.clear();
  }

  passes(box: number): boolean {
    return this.of(box).passes;
  }

  accepts(box: number): boolean {
    return this.of(box).accepts;
  }

  nightsSurvived(box: number): number {
    return this.of(box).nights;
  }

  private of(box: number): Fate {
    let fate = this.fates.get(box);
    if (fate) return fate;
    const { passChance, acceptChance, halfLife } = this.game.boxes[box];
    const { random } = this;
    fate = {
      passes: passChance === 1 || random() < passChance,
      accepts: acceptChance === 1 || random() < acceptChance,
      nights: halfLife === Infinity ? Infinity : Math.floor(-halfLife * Math.log2(1 - random())),
      worth: undefined,
    };
    this.fates.set(box, fate);
    return fate;
  }

  worthOf(box: number): number {
    return (this.of(box).worth ??= this.game.sign * this.game.boxes[box].value.sample(this.random));
  }
}

/** For a move that chance has no part in, such as an opening whose result takes days. */
export const NO_CHANCE = {} as Chance;
