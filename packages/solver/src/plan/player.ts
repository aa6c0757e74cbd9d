import { STOP, type Walk } from "../methods/policy.js";
import { isFiniteNumber, isRecord, mustBe, show } from "../problem/checks.js";
import { InputError } from "../problem/errors.js";
import type { Problem } from "../problem/types.js";
import { Unit } from "../problem/unit.js";
import type { Search } from "../search/search.js";
import type { NamedOffer, Standing } from "./standing.js";
import type { Action, Observation, Plan } from "./types.js";

/** One run of a strategy, in the user's names and values. */
export interface Player {
  action(): Action;
  /** Moves on, after the opening that `action` asked for. */
  observe(observation: Observation): void;
}

/** The players behind our own `next` functions, which spare a simulation from replaying each history at each step. */
const players = new WeakMap<Plan["next"], () => Player>();

/** A player that follows any strategy. */
export function playerOf(strategy: Pick<Plan, "next">): Player {
  const ours = players.get(strategy.next);
  if (ours) return ours();
  const history: Observation[] = [];
  return { action: () => strategy.next(history.slice()), observe: (observation) => void history.push(observation) };
}

/** The `next` function of a policy whose runs start with `begin`. */
export function nextOf(problem: Problem, standing: Standing, search: Search, begin: () => Walk): Plan["next"] {
  const names = Array.from(search.source, (place) => problem.boxes[place].name);
  const unit = new Unit(problem);
  const start = (): Player => new WalkPlayer(begin(), search, names, unit, standing.offers);
  const next: Plan["next"] = (history) => {
    checkHistory(history);
    const player = start();
    history.forEach((observation, index) => {
      checkFollows(player.action(), observation, index);
      player.observe(observation);
    });
    return player.action();
  };
  players.set(next, start);
  return next;
}

/** Checks the shape of a history, but not whether it could have happened. */
export function checkHistory(history: unknown, field = "history"): void {
  if (!Array.isArray(history)) throw mustBe(field, "a list of observations", history);
  for (const [index, entry] of (history as unknown[]).entries()) {
    if (!isRecord(entry)) throw mustBe(`${field}[${index}]`, "an object that says what a box showed", entry);
    if (!isFiniteNumber(entry.value)) throw mustBe(`${field}[${index}].value`, "a finite number", entry.value);
  }
}

function checkFollows(planned: Action, { box, round }: Observation, index: number): void {
  if (planned.action === "open" && planned.box === box && planned.round === round) return;
  const instead = planned.action === "open" ? `opens ${show(planned.box)} in round ${planned.round}` : "has stopped";
  throw new InputError(
    `history[${index}]`,
    `opens ${show(box)} in round ${show(round)}, where the plan ${instead}: use advise for a history that left the plan`,
  );
}

class WalkPlayer implements Player {
  private readonly offers: NamedOffer[];
  private round = 0;

  constructor(
    private readonly walk: Walk,
    private readonly search: Search,
    private readonly names: string[],
    private readonly unit: Unit,
    held: readonly NamedOffer[],
  ) {
    this.offers = [...held];
  }

  action(): Action {
    const { walk, names } = this;
    if (walk.box !== STOP) return { action: "open", box: names[walk.box], round: walk.round };
    let best: NamedOffer | undefined;
    for (const offer of this.offers) if (offer.gain > (best?.gain ?? 0) && offer.deadline >= this.round) best = offer;
    return best ? { action: "take", box: best.box } : { action: "leave" };
  }

  observe({ round, box, value }: Observation): void {
    const gain = Math.max(0, this.unit.gain(value));
    this.offers.push({ box, value, gain, deadline: this.search.deadline[this.walk.box] });
    this.round = round;
    this.walk.observe(gain);
  }
}
