import { distribution, isDiscrete } from "@pandora-search/distributions";
import { applicationsOut, type AwaitedAnswer } from "../../advise/answers.js";
import { estimateOf } from "../../advise/asking-again.js";
import type { Change } from "../../advise/changes.js";
import type { DatedMove } from "../../advise/dry-run.js";
import type { Guidance } from "../../advise/guidance.js";
import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { placesLeft } from "../../search/counts.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { describeMoment, describeTime } from "../figures/dates.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { count } from "../figures/numbers.js";
import { listNames } from "./names.js";
import { phraseOf, verbsOn, type Verbs } from "./verbs.js";

/** To risk an offer for less than this share of what it gains is a poor bet for most people. */
const SLIM = 0.1;

/** The results that meet a stopping number: "£1,450 a month or more". */
export function describeStoppingNumber(
  { scenario, units }: Search,
  figures: Figures,
  box: string,
  takeAt: number,
): string {
  const typed = figures.typed(takeAt, box);
  const isMin = scenario.goal === "min";
  // Stars are given in halves, so this is the poorest rating that meets the number.
  const score = units?.pointName === "stars" && !isMin ? Math.ceil(2 * typed - 1e-9) / 2 : typed;
  return `${figures.isScore ? figures.bare(score) : figures.value(takeAt, box)} or ${isMin ? "less" : "more"}`;
}

/** The options to inspect with the advised one, itself first. */
export function startedTogether(plan: WorksheetPlan): string[] {
  return plan.move.action === "open" ? [plan.move.box, ...(plan.guidance?.().together ?? [])] : [];
}

/** Sentences on what decides the move after this one, and what that is. */
export function describeSequel(search: Search, plan: WorksheetPlan, guidance: Guidance, verbs: Verbs): string[] {
  const { screen, inspection, awaited, waitUntil, answer } = guidance;
  const figures = figuresOf(search);
  // A dry run's results are made up, so an option that has shown none yet is not named as the one to take.
  const isKnown = (box: string): boolean =>
    [...plan.offers, ...(plan.applications ?? [])].some((offer) => offer.box === box) ||
    search.scenario.boxes.some(({ name, unseen }) => name === box && unseen === true);
  const say = (move: DatedMove): string =>
    move.action === "take" && !isKnown(move.box)
      ? `${verbsOn(search, verbs, move.box, move.secures).take} the best that you have by then`
      : describeLater(search, move, verbs);
  const isListed = (box: string): boolean =>
    isDiscrete(distribution(search.scenario.boxes.find(({ name }) => name === box)!.value));
  // A stopping number supposes that the results which come with it or before it are poor.
  const rule = ({ box, takeAt, isUnsure }: Guidance["awaited"][number], hasRivals = false): string => {
    const best = "the best that you have by then";
    const { takeIt } = verbsOn(search, verbs, box);
    if (isUnsure) return "what to do next depends on what it shows";
    if (takeAt === "any")
      return hasRivals
        ? `if it is ${best}, ${takeIt}`
        : `${takeIt}, ${isListed(box) ? "whatever it shows" : "unless it is far worse than you guessed"}`;
    if (takeAt === "none") return hasRivals ? "wait for the others, whatever it shows" : "go on, whatever it shows";
    const shows = figures.isScore ? "it scores" : figures.pays(box) ? "it proves worth" : "it shows";
    return `if ${shows} ${describeStoppingNumber(search, figures, box, takeAt)}${hasRivals ? `, and is ${best}` : ""}, ${takeIt}`;
  };
  const sentences =
    awaited.length > 1
      ? [describeComparison(search, figures, awaited, awaited.length === plan.pending.length)]
      : awaited.map(
          (result) => `When ${printable(result.box)}'s result comes: ${rule(result, plan.pending.length > 1)}.`,
        );
  if (waitUntil && plan.offers.length > 0)
    sentences.push(
      `The wait pays only if it comes by ${describeMoment(search, waitUntil.round, waitUntil.date).replace(/^(on|in) /, "")}: if they cannot promise that, ${verbs.take} ${printable(plan.offers[0].box)}.`,
    );
  const [fails, passes] = [screen?.fails, screen?.passes].map((move) => move && say(move));
  if (fails && fails === passes) sentences.push(`Pass or fail, ${passes}.`);
  else if (screen && fails && passes) sentences.push(`If ${printable(screen.box)} fails, ${fails}. If not, ${passes}.`);
  if (answer) sentences.push(...describeAnswer(search, answer, plan.move.action === "wait", say, verbs));
  if (!inspection) return sentences;

  const { box, takeAt, due, otherwise, nearMiss, isUnsure } = inspection;
  const together = startedTogether(plan);
  if (due && together.length > 1) {
    const isTogether = together.every((other) => delayOf(search, other) === delayOf(search, box));
    const when = describeMoment(search, due.round, due.date);
    return [
      ...sentences,
      isTogether ? `Their results come ${when}: compare them before you take one.` : "Ask again as each result comes.",
    ];
  }
  const isStop =
    takeAt === "none" && !isUnsure && (nearMiss ?? otherwise)?.action !== "open" && otherwise?.action !== "screen";
  const isAwaitingOthers = due !== undefined && (due.meanwhile !== undefined || plan.pending.length > 0);
  const hasRivals = isAwaitingOthers || (takeAt === "any" && plan.offers.length > 0);
  const decision = isStop && !hasRivals ? "do not take it at once, whatever it shows" : rule(inspection, hasRivals);
  if (due) {
    const when = describeMoment(search, due.round, due.date);
    if (due.meanwhile) sentences.push(`While you wait for the result, ${say(due.meanwhile)}.`);
    sentences.push(`${printable(box)}'s result comes ${when}: ${decision}.`);
  } else sentences.push(`${decision[0].toUpperCase()}${decision.slice(1)}.`);
  if (isUnsure || (takeAt === "none" && hasRivals)) return sentences;
  const { days, binding } = search.scenario.boxes.find(({ name }) => name === box)!.answer ?? {};
  if (days && !binding && takeAt !== "none")
    sentences.push("Applying does not bind you, and you can look on meanwhile.");
  // To take it after all is the end of a wait, in which something may change.
  const isHeld = nearMiss?.action === "take" && nearMiss.box === box;
  const shownOn = due ?? inspection;
  if (otherwise && isHeld && (nearMiss.date ?? nearMiss.round) === (shownOn.date ?? shownOn.round))
    sentences.push(`If it just misses, ask again; if it is poor, ${say(otherwise)}.`);
  else if (otherwise && nearMiss) {
    const good = takeAt === "none" ? "is good" : "just misses";
    const then = isHeld
      ? `hold off, and ask again ${describeMoment(search, nearMiss.round, nearMiss.date)}`
      : say(nearMiss);
    sentences.push(`If it ${good}, ${then}; if it is poor, ${say(otherwise)}.`);
  } else if (otherwise)
    sentences.push(
      `${takeAt === "none" ? "Then" : days && !binding ? "If it is poor," : "Otherwise"} ${say(otherwise)}.`,
    );
  return sentences;
}

function delayOf({ scenario }: Search, box: string): number {
  return scenario.boxes.find(({ name }) => name === box)!.delay ?? 0;
}

/** What to do until an answer comes, and on a yes and on a no. */
function describeAnswer(
  search: Search,
  answer: AwaitedAnswer,
  isWait: boolean,
  say: (move: DatedMove) => string,
  verbs: Verbs,
): string[] {
  const { box, round, meanwhile, onYes, onNo } = answer;
  const before = meanwhile ? [`Meanwhile ${say(meanwhile)}.`] : [];
  if (!onNo) return [...before, "Other answers are due by then, so compare them before you take a yes."];
  const until = (move: DatedMove): string =>
    describeMoment(search, move.round, move.date).replace(/^(on|in) /, "until ");
  const then = (move: DatedMove): string =>
    move.action === "wait" ? `wait for the other answer, ${until(move)}` : say(move);
  const isSameDay = onYes && (onYes.date ?? onYes.round) === (answer.date ?? round);
  const isIt = onYes?.action === "take" && onYes.box === box;
  const yes = !onYes
    ? "you are done"
    : isIt && isSameDay
      ? verbsOn(search, verbs, box, true).takeIt
      : isIt || onYes.action === "wait"
        ? `hold it ${until(onYes)}`
        : then(onYes);
  const from = isWait || meanwhile ? ` from ${printable(box)}` : "";
  // Both moves suppose that what is inspected meanwhile is poor.
  if (meanwhile && meanwhile.action !== "take")
    return [...before, `On a yes${from}, ${yes}${onYes ? ", unless you have found better" : ""}. On a no, ask again.`];
  return [...before, `On a yes${from}, ${yes}. On a no, ${then(onNo)}.`];
}

/** Results that come together are compared before any is taken. */
function describeComparison(search: Search, figures: Figures, awaited: Guidance["awaited"], areAll: boolean): string {
  const lines = awaited.flatMap(({ box, takeAt }) => {
    if (takeAt === "none") return [];
    const worth = figures.pays(box) && !figures.isScore ? "if worth" : "at";
    return `${printable(box)} ${takeAt === "any" ? "whatever it shows" : `${worth} ${describeStoppingNumber(search, figures, box, takeAt)}`}`;
  });
  const all = awaited.length === 2 ? "both" : `all ${awaited.length}`;
  const once = `Once ${areAll ? `${all} results` : `the results of ${listNames(awaited.map(({ box }) => printable(box)))}`} are in`;
  if (awaited.some(({ isUnsure }) => isUnsure)) return `${once}, what to do next depends on what they show.`;
  return lines.length > 0
    ? `${once}, go for the best that is good enough: ${lines.join("; ")}.`
    : `${once}, go on, whatever they show.`;
}

function describeLater(search: Search, move: DatedMove, verbs: Verbs): string {
  if (!("box" in move)) return search.units?.mustTake ? "stop" : "stop and take none";
  const name = printable(move.box);
  const isToday = move.date !== undefined && move.date === search.calendar?.today;
  const when = isToday ? "today" : describeMoment(search, move.round, move.date);
  if (move.secures && applicationsOut(search, search.position).some(({ box }) => box === move.box))
    return `wait for ${name}'s answer`;
  if (move.action === "take") return phraseOf(search, verbs, move);
  if (move.action === "screen") return `${verbs.screen} ${name} ${when}`;
  return `${verbs.inspect} ${name} ${when}${describeTime(search, move.box, move.date)}`;
}

/** A sentence on the other inspections to book for the day of the first, if there are any. */
export function describeBookings(search: Search, { inspection, screen }: Guidance, verbs: Verbs): string | undefined {
  if (!inspection && screen?.book.length)
    return `If the screens pass, you may ${verbs.inspect} ${listNames(screen.book.map(printable), Infinity)} the same day.`;
  if (!inspection) return undefined;
  const { alsoBook, date, due } = inspection;
  const named = due?.meanwhile?.action === "open" ? due.meanwhile.box : undefined;
  const names = alsoBook.filter((box) => box !== named).map((box) => printable(box) + describeTime(search, box, date));
  if (names.length === 0) return undefined;
  return `Also book ${listNames(names, Infinity)} for ${describeMoment(search, inspection.round, date)
    .replace(/^(on|in) /, "")
    .replace(/^today.*/, "today")}, in case you go on.`;
}

/** A sentence on when to ask again, unless the search ends with this move. */
export function describeLookAgain(search: Search, plan: WorksheetPlan): string | undefined {
  const { move, until } = plan;
  // A JSON problem has no cells to type a result into.
  if (!search.options || move.action === "leave") return undefined;
  if (move.action === "wait")
    return until && `Ask again ${describeMoment(search, until.round, until.date)}, or sooner if anything changes.`;
  const { picks = 1, boxes } = search.scenario;
  const { acceptChance = 1, delay = 0, answer } = boxes.find(({ name }) => name === move.box) ?? {};
  const isYes = plan.offers.some(({ box, accepted }) => accepted && box === move.box);
  if (move.action === "take" && answer?.days && !isYes)
    return `Once that is done, put the ${search.calendar ? "date" : "round"} in a column "I applied", and ask again. Their answer goes in "they said".`;
  if (move.action === "take")
    return picks > 1 || (acceptChance < 1 && !isYes) ? "Note the answer in the sheet, and ask again." : undefined;
  if (move.action === "screen") return "Note in the sheet whether it passed, and ask again.";
  return delay > 0
    ? 'Once you have asked, put "waiting" in the column "result" and the date in "inspected", and ask again.'
    : `Put what it shows in a column "result", and the ${search.calendar ? "date" : "round"} in "inspected", and ask again.`;
}

/** Going on against stopping now; nothing if there is no offer, or a figure would hold a made-up fallback. */
export function describeEdge(
  search: Search,
  plan: WorksheetPlan,
  guidance: Guidance,
  verbs: Verbs,
): string | undefined {
  const { stopNow, inspection } = guidance;
  const figures = figuresOf(search);
  if (!stopNow || (figures.mustTake && !stopNow.fillsAll)) return undefined;
  const best = plan.offers.find(({ box }) => box === stopNow.box) ?? plan.offers[0];
  const stopping =
    placesLeft(search) === 1
      ? `${phraseOf(search, verbs, { action: "take", box: best.box })} now`
      : "stop now with what you hold";
  const edge = estimateOf(plan) - stopNow.gain;
  // The offer is lost for certain if it ends before anything more can be known.
  const news = [
    inspection?.due?.round ?? inspection?.round ?? guidance.answer?.round ?? plan.until?.round ?? 0,
    ...[...plan.pending, ...(plan.applications ?? [])].map(({ due }) => due),
  ];
  const meanwhile = inspection?.due?.meanwhile ?? guidance.answer?.meanwhile;
  const tells = meanwhile && "box" in meanwhile && (meanwhile.box === best.box || meanwhile.action !== "take");
  const resumes = Math.min(...news, tells ? meanwhile.round : Infinity);
  const loss =
    (best.deadline ?? Infinity) < resumes
      ? ` It means letting ${printable(best.box)}'s offer run out, so you could end with less.${!stopNow.isClose && edge < SLIM * stopNow.gain && !figures.isAbsolute ? ` That is little for the risk: to be safe, ${stopping}.` : ""}`
      : "";
  return stopNow.isClose
    ? `It is a close call: to ${stopping} would do about as well.${loss}`
    : `Carrying on is worth ${figures.about(edge, plan.standardError > 0)} more${figures.span} than if you ${stopping}.${loss}`;
}

/** A sentence that asks for more time on an offer. */
export function describeAsk(search: Search, { box = "", by, worth, standardError }: Change): string {
  const time = count(by, search.calendar ? "more day" : "more round");
  return `Ask ${printable(box)} for ${time}, which would be worth ${figuresOf(search).about(worth, standardError > 0)}.`;
}

/** A sentence on news that is late: to withdraw an offer that holds the place, or to press for it before an offer in hand ends. */
export function describeChasing(search: Search, plan: WorksheetPlan, { withdraw }: Guidance): string[] {
  if (withdraw) {
    const worth = figuresOf(search).about(withdraw.worth, withdraw.standardError > 0);
    return [
      `If ${printable(withdraw.box)} cannot answer today, withdraw your offer, mark it so and ask again: that is worth ${worth} more than waiting.`,
    ];
  }
  const late = search.options?.filter(({ overdue }) => overdue).map(({ name }) => printable(name)) ?? [];
  const ending = plan.offers.find(({ date, needsAnswer }) => date && date === search.calendar?.today && !needsAnswer);
  return ending && late.length > 0
    ? [
        `${printable(ending.box)}'s offer ends today, so first press ${listNames(late)} for an answer, and ask again if you get one.`,
      ]
    : [];
}

/** A sentence on what to do as the options that are expected turn up, if any is. */
export function describeArrivals({ options = [] }: Search): string | undefined {
  const next = options.find(({ repeatOf }) => repeatOf !== undefined);
  return next && `Add each new one as a row when it turns up. The next is expected as "${printable(next.name)}".`;
}
