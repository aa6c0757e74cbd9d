import { distribution, variance, type Distribution } from "@pandora-search/distributions";
import { isRecord } from "../scenario/checks.js";
import type { Scenario, ScenarioBox } from "../scenario/types.js";
import { APPLIED, TAKEN, transitionsOf, WON, type Event, type Transition, type Transitions } from "./stages.js";

const NONE: readonly number[] = [];

const identities = new WeakMap<object, number>();
let identified = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, identified++);
  return identities.get(value)!;
}

/** A box with its defaults filled in. */
export class Terms {
  readonly name: string;
  readonly cost: number;
  readonly appears: number;
  readonly deadline: number;
  readonly halfLife: number;
  readonly acceptChance: number;
  readonly delay: number;
  readonly holdsFor: number;
  readonly hasScreen: boolean;
  readonly screenCost: number;
  readonly passChance: number;
  readonly unseen: boolean;
  readonly answerDays: number;
  readonly answerCost: number;
  readonly binds: boolean;
  readonly yesHoldsFor: number;
  /** The rounds in which its value changes. */
  readonly changeRounds: readonly number[];
  /** The most that its changes ever add. A box's *worth* includes this, and a taking loses its {@link markdownAt} that round. */
  readonly peak: number;
  private law?: Distribution;
  private spread?: number;
  private table?: Transitions;
  private ranges?: [first: number, last: number][];

  constructor(
    private readonly box: ScenarioBox,
    private readonly horizon: number,
    private readonly mayLearn: boolean,
    private readonly sign: number,
  ) {
    this.name = box.name;
    this.cost = box.cost;
    this.appears = box.appears ?? 1;
    this.deadline = box.deadline ?? Infinity;
    this.halfLife = box.halfLife ?? Infinity;
    this.acceptChance = box.acceptChance ?? 1;
    this.delay = box.delay ?? 0;
    this.holdsFor = box.holdsFor ?? Infinity;
    this.hasScreen = box.screen !== undefined;
    this.screenCost = box.screen?.cost ?? 0;
    this.passChance = box.screen?.passChance ?? 1;
    this.unseen = box.unseen ?? false;
    this.answerDays = box.answer?.days ?? 0;
    this.answerCost = box.answer?.cost ?? 0;
    this.binds = box.answer?.binding ?? false;
    this.yesHoldsFor = box.answer?.holdsFor ?? 0;
    this.changeRounds = box.changes?.map(({ round }) => round) ?? NONE;
    this.peak = this.changeRounds.reduce((most, round) => Math.max(most, this.addedBy(round)), this.addedBy(1));
  }

  get value(): Distribution {
    return (this.law ??= distribution(this.box.value));
  }

  get meanWorth(): number {
    return this.worthOf(this.value.mean);
  }

  worthOf(value: number): number {
    return this.sign * value + this.peak;
  }

  /** The reverse. Adding and taking off the peak leaves noise in the last digit. */
  resultOf(worth: number): number {
    return this.sign * (this.peak === 0 ? worth : Number((worth - this.peak).toPrecision(15)));
  }

  /** How far below its worth it is in a round. */
  markdownAt(round: number): number {
    return this.peak - this.addedBy(round);
  }

  private addedBy(now: number): number {
    return this.box.changes?.reduce((sum, { round, by }) => (round <= now ? sum + this.sign * by : sum), 0) ?? 0;
  }

  /** The deviation of its estimate if it teaches and learns, and otherwise 0. */
  get deviation(): number {
    this.spread ??= this.mayLearn && !this.box.independent ? Math.sqrt(variance(this.value)) : 0;
    return this.spread < Infinity ? this.spread : 0;
  }

  /** The same for boxes that differ only in their names. Values that are objects, and not specs, must be one object. */
  get likeness(): string {
    const { value } = this.box;
    return JSON.stringify({ ...this.box, name: undefined, value }, (_, part: unknown) =>
      isRecord(part) && "cdf" in part ? identityOf(part) : part,
    );
  }

  /** What an event does to it at a stage; undefined if that cannot happen there. */
  on(event: Event, stage: number): Transition | undefined {
    return (this.table ??= transitionsOf(this.box))[stage][event];
  }

  /** Whether it keeps a place from the others at a stage. */
  holdsPlace(stage: number): boolean {
    return stage === WON || (stage === APPLIED && this.binds);
  }

  /** Whether a take at a stage needs a place that is free. Only an application that does not bind needs none. */
  needsPlace(stage: number): boolean {
    const { to } = this.on("take", stage)!;
    return stage !== WON && (to === TAKEN || this.holdsPlace(to));
  }

  /** Whether a take at a stage fills a place at once, for certain and for free. */
  isSureAt(stage: number): boolean {
    const take = this.on("take", stage);
    return take?.to === TAKEN && take.chance === 1 && take.cost === 0;
  }

  /** The chance that a box that is unopened or pending shows a value, and no deal-breaker. */
  showChance(stage: number): number {
    return this.on("due", this.on("open", stage)?.to ?? stage)!.chance;
  }

  /** The ranges of rounds in which it can be opened, by their first round. */
  get windows(): readonly (readonly [first: number, last: number])[] {
    const end = Math.min(this.deadline, this.horizon);
    return (this.ranges ??= (this.box.slots ?? [[1, Infinity]])
      .map((slot): [number, number] => (typeof slot === "number" ? [slot, slot] : slot))
      .map(([first, last]): [number, number] => [Math.max(first, this.appears), Math.min(last, end)])
      .filter(([first, last]) => first <= last)
      .sort((a, b) => a[0] - b[0]));
  }

  /** The first round from `round` on in which it can be opened, or Infinity. */
  nextOpening(round: number): number {
    for (const [first, last] of this.windows) if (last >= round) return Math.max(first, round);
    return Infinity;
  }
}

/** A valid scenario with its defaults filled in, and the rules of its calendar. Boxes are numbered by their place. */
export class Game {
  /** A value times this is its *worth*, of which more is better under both goals. */
  readonly sign: 1 | -1;
  /** The worth of the fallback. */
  readonly floor: number;
  readonly horizon: number;
  readonly picks: number;
  readonly roundsPerDay: number;
  readonly waitingCost: number;
  readonly sharedError: number;
  readonly budget: number;
  readonly atOnce: number;
  readonly boxes: readonly Terms[];
  readonly numbers: ReadonlyMap<unknown, number>;
  /** The boxes that may vanish. */
  readonly perishable: readonly number[];
  /** Whether the yes of any box binds. */
  readonly hasBinding: boolean;
  /** Whether the value of any box ever rises. */
  readonly hasRises: boolean;

  constructor(readonly scenario: Scenario) {
    this.sign = scenario.goal === "min" ? -1 : 1;
    this.floor = this.sign * (scenario.fallback ?? 0);
    this.horizon = scenario.horizon ?? Infinity;
    this.picks = scenario.picks ?? 1;
    this.roundsPerDay = scenario.roundsPerDay ?? 1;
    this.waitingCost = scenario.waitingCost ?? 0;
    this.sharedError = scenario.sharedError ?? 0;
    this.budget = scenario.budget ?? Infinity;
    this.atOnce = scenario.atOnce ?? Infinity;
    this.boxes = scenario.boxes.map((box) => new Terms(box, this.horizon, this.sharedError > 0, this.sign));
    this.numbers = new Map(this.boxes.map(({ name }, box) => [name, box]));
    this.perishable = [...this.boxes.keys()].filter((box) => this.boxes[box].halfLife < Infinity);
    this.hasBinding = this.boxes.some(({ binds }) => binds);
    this.hasRises = this.boxes.some((terms) =>
      terms.changeRounds.some((round) => terms.markdownAt(round) < terms.markdownAt(round - 1)),
    );
  }

  dayOf(round: number): number {
    return Math.ceil(round / this.roundsPerDay);
  }

  firstRoundOf(day: number): number {
    return (day - 1) * this.roundsPerDay + 1;
  }

  /** The round in which the result of an opening in `round` comes. */
  dueRound({ delay }: Terms, round: number): number {
    return delay === 0 ? round : this.firstRoundOf(this.dayOf(round) + delay);
  }

  /** The last round, under `holdsFor`, of an offer whose result comes in `round`. */
  offerEnd({ holdsFor }: Terms, round: number): number {
    return (this.dayOf(round) + holdsFor) * this.roundsPerDay;
  }

  /** The round in which the answer comes, if a box is gone for in `round`. */
  answerRound({ answerDays }: Terms, round: number): number {
    return answerDays === 0 ? round : this.firstRoundOf(this.dayOf(round) + answerDays);
  }

  /** The last round in which a yes that comes in `round` can be taken. */
  yesEnd({ yesHoldsFor, binds }: Terms, round: number): number {
    return binds ? round : (this.dayOf(round) + yesHoldsFor) * this.roundsPerDay;
  }

  /** The nights on which a box may vanish between two rounds. */
  nightsAtRisk({ appears }: Terms, from: number, to: number): number {
    return Math.max(0, this.dayOf(to) - this.dayOf(Math.max(from, appears)));
  }
}

/** Whether a sum of costs is within a limit, but for the rounding of the sum. */
export const isWithin = (sum: number, limit: number): boolean => sum <= limit * (1 + 1e-12);
