import { distribution, type Random } from "@pandora-search/distributions";
import { Belief, worthIn, type World } from "./belief.js";
import { Board } from "./board.js";
import type { Chance } from "./chance.js";
import type { Game } from "./game.js";
import { hasWorth } from "./stages.js";

/** What is drawn for a box, each from a stream of its own. */
const DRAWS = { passes: 1, accepts: 2, nights: 3, worth: 4, world: 5 };
const STANDARD_NORMAL = { type: "normal", mean: 0, sd: 1 } as const;

/** A one-to-one scramble of 32 bits, in which each bit in flips about half the bits out. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return second ^ (second >>> 15);
}

/**
 * The chance events of one run. Each follows from the seed, the run and the box's name, and not from the order of the
 * moves. So strategies share their runs, and so do scenarios that share boxes.
 */
export class Luck implements Chance {
  private run = 0;
  private key = 0;
  private counter = 0;
  private readonly game: Game;
  /** Under learning: the belief at the start, and this run's world. */
  private readonly belief?: Belief;
  private world?: World;
  private readonly normal = distribution(STANDARD_NORMAL);
  private readonly seed: number;
  private readonly names: Int32Array;
  /** The run in which each box's nights were drawn, since every night asks for them. */
  private readonly drawnIn: Int32Array;
  private readonly nights: Float64Array;
  private readonly random: Random = () =>
    ((scramble(this.key + Math.imul(++this.counter, 0x9e3779b9)) >>> 5) * 2 ** 26 +
      (scramble(~this.key ^ scramble(this.counter)) >>> 6)) /
    2 ** 53;

  /** Runs for different purposes are independent, though they have one seed. */
  constructor(
    private readonly start: Board,
    seed: number,
    purpose: "planning" | "forecasting",
  ) {
    const game = (this.game = start.game);
    this.belief = game.sharedError > 0 ? new Belief(start) : undefined;
    this.seed = scramble(scramble(Math.floor(seed / 2 ** 32) + hashOf(purpose)) ^ seed);
    this.names = new Int32Array(game.boxes.length);
    this.drawnIn = new Int32Array(game.perishable.length > 0 ? game.boxes.length : 0).fill(-1);
    this.nights = new Float64Array(this.drawnIn.length);
  }

  /** Starts a new run. Under learning it is in this world, or in one drawn from the belief. */
  redraw(world?: World): void {
    this.run++;
    this.world = world ?? (this.belief && this.drawWorld(this.belief));
  }

  private drawWorld({ pairs }: Belief): World {
    const random = this.streamOf(0, DRAWS.world);
    let rest = random();
    const { mean, deviation, scale } =
      pairs.find(({ weight }) => (rest -= weight) < 0) ?? pairs.findLast(({ weight }) => weight > 0)!;
    return { shift: mean + deviation * this.normal.sample(random), scale };
  }

  passes(box: number): boolean {
    return this.stream(box, DRAWS.passes)() < this.game.boxes[box].passChance;
  }

  accepts(box: number): boolean {
    return this.stream(box, DRAWS.accepts)() < this.game.boxes[box].acceptChance;
  }

  nightsSurvived(box: number): number {
    if (this.drawnIn[box] !== this.run) {
      this.drawnIn[box] = this.run;
      this.nights[box] = Math.floor(-this.game.boxes[box].halfLife * Math.log2(1 - this.stream(box, DRAWS.nights)()));
    }
    return this.nights[box];
  }

  worthOf(box: number): number {
    const { game, start, world } = this;
    const terms = game.boxes[box];
    const drawn = terms.worthOf(terms.value.sample(this.stream(box, DRAWS.worth)));
    // The position says what a box that was gone for unseen is worth on average.
    if (hasWorth(start.stage(box))) return drawn + (start.worth[box] - terms.meanWorth);
    return world ? worthIn(world, terms, drawn) : drawn;
  }

  private stream(box: number, draw: number): Random {
    return this.streamOf((this.names[box] ||= hashOf(this.game.boxes[box].name)), draw);
  }

  private streamOf(name: number, draw: number): Random {
    this.key = scramble(scramble(scramble(this.seed ^ scramble(this.run)) ^ name) + draw);
    this.counter = 0;
    return this.random;
  }
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = scramble(hash + text.charCodeAt(i));
  return hash;
}
