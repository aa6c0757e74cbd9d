// Plain, slow and independent of the solver: it works on the problem as the user wrote it, with discrete values.

export const gainOf = (problem, value) => (problem.goal === "min" ? -1 : 1) * (value - (problem.fallback ?? 0));

export const outcomes = (box) =>
  box.value.values.map((value, i) => [value, box.value.probabilities[i]]).filter(([, chance]) => chance > 0);

export function canOpen(problem, box, round) {
  if (round > (box.deadline ?? Infinity) || round > (problem.horizon ?? Infinity)) return false;
  return (
    box.slots?.some((slot) => (Array.isArray(slot) ? slot[0] <= round && round <= slot[1] : slot === round)) ?? true
  );
}

/** Late enough for every box to be opened after the last round that the problem names. */
const lastRound = (problem, from = 0) =>
  Math.max(from, ...problem.boxes.flatMap((box) => [box.deadline ?? 0, ...(box.slots ?? []).flat()])) +
  problem.boxes.length;

/** The optimum, by trying every box in every round. `start` is a search under way. */
export function exhaustiveOptimum(problem, start = {}) {
  const { history = [], withdrawn = [], offersExpire = true } = start;
  const { round: spent = history.at(-1)?.round ?? 0, expiredBefore = spent } = start;
  const boxes = problem.boxes.filter((box) => !withdrawn.includes(box.name));
  const end = lastRound(problem, Math.max(spent, expiredBefore));
  const memo = new Map();
  const lives = (box, round) => !offersExpire || (box.deadline ?? Infinity) >= Math.max(round, expiredBefore);
  function best(round, latest, seen) {
    const live = seen.map((gain, i) => (gain === null ? null : lives(boxes[i], latest) ? Math.max(gain, 0) : 0));
    const key = `${round} ${latest} ${live}`;
    if (memo.has(key)) return memo.get(key);
    let value = Math.max(0, ...live);
    if (round < end) value = Math.max(value, best(round + 1, latest, live));
    for (const [i, box] of boxes.entries()) {
      if (seen[i] !== null || round >= end || !canOpen(problem, box, round + 1) || !lives(box, 0)) continue;
      let mean = -box.cost;
      for (const [result, chance] of outcomes(box)) {
        mean += chance * best(round + 1, round + 1, live.with(i, gainOf(problem, result)));
      }
      value = Math.max(value, mean);
    }
    memo.set(key, value);
    return value;
  }
  const seen = boxes.map((box) => history.find((entry) => entry.box === box.name));
  return best(
    spent,
    0,
    seen.map((entry) => (entry ? gainOf(problem, entry.value) : null)),
  );
}

/** Plays `next` over every outcome, and throws on an illegal action. `visit` sees each history, its chance and action. */
export function playOut(problem, next, visit = () => {}, history = [], chance = 1) {
  const action = next(history);
  visit(history, chance, action);
  if (action.action === "leave") return 0;
  const box = problem.boxes.find(({ name }) => name === action.box);
  const seen = history.find((entry) => entry.box === action.box);
  const latest = history.at(-1)?.round ?? 0;
  const isLegal =
    action.action === "take"
      ? seen && (box.deadline ?? Infinity) >= latest
      : !seen && action.round > latest && canOpen(problem, box, action.round);
  if (!isLegal) throw new Error(`illegal ${JSON.stringify(action)} after ${JSON.stringify(history)}`);
  if (action.action === "take") return gainOf(problem, seen.value);
  let mean = -box.cost;
  for (const [value, p] of outcomes(box)) {
    mean += p * playOut(problem, next, visit, [...history, { round: action.round, box: box.name, value }], chance * p);
  }
  return mean;
}
