import { orderByWeight } from "@pandora-search/matroids";
import type { Settings } from "../../options.js";
import { binned } from "../../search/binned.js";
import { restrict } from "../../search/restrict.js";
import type { Schedule } from "../../search/schedulable.js";
import { surplus, type Search } from "../../search/search.js";
import { localSearch } from "./local-search.js";
import { schedulePolicy, type SchedulePolicy } from "./schedule-policy.js";
import { inOrder } from "./sequence.js";
import { byReservation, bySurplus, inBestSlots, promising } from "./starts.js";

/** The most steps, and further boxes, that local search works on. */
const LOCAL_STEPS = 64;
const LOCAL_OUTSIDERS = 48;
const LOCAL_BUDGET = 8e6;
const LOCAL_BINS = 8;
const MANY_BOXES = 1000;
const REWEIGHTINGS = 3;
const RESLOTTINGS = 3;
/** A long schedule that is proven to be this good is not worth another pass over every box. */
const GOOD_ENOUGH = 0.999;

/** The best schedule that the budget finds, starting from the `balanced` one and others. Nothing beats `bound`. */
export function bestSchedule(search: Search, balanced: Schedule, bound: number, settings: Settings): SchedulePolicy {
  const tried: SchedulePolicy[] = [];
  let best = schedulePolicy(search, balanced);
  const consider = (schedule: Schedule): SchedulePolicy => {
    const policy = schedulePolicy(search, schedule);
    if (policy.value > best.value) best = policy;
    tried.push(policy);
    return policy;
  };
  tried.push(best);
  byReservation(search).forEach(consider);
  // Where the calendar has room for nearly all the promising boxes, a pass over the many others cannot help.
  const longest = Math.max(...tried.slice(1).map(({ schedule }) => schedule.boxes.length));
  const hasRoom = search.size > MANY_BOXES && longest >= 0.9 * promising(search).length;
  let guide: Schedule | undefined;
  for (let pass = 0; pass <= REWEIGHTINGS && !hasRoom && best.value < GOOD_ENOUGH * bound; pass++) {
    guide = consider(bySurplus(search, best.value, guide)).schedule;
  }
  const hasSlots = search.windows.start[search.size] > search.size;
  for (let pass = 0; pass < RESLOTTINGS && hasSlots && best.value < GOOD_ENOUGH * bound; pass++) {
    consider(inBestSlots(search, best.schedule));
  }
  const starts = tried.filter(({ value }, i) => tried.findIndex((other) => other.value === value) === i);
  starts.sort((a, b) => b.value - a.value);
  if (best.schedule.boxes.length <= LOCAL_STEPS || best.value < GOOD_ENOUGH * bound) {
    consider(improve(search, starts, bound, settings));
  }
  return withoutSkips(search, best);
}

/** Local search, on the first steps of each start and the most promising other boxes. */
function improve(
  search: Search,
  starts: SchedulePolicy[],
  bound: number,
  { method, effort, seed }: Settings,
): Schedule {
  const scale = starts[0].value;
  const heads = starts.slice(0, 3).map(({ schedule }) => inOrder(search, schedule.boxes.subarray(0, LOCAL_STEPS)));
  if (schedulePolicy(search, heads[0]).value < 0.99 * scale) return heads[0];
  const bySurplusNow = orderByWeight(search.cost.map((_, box) => surplus(search, box, 0.8 * scale)));
  const chosen = new Set([
    ...heads.flatMap(({ boxes }) => [...boxes]),
    ...search.byReservation.subarray(0, LOCAL_OUTSIDERS),
    ...bySurplusNow.subarray(0, LOCAL_OUTSIDERS),
  ]);
  const pool = Int32Array.from(chosen);
  const numbers = new Map([...pool].map((box, number) => [box, number]));
  const small = binned(restrict(search, pool), { form: "means", bins: LOCAL_BINS, scale });
  const renumbered = heads.map(({ boxes }) => boxes.map((box) => numbers.get(box) ?? 0));
  // Where the exact search comes next and is quick, shaking the schedule would only delay it.
  const patience = method !== "schedule" && search.size <= 16 ? 0 : 8 * effort;
  const order = localSearch(small, renumbered, { budget: LOCAL_BUDGET * effort, patience, bound, seed });
  return inOrder(
    search,
    order.map((number) => pool[number]),
  );
}

/** A step that is skipped after the worst results is skipped after any, so its round is better given to the next. */
function withoutSkips(search: Search, policy: SchedulePolicy): SchedulePolicy {
  const { boxes } = policy.schedule;
  const steps = policy.worstPath().map(({ step }) => step);
  const end = (steps.at(-1) ?? -1) + 1;
  if (steps.length === end) return policy;
  const kept = [...steps.map((step) => boxes[step]), ...boxes.subarray(end)];
  const tidy = schedulePolicy(search, inOrder(search, kept));
  return tidy.value >= policy.value * (1 - 1e-12) ? tidy : policy;
}
