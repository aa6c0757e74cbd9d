import { seededRandom } from "@pandora-search/distributions";

/** Set PLANNER_SEED to draw other scenarios. */
const SEED = Number(process.env.PLANNER_SEED ?? 0);

export const evenly = (...values) => ({ type: "samples", values });
export const box = (name, cost, values, more = {}) => ({ name, cost, value: evenly(...values), ...more });

export const families = [
  { type: "constant", value: 9 },
  { type: "discrete", values: [2, 15], probabilities: [0.5, 0.5] },
  { type: "samples", values: [1, 8, 20] },
  { type: "uniform", min: -5, max: 25 },
  { type: "normal", mean: 10, sd: 5 },
  { type: "lognormal", mu: 2, sigma: 0.7 },
  { type: "exponential", rate: 0.1 },
  { type: "gamma", shape: 2, scale: 5 },
  { type: "beta", alpha: 0.5, beta: 0.5, min: -5, max: 25 },
  { type: "triangular", min: -5, mode: 10, max: 25 },
  { type: "pert", min: -5, mode: 10, max: 25 },
  { type: "pareto", scale: 6, shape: 3 },
  { type: "quantiles", probabilities: [0.1, 0.9], values: [3, 18] },
  {
    type: "mixture",
    components: [
      { type: "constant", value: 4 },
      { type: "normal", mean: 15, sd: 3 },
    ],
    weights: [0.5, 0.5],
  },
];

export function dice(seed) {
  const random = seededRandom(SEED * 1_000_003 + seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (...choices) => choices[whole(0, choices.length - 1)];
  /** The fields, each kept with the given chance. */
  const some = (chance, fields) => Object.fromEntries(Object.entries(fields).filter(() => random() < chance));
  return { random, whole, pick, some };
}

/** Small whole numbers make ties common. `features` is the chance of each field that a `Problem` lacks. */
export function randomScenario(
  { whole, pick, some },
  features = pick(0, 0.15, 0.4, 0.4, 0.7),
  size = pick(1, 2, 3, 3),
) {
  const boxes = Array.from({ length: size }, (_, i) => {
    const values = Array.from({ length: pick(1, 2, 2, 3) }, () => whole(-1, 10) * 2);
    const first = whole(1, 4);
    return box("ABCDEFGHIJKL"[i], pick(0, 0.5, 1, 1, 2, 4), values, {
      ...some(0.35, { deadline: whole(1, 6) }),
      ...some(0.25, { slots: pick([first], [[first, first + 2]], [first, first + 2]) }),
      ...some(features, {
        appears: whole(1, 4),
        halfLife: pick(0.5, 1, 3, 20),
        acceptChance: pick(0, 0.3, 0.5, 0.9, 1),
        delay: pick(0, 1, 1, 2),
        holdsFor: whole(0, 2),
        screen: { cost: pick(0, 0.25, 1), passChance: pick(0, 0.4, 0.5, 0.8, 1) },
        unseen: pick(true, true, false),
        changes: Array.from({ length: pick(1, 1, 2) }, () => ({ round: whole(1, 5), by: pick(-6, -2, 3) })),
        answer: { days: pick(0, 1, 1, 2), ...some(0.5, { cost: pick(0.5, 2), binding: true, holdsFor: whole(0, 2) }) },
      }),
    });
  });
  const far = pick(1e3, 1e6, 1e9, 1e12);
  const min = (fallback) => ({ goal: "min", fallback });
  return {
    ...pick({}, {}, { fallback: 5 }, { fallback: -far }, min(14), min(22), min(far)),
    ...pick({}, { horizon: pick(400, 1e9) }, ...[1, 2, 3].map(() => ({ horizon: whole(1, 7) }))),
    ...some(features, {
      picks: whole(1, 3),
      roundsPerDay: pick(1, 2, 2, 3, 5),
      waitingCost: pick(0, 0.25, 1, 3),
      budget: pick(0, 1, 2, 3.5),
      atOnce: pick(1, 1, 2),
    }),
    boxes,
  };
}

/** Any snapshot that is allowed, whether or not play could reach it. Boxes gone or taken in `after` stay so. */
export function randomPosition({ random, whole, pick, some }, scenario, after = {}) {
  const round = (after.round ?? 1) + pick(0, 0, 1, 1, 2, 4);
  const settled = (after.boxes ?? []).filter(({ status }) => status === "gone" || status === "taken");
  let places = (scenario.picks ?? 1) - settled.filter(({ status }) => status === "taken").length;
  const boxes = scenario.boxes.flatMap(({ name, appears = 1, screen, answer }) => {
    const earlier = after.boxes?.find((entry) => entry.box === name);
    if (settled.includes(earlier)) return [earlier];
    if (round < appears || (!earlier && random() < 0.5)) return [];
    const offer = { status: "offer", value: whole(-4, 50) / 2, ...some(0.3, { until: round + whole(-1, 3) || 1 }) };
    const pending = { status: "pending", due: round + whole(-1, 3), ...(screen && some(0.5, { passed: true })) };
    const status = pick(
      offer,
      offer,
      offer,
      pending,
      { status: "gone" },
      { status: "taken" },
      screen && { status: "passed" },
      answer && {
        status: "offer",
        value: offer.value,
        answerDue: Math.max(1, round + whole(-1, 3)),
        ...some(0.5, { appliedIn: 1 }),
      },
      answer && !answer.binding && { ...offer, accepted: true },
    );
    const needsPlace = status?.status === "taken" || (status?.answerDue && answer.binding);
    return !status || (needsPlace && places-- <= 0) ? [] : [{ box: name, ...status }];
  });
  return {
    round,
    roundUsed: random() < 0.3 || (round === after.round && Boolean(after.roundUsed)),
    boxes,
    spent: (after.spent ?? 0) + pick(0, 0, 1, 2.5),
  };
}

/** What rounding may cost: a far fallback leaves fewer digits for the rest. */
export const rounding = ({ fallback = 0, picks = 1 }) => 1e-6 + 1e-14 * picks * Math.abs(fallback);

/** Checks `count` random cases, half of them under way, and reports the shortest that fail. */
export function forRandomCases(first, count, check, draw = randomScenario) {
  const failures = [];
  for (let seed = first; seed < first + count; seed++) {
    const roll = dice(seed);
    const scenario = draw(roll);
    const from = seed % 2 ? randomPosition(roll, scenario) : undefined;
    try {
      check(scenario, from, roll);
    } catch (error) {
      failures.push(`${error.message}\n${JSON.stringify({ scenario, from })}`);
    }
  }
  failures.sort((a, b) => a.length - b.length);
  if (failures.length > 0) throw new Error(`${failures.length} of ${count} fail:\n${failures.slice(0, 4).join("\n")}`);
}
