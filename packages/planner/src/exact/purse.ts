// What is left of a budget matters only through the sums that could still be paid from it, so those are its levels.
import { Model } from "../model/model.js";
import { Board } from "../rules/board.js";
import { isWithin } from "../rules/game.js";
import { isPursued, isUnopened, UNTOUCHED } from "../rules/stages.js";

/** The levels of what is left of the budget, ascending. Where it cannot bind there is one. */
export class Purse {
  private constructor(private readonly sums: readonly number[]) {}

  /** The purse of a model, unless it would have more than `most` levels. */
  static of({ tracks, start }: Model, most: number): Purse | undefined {
    const prices = tracks.flatMap(({ terms, box }) => {
      const stage = start.stage(box);
      const toLook = isUnopened(stage) ? [terms.cost, stage === UNTOUCHED ? terms.screenCost : 0] : [];
      return [...toLook, isPursued(stage) ? 0 : terms.answerCost].filter((price) => price > 0);
    });
    if (start.canAfford(prices.reduce((sum, price) => sum + price, 0))) return new Purse([Infinity]);
    let sums = [0];
    for (const price of prices) {
      const more = sums.map((sum) => sum + price).filter((sum) => start.canAfford(sum));
      sums = [...sums, ...more].sort((a, b) => a - b).filter((sum, i, all) => i === 0 || !isWithin(sum, all[i - 1]));
      if (sums.length > most) return undefined;
    }
    return new Purse(sums);
  }

  get size(): number {
    return this.sums.length;
  }

  levelOn({ game, spent }: Board, price = 0): number {
    return this.size === 1
      ? 0
      : Math.max(
          0,
          this.sums.findLastIndex((sum) => isWithin(spent + price + sum, game.budget)),
        );
  }

  /** The level after paying a price, or -1 if it cannot be paid. */
  after(level: number, price: number): number {
    const { sums } = this;
    return price === 0 || sums[0] === Infinity
      ? level
      : sums.findLastIndex((sum) => isWithin(sum + price, sums[level]));
  }
}
