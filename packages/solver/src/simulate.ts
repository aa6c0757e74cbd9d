import { distribution, seededRandom, type Distribution } from "@pandora-search/distributions";
import { DEFAULT_SEED } from "./options.js";
import { playerOf, type Player } from "./plan/player.js";
import { standingFrom, type SearchState, type Standing } from "./plan/standing.js";
import type { Plan } from "./plan/types.js";
import { checkOptions, checkSeed, checkWholeNumber, isRecord, mustBe, show } from "./problem/checks.js";
import { InputError } from "./problem/errors.js";
import { Openings } from "./problem/openings.js";
import type { Problem } from "./problem/types.js";
import { Unit } from "./problem/unit.js";
import { validateProblem } from "./problem/validate.js";

/** The options of {@link simulate}. */
export interface SimulationOptions {
  /** How many searches to play, up to 100,000,000; 10,000 by default. */
  runs?: number;
  /** Seeds the values that the boxes show; 1 by default. */
  seed?: number;
  /** Where every run starts; at the outset by default. */
  from?: SearchState;
}

/** What happened over many searches. */
export interface Simulation {
  /** The mean utility. */
  mean: number;
  /** The standard error of `mean`; 0 after a single run. */
  standardError: number;
  /** The mean number of boxes opened. */
  meanOpened: number;
  /** How often each box was taken, the most frequent first. `null` is the fallback; what was never taken is absent. */
  taken: { box: string | null; probability: number }[];
  /** The utility of each run. */
  utilities: Float64Array;
}

/**
 * Plays a policy, a plan or one of your own, against values drawn from the boxes' true distributions. The time is in
 * step with the openings made.
 *
 * @throws {@link InputError} if the policy makes an illegal move.
 */
export function simulate(problem: Problem, policy: Pick<Plan, "next">, options: SimulationOptions = {}): Simulation {
  validateProblem(problem);
  if (!isRecord(policy) || typeof policy.next !== "function") throw mustBe("policy", "an object with next", policy);
  checkOptions(options, ["runs", "seed", "from"]);
  const { runs = 10_000, seed = DEFAULT_SEED } = options;
  checkWholeNumber("runs", runs, 1, 100_000_000);
  checkSeed(seed);

  const referee = new Referee(problem, standingFrom(problem, options.from), seed);
  const utilities = new Float64Array(runs);
  const takings = new Map<string | null, number>();
  let opened = 0;
  for (let run = 0; run < runs; run++) {
    const outcome = referee.play(playerOf(policy));
    utilities[run] = outcome.utility;
    opened += outcome.opened;
    takings.set(outcome.taken, (takings.get(outcome.taken) ?? 0) + 1);
  }
  const mean = utilities.reduce((sum, utility) => sum + utility) / runs;
  const squares = utilities.reduce((sum, utility) => sum + (utility - mean) ** 2, 0);
  return {
    mean,
    standardError: Math.sqrt(squares / Math.max(1, runs - 1) / runs),
    meanOpened: opened / runs,
    taken: [...takings].sort((a, b) => b[1] - a[1]).map(([box, count]) => ({ box, probability: count / runs })),
    utilities,
  };
}

/** Draws the values and enforces the rules. It works on the problem as given, so that it checks the compiled form. */
class Referee {
  private readonly openings: Openings;
  private readonly unit: Unit;
  private readonly random: () => number;
  private readonly values = new Map<number, Distribution>();

  constructor(
    private readonly problem: Problem,
    private readonly standing: Standing,
    seed: number,
  ) {
    this.openings = new Openings(problem);
    this.unit = new Unit(problem);
    this.random = seededRandom(seed);
  }

  play(player: Player): { utility: number; opened: number; taken: string | null } {
    const { openings } = this;
    openings.clear();
    let utility = 0;
    let move = player.action();
    for (; move?.action === "open"; move = player.action()) {
      const objection = openings.objection(move.box, move.round);
      if (objection) throw new InputError("policy", objection);
      const place = openings.place(move.box);
      if (this.standing.isGone(place) || move.round <= this.standing.round) {
        throw new InputError(
          "policy",
          `opens ${show(move.box)} in round ${move.round}, but the box is gone or the round spent`,
        );
      }
      const value = this.draw(place);
      openings.record(place, move.round, value);
      utility -= this.problem.boxes[place].cost;
      player.observe({ round: move.round, box: move.box, value });
    }
    const opened = openings.seen.size;
    if (move?.action === "take") return { utility: utility + this.gainOf(move.box), opened, taken: move.box };
    if (move?.action === "leave") return { utility, opened, taken: null };
    throw new InputError(
      "policy",
      `must return the action "open", "take" or "leave", got ${show((move as { action?: unknown } | undefined)?.action ?? move)}`,
    );
  }

  private draw(place: number): number {
    let value = this.values.get(place);
    if (!value) this.values.set(place, (value = distribution(this.problem.boxes[place].value)));
    return value.sample(this.random);
  }

  private gainOf(name: string): number {
    const { openings } = this;
    const place = openings.place(name);
    const value = openings.seen.get(place) ?? this.standing.liveValue(place);
    if (value === undefined) throw new InputError("policy", `takes ${show(name)}, which it has not opened or has lost`);
    const { deadline = Infinity } = this.problem.boxes[place];
    if (deadline < openings.round) {
      throw new InputError("policy", `takes ${show(name)} in round ${openings.round}, but its deadline is ${deadline}`);
    }
    return this.unit.gain(value);
  }
}
