import {
  describeSimulation,
  describeWorksheetPlan,
  type Worksheet,
  type WorksheetPlan,
} from "@pandora-search/worksheet";
import type { Forecast } from "./messages.js";
import { timelineOf } from "./timeline.js";

/** The options drawn in the timeline. */
const MOST_ROWS = 12;

/** Plays the plan out, unless the search is too long for that. */
export function outlookOf(worksheet: Worksheet, plan: WorksheetPlan): Forecast | null {
  const forecast = plan.outlook?.({ stoppingNumbers: MOST_ROWS });
  if (!forecast) return null;
  const { options, leftOut = [], summary } = describeWorksheetPlan(worksheet, plan, forecast).forecast!;
  const { boxes, utility, utilities, endsShort } = forecast;
  const { histogram, measure } = describeSimulation(worksheet, {
    mean: utility.mean,
    standardError: utility.standardError,
    meanOpened: boxes.reduce((sum, { opened }) => sum + opened, 0),
    taken: [...boxes.map(({ box, taken }) => ({ box, probability: taken })), { box: null, probability: endsShort }],
    utilities,
  });
  return { timeline: timelineOf(worksheet, forecast, options, MOST_ROWS), leftOut, summary, histogram, measure };
}
