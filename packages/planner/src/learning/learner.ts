// Certainty equivalence: plan the revised estimates as if they were independent, and revise again after each result.
import { Policy, type Margins, type Player, type Rated } from "../lookahead/policy.js";
import { RelaxedValues } from "../lookahead/relaxed-values.js";
import { Model } from "../model/model.js";
import { Relaxation } from "../relaxation/relaxation.js";
import { Belief, type World } from "../rules/belief.js";
import { Board, type Play } from "../rules/board.js";
import { hasWorth } from "../rules/stages.js";
import { LEARNING, LOOKAHEAD } from "../tuning.js";
import { WorldBounds } from "./world-bounds.js";

/** The policy under learning. It keeps a plain policy for each point of a grid of beliefs, made when first met. */
export class Learner implements Player {
  margins: Margins = LOOKAHEAD.margins[0];
  readonly rivals: readonly Margins[] = LEARNING.margins.flatMap((pair) =>
    [false, true].map((isOwnSpread) => ({ ...pair, isOwnSpread })),
  );
  work = 0;
  private readonly book = new Map<string, Play>();
  private readonly policies = new Map<string, Policy>();
  private readonly scratch: Board;
  private last: Belief;
  private readonly meanDeviation: number;

  /** `model` has the revised estimates at the start, where the belief is `first`. */
  constructor(
    readonly model: Model,
    private readonly first: Belief,
    private readonly bounds: WorldBounds,
  ) {
    this.last = first;
    this.scratch = new Board(model.game);
    const unknown = model.tracks.filter(({ box }) => !hasWorth(model.start.stage(box)));
    this.meanDeviation = unknown.reduce((sum, { terms }) => sum + terms.deviation / unknown.length, 0);
  }

  prefer(board: Board, play: Play): void {
    this.book.set(board.key(), play);
  }

  decide(board: Board): { play: Play } {
    const booked = this.beliefOn(board).count === this.first.count ? this.book.get(board.key()) : undefined;
    return booked ? { play: booked } : this.ask(board, (policy, seen) => policy.decide(seen));
  }

  rate(board: Board): Rated[] {
    return this.ask(board, (policy, seen) => policy.rate(seen));
  }

  moveAfterPause(board: Board): Play | undefined {
    return this.ask(board, (policy, seen) => policy.moveAfterPause(seen));
  }

  /** Puts a question to the policy of the nearest belief. What that rounds off the shift is taken off the offers in its place. */
  private ask<T>(board: Board, question: (policy: Policy, seen: Board) => T): T {
    const { first, scratch } = this;
    const { floor } = board.game;
    const belief = this.beliefOn(board);
    const { scaleStep, shiftStep } = LEARNING.grid;
    const rung = Math.round(
      Math.log((this.margins.isOwnSpread ? belief.ownScale : belief.fullScale) / first.scale) / Math.log(scaleStep),
    );
    const scale = first.scale * scaleStep ** rung;
    const step = Math.round((belief.shift - first.shift) / (shiftStep * scale));
    const shift = first.shift + step * shiftStep * scale;
    const policy = this.policyFor(`${rung} ${step}`, { shift, scale });
    scratch.copy(board);
    for (const box of board.touched) {
      const [worth, residue] = [board.worth[box], (belief.shift - shift) * this.meanDeviation];
      if (worth > floor) scratch.worth[box] = Math.max(worth - residue, (worth + floor) / 2);
    }
    policy.margins = this.margins;
    const before = policy.work;
    const answer = question(policy, scratch);
    this.work += policy.work - before;
    return answer;
  }

  /** Most moves show no result, so the last belief is kept. */
  private beliefOn(board: Board): Belief {
    if (!this.last.isOf(board)) this.last = new Belief(board);
    return this.last;
  }

  private policyFor(key: string, world: World): Policy {
    const { policies, model } = this;
    if (!policies.has(key)) {
      // The oldest goes, to bound the memory.
      if (policies.size * model.tracks.length * model.rounds.length > LEARNING.grid.cells)
        policies.delete(policies.keys().next().value!);
      policies.set(
        key,
        new Policy(new RelaxedValues(new Relaxation(model.in(world)), this.bounds.tollsFor(world)), this.margins),
      );
    }
    return policies.get(key)!;
  }
}
