import { lapsesOf } from "../../advise/lapses.js";
import type { Offer } from "../../advise/offers.js";
import { dated } from "../../search/calendar.js";
import { countInspected } from "../../search/counts.js";
import { nextLoss } from "../../search/limits.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { describeDate, formatDate } from "../figures/dates.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { formatNumber } from "../figures/numbers.js";
import { listNames } from "./names.js";
import { capitalized, PLAIN_VERBS, verbsOn } from "./verbs.js";

/** A sentence for each offer in hand, and when it runs out. */
export function describeOffers(search: Search, offers: Offer[]): string[] {
  const figures = figuresOf(search);
  const end = offers.length > 0 ? endOfSearch(search) : undefined;
  return offers.map((offer) => {
    const limit = describeLimit(search, end && !endsBy(offer, end) ? end : offer);
    return `${offer.needsAnswer ? "Seen, and not yet asked" : offer.accepted ? "Has said yes" : "In hand"}: ${printable(offer.box)}${describeWorth(figures, offer).replace(/^ at/, ",")}${describeExtra(search, figures, offer)}${limit === undefined ? "" : `, until ${limit}`}.`;
  });
}

/** The sentence for stopping now: with an offer, or with none. */
export function describeStop(search: Search, offer: Offer | undefined, verbs = PLAIN_VERBS): string {
  if (!offer) return `Inspect nothing${countInspected(search) > 0 ? " more" : ""}, and take none of these options.`;
  const [figures, limit] = [figuresOf(search), describeLimit(search, offer)];
  return `${capitalized(verbsOn(search, verbs, offer.box).take)} ${printable(offer.box)}${describeWorth(figures, offer)}${describeExtra(search, figures, offer)}${limit === undefined ? "" : `, by ${limit}`}.`;
}

/** A sentence for each offer that has just run out, and one for the options whose deadline passed before any result. */
export function describeLapses(search: Search): string[] {
  const figures = figuresOf(search);
  const lapses = lapsesOf(search);
  const missed = lapses.filter(({ value }) => value === undefined).map(({ box }) => printable(box));
  return [
    ...lapses.flatMap(({ box, value, date }) =>
      value === undefined
        ? []
        : `${printable(box)} was on offer${describeWorth(figures, { box, value })}, but that ran out${date ? ` on ${formatDate(date, search.calendar)}` : ""}.`,
    ),
    ...(missed.length > 0 ? [`Left out, since the deadline has passed: ${listNames(missed)}.`] : []),
  ];
}

/** A sentence for each option that has been taken. */
export function describeTaken(search: Search): string[] {
  const figures = figuresOf(search);
  return (search.options ?? [])
    .filter(({ taken }) => taken)
    .map(({ name: box, result: value, pays }) => {
      const unseen = pays ? ` for ${figures.price(pays)}` : "";
      return `You have ${printable(box)}${value === undefined ? unseen : describeWorth(figures, { box, value })}.`;
    });
}

/** Where a price is paid as well, a result is what the option is worth, and must not read as that price. */
function describeWorth(figures: Figures, { box, value, unseen }: Pick<Offer, "box" | "value" | "unseen">): string {
  const price = figures.pays(box);
  if (unseen) return `${price ? ` for ${figures.price(price)}` : ""}, if it is as good as you guessed`;
  const worth = figures.value(value, box);
  if (price && figures.isScore) return `, ${worth} for ${figures.price(price)}`;
  return price ? `, worth ${worth} to you for ${figures.price(price)}` : ` at ${worth}`;
}

/** An offer is shown as typed, so an extra that will end must be named for the sums to add up. */
function describeExtra(search: Search, figures: Figures, { box }: Offer): string {
  const ending = nextLoss(
    search,
    search.scenario.boxes.find(({ name }) => name === box)!,
  );
  return ending
    ? `, ${search.scenario.goal === "min" ? "less" : "plus"} its extra of ${figures.money(ending.loss)}`
    : "";
}

type Limit = Pick<Offer, "date" | "deadline">;

/** The end that "decide by" sets to every offer. */
function endOfSearch(search: Search): Limit | undefined {
  const { horizon } = search.scenario;
  if (horizon === undefined) return undefined;
  const { date } = dated(search, horizon);
  const today = search.calendar?.today ?? "";
  return { deadline: horizon, date: date && date < today ? today : date };
}

function endsBy({ date, deadline = Infinity }: Limit, end: Limit): boolean {
  return deadline <= end.deadline! && (date !== undefined || end.date === undefined);
}

function describeLimit({ calendar }: Search, { date, deadline }: Limit): string | undefined {
  if (calendar) return date && describeDate(date, calendar);
  return deadline === undefined ? undefined : `round ${formatNumber(deadline)}`;
}
