import { describeSimulation, describeWorksheetPlan, type Search, type WorksheetPlan } from "@pandora-search/worksheet";
import type { Forecast } from "./messages.js";
import { timelineOf } from "./timeline.js";

/** The options drawn in the timeline. */
const MOST_ROWS = 12;

/** Plays the plan out, unless the search is too long for that. */
export function forecastOf(search: Search, plan: WorksheetPlan): Forecast | null {
  const forecast = plan.outlook?.({ stoppingNumbers: MOST_ROWS });
  if (!forecast) return null;
  const { options, leftOut = [], summary } = describeWorksheetPlan(search, plan, forecast).forecast!;
  const { boxes, utility, utilities, endsShort } = forecast;
  const { histogram, measure } = describeSimulation(search, {
    mean: utility.mean,
    standardError: utility.standardError,
    meanOpened: boxes.reduce((sum, { opened }) => sum + opened, 0),
    taken: [...boxes.map(({ box, taken }) => ({ box, probability: taken })), { box: null, probability: endsShort }],
    utilities,
  });
  return { timeline: timelineOf(search, forecast, options, MOST_ROWS), leftOut, summary, histogram, measure };
}
