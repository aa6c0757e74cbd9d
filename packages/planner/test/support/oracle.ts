// The rules, stated again as plainly as possible. Nothing here comes from the planner's source.
import { distribution, seededRandom } from "@pandora-search/distributions";

const GONE = { status: "gone" };
const UNTOUCHED = { status: "untouched" };
const sum = (list, term) => list.reduce((total, item) => total + term(item), 0);
export const label = (move) => (move.box === undefined ? move.action : `${move.action} ${move.box}`);

/**
 * The game of a scenario. A state is `{ round, used, boxes }`, or null once the search is over. `shows` lists what a
 * distribution may show, as `[value, chance]`.
 */
export function rules(scenario, shows = (value) => value.atoms.map((atom) => [atom.value, atom.probability])) {
  const { boxes, goal, fallback = 0, horizon = Infinity, picks = 1, roundsPerDay = 1, waitingCost = 0 } = scenario;
  const { budget = Infinity, atOnce = Infinity } = scenario;
  const changed = ({ changes = [] }, value, round) =>
    value + sum(changes, (change) => (change.round <= round ? change.by : 0));
  const costOf = (box, now, action) =>
    action === "open" ? box.cost : action === "screen" ? box.screen.cost : now.accepted ? 0 : (box.answer?.cost ?? 0);
  const values = boxes.map((box) => distribution(box.value));
  const day = (round) => Math.ceil(round / roundsPerDay);
  const gain = (value) => (goal === "min" ? fallback - value : value - fallback);
  const holdsUntil = ({ holdsFor }, round) =>
    holdsFor === undefined ? undefined : (day(round) + holdsFor) * roundsPerDay;
  const inSlot = ({ slots }, round) =>
    !slots || slots.some((slot) => (Array.isArray(slot) ? slot[0] <= round && round <= slot[1] : slot === round));
  const isFull = (state) => state.boxes.filter(({ status }) => status === "taken").length >= picks;
  const expire = (i, now, round) =>
    now.status !== "taken" && ((round > boxes[i].deadline && !isGoneFor(now)) || round > now.until) ? GONE : now;
  const isGoneFor = (now) => now.answerDue !== undefined || now.accepted;
  const answerRound = (box, round) => (day(round) + box.answer.days - 1) * roundsPerDay + 1;
  const yesUntil = (box, round) => (day(round) + (box.answer?.holdsFor ?? 0)) * roundsPerDay;
  const isSlow = (box, now) => box.answer?.days > 0 && !now.accepted;
  const freePlaces = (state) =>
    picks -
    state.boxes.filter((now, i) => now.status === "taken" || (now.answerDue && boxes[i].answer?.binding)).length;
  const either = (chance, yes, no) => [...yes.map(([to, p]) => [to, p * chance]), [no, 1 - chance]];

  function result(i, passed, round) {
    const until = holdsUntil(boxes[i], round);
    const offers = shows(values[i]).map(([value, chance]) => [{ status: "offer", value, until }, chance]);
    return either(passed ? 1 : (boxes[i].screen?.passChance ?? 1), offers, GONE);
  }

  function stateOf({ round = 1, roundUsed = false, boxes: listed = [], spent = 0 } = {}) {
    const statuses = boxes.map((box, i) => {
      const { box: name, ...now } = listed.find((entry) => entry.box === box.name) ?? UNTOUCHED;
      if (name && now.status === "offer")
        now.until = now.answerDue ? undefined : (now.until ?? (now.accepted ? yesUntil : holdsUntil)(box, round));
      if (isGoneFor(now)) now.appliedIn = box.changes?.length ? (now.appliedIn ?? round) : undefined;
      if (now.answerDue <= round) now.answerDue = day(round) * roundsPerDay + 1;
      if (now.due <= round) now.due = day(round) * roundsPerDay + 1;
      return expire(i, now, round);
    });
    return { round, used: roundUsed, boxes: statuses, spent: budget < Infinity ? spent : 0 };
  }

  const positionOf = (state) => ({
    round: state.round,
    roundUsed: state.used,
    ...(budget < Infinity && { spent: state.spent }),
    boxes: state.boxes.flatMap((now, i) =>
      now.status === "untouched" || state.round < boxes[i].appears
        ? []
        : [JSON.parse(JSON.stringify({ box: boxes[i].name, ...now }))],
    ),
  });

  function legal(state) {
    const moves = [{ action: "leave" }];
    if (isFull(state)) return moves;
    if (state.round < horizon) moves.push({ action: "wait" });
    boxes.forEach((box, i) => {
      if (state.round < (box.appears ?? 1)) return;
      const now = state.boxes[i];
      const { status } = now;
      const isInTime = !isSlow(box, now) || answerRound(box, state.round) <= horizon;
      const hasPlace = freePlaces(state) > 0 || (isSlow(box, now) && !box.answer.binding);
      const closed = status === "untouched" || status === "passed";
      const allowed = {
        screen: status === "untouched" && box.screen,
        open:
          closed &&
          !state.used &&
          state.round <= horizon &&
          inSlot(box, state.round) &&
          (!box.delay || state.boxes.filter((other) => other.status === "pending").length < atOnce),
        take:
          isInTime &&
          hasPlace &&
          (status === "offer" ? !now.answerDue : closed && box.unseen && (!box.screen || status === "passed")),
      };
      for (const action in allowed)
        if (allowed[action] && (costOf(box, now, action) === 0 || state.spent + costOf(box, now, action) <= budget))
          moves.push({ action, box: box.name });
    });
    return moves;
  }

  function wait(state) {
    const round = state.round + 1;
    const night = day(round) > day(state.round);
    let ways = [[[], 1]];
    boxes.forEach((box, i) => {
      const now = expire(i, state.boxes[i], round);
      let fates = now.status === "pending" && now.due === round ? result(i, now.passed, round) : [[now, 1]];
      if (now.answerDue === round) {
        const yes = box.answer?.binding
          ? { status: "taken" }
          : { ...now, answerDue: undefined, accepted: true, until: yesUntil(box, round) };
        fates = either(box.acceptChance ?? 1, [[yes, 1]], GONE);
      }
      const exposed =
        night &&
        !isGoneFor(now) &&
        box.halfLife &&
        (box.appears ?? 1) < round &&
        !["taken", "gone"].includes(now.status);
      if (exposed) fates = either(2 ** (-1 / box.halfLife), fates, GONE);
      ways = ways.flatMap(([others, p]) => fates.map(([fate, q]) => [[...others, fate], p * q]));
    });
    const cost = night ? waitingCost : 0;
    const won = (after) =>
      sum([...boxes.keys()], (i) => {
        const { answerDue, value, appliedIn } = state.boxes[i];
        return answerDue && after[i].status === "taken" ? gain(changed(boxes[i], value, appliedIn)) : 0;
      });
    return ways.map(([after, chance]) => ({
      chance,
      cost,
      gain: won(after),
      state: { round, used: false, boxes: after, spent: state.spent },
    }));
  }

  function act(state, { action, box: name }) {
    const i = boxes.findIndex((box) => box.name === name);
    const [box, now] = [boxes[i], state.boxes[i]];
    const passed = now.status === "passed";
    let fates;
    if (action === "screen") fates = either(box.screen.passChance, [[{ status: "passed" }, 1]], GONE);
    else if (now.accepted) fates = [[{ status: "taken" }, 1]];
    else if (action === "take" && isSlow(box, now)) {
      const known = now.status === "offer" ? { value: now.value } : { value: values[i].mean, unseen: true };
      fates = [
        [
          {
            status: "offer",
            ...known,
            answerDue: answerRound(box, state.round),
            appliedIn: box.changes?.length ? state.round : undefined,
          },
          1,
        ],
      ];
    } else if (action === "take") fates = either(box.acceptChance ?? 1, [[{ status: "taken" }, 1]], GONE);
    else if (!box.delay) fates = result(i, passed, state.round);
    else fates = [[{ status: "pending", due: (day(state.round) + box.delay - 1) * roundsPerDay + 1, passed }, 1]];
    return fates.map(([fate, chance]) => ({
      chance,
      cost: costOf(box, now, action),
      gain: fate.status === "taken" ? gain(changed(box, now.value ?? values[i].mean, now.appliedIn ?? state.round)) : 0,
      state: {
        round: state.round,
        used: state.used || action === "open",
        boxes: state.boxes.with(i, fate),
        spent: budget < Infinity ? state.spent + costOf(box, now, action) : 0,
      },
    }));
  }

  /** Each way in which a move can turn out. */
  function outcomes(state, move) {
    if (move.action === "leave") return [{ chance: 1, cost: 0, gain: 0, state: null }];
    return (move.action === "wait" ? wait(state) : act(state, move)).filter(({ chance }) => chance > 0);
  }

  /** The strategy's move, which must be legal. */
  function ask(next, state) {
    const move = next(positionOf(state));
    if (state.round < 2000 && legal(state).some((other) => label(other) === label(move))) return move;
    throw new Error(`${label(move)} is illegal, or never ends, at ${JSON.stringify(positionOf(state))}`);
  }

  return { day, isFull, stateOf, positionOf, legal, outcomes, ask };
}

function memoised(valueOf) {
  const known = new Map();
  return (state) => {
    if (!state) return 0;
    let key = `${state.round}${state.used}${state.spent}`;
    for (const { status, value, until, due, passed, answerDue, accepted, appliedIn } of state.boxes)
      key +=
        status === "offer"
          ? `|${value},${until},${answerDue}${accepted}${appliedIn}`
          : status === "pending"
            ? `|${due}${passed}`
            : `|${status}`;
    if (!known.has(key)) known.set(key, valueOf(state));
    return known.get(key);
  };
}

/** The legal moves at a position, as labels. */
export function legalLabels(scenario, position?) {
  const game = rules(scenario);
  return game.legal(game.stateOf(position)).map(label);
}

/** The optimum, and what each legal first move earns with the best play after it. */
export function oracle(scenario, from?) {
  const game = rules(scenario);
  const start = game.stateOf(from);
  // After the last date that is named, there is time to deal with each box in turn, and more is of no use.
  const dates = scenario.boxes.flatMap((box, i) => [
    box.appears,
    box.deadline,
    box.slots,
    box.changes?.map(({ round }) => round),
    start.boxes[i].due,
    start.boxes[i].answerDue,
  ]);
  const lastDay = game.day(Math.max(start.round, ...dates.flat(2).filter(Boolean)));
  const enough = lastDay + 1 + sum(scenario.boxes, (box) => 1 + (box.delay ?? 0) + (box.answer?.days ?? 0));
  const worth = (state, move) =>
    sum(game.outcomes(state, move), (way) => way.chance * (way.gain - way.cost + best(way.state)));
  const best = memoised((state) =>
    game.day(state.round) > enough ? 0 : Math.max(...game.legal(state).map((move) => worth(state, move))),
  );
  return { optimum: best(start), moves: new Map(game.legal(start).map((move) => [label(move), worth(start, move)])) };
}

/** The exact mean, under `next`, of a score that is summed over the moves: by default the utility. */
export function play(scenario, next, from?, score = (way) => way.gain - way.cost) {
  const game = rules(scenario);
  const total = memoised((state) => {
    const move = game.isFull(state) ? { action: "leave" } : game.ask(next, state);
    return sum(game.outcomes(state, move), (way) => way.chance * (score(way, move, state) + total(way.state)));
  });
  return total(game.stateOf(from));
}

/** The mean utility of `next` over random runs, for values of any distribution. */
export function simulate(scenario, next, runs) {
  const random = seededRandom(77);
  const game = rules(scenario, (value) => [[value.sample(random), 1]]);
  const utilities = Array.from({ length: runs }, () => {
    let utility = 0;
    for (let state = game.stateOf(); state && !game.isFull(state);) {
      const ways = game.outcomes(state, game.ask(next, state));
      let draw = random();
      const way = ways.find(({ chance }) => (draw -= chance) < 0) ?? ways.at(-1);
      utility += way.gain - way.cost;
      state = way.state;
    }
    return utility;
  });
  const mean = sum(utilities, (utility) => utility) / runs;
  return { mean, standardError: Math.sqrt(sum(utilities, (utility) => (utility - mean) ** 2) / (runs - 1) / runs) };
}
