import type { Schedule } from "../../search/schedulable.js";
import type { Search } from "../../search/search.js";
import { STOP, type Policy, type Stage } from "../policy.js";
import { reachProbabilities } from "./reach.js";
import { Recursion } from "./recursion.js";
import { ScheduleWalk } from "./schedule-walk.js";

/** A policy that follows one schedule, skipping and stopping optimally. */
export interface SchedulePolicy extends Policy {
  readonly schedule: Schedule;
  /** The steps that it opens when every result is the worst possible, and where it would stop at each. */
  worstPath(): { step: number; stopAt: number }[];
}

export function schedulePolicy(search: Search, schedule: Schedule): SchedulePolicy {
  const recursion = new Recursion(search, schedule.boxes.length);
  const value = recursion.evaluate(schedule);
  const begin = (): ScheduleWalk => new ScheduleWalk(recursion);
  const worstPath: SchedulePolicy["worstPath"] = () => {
    const path = [];
    for (const walk = begin(); walk.box !== STOP; walk.observe(search.gains.worst(walk.box))) {
      path.push({ step: walk.step, stopAt: walk.stopAt });
    }
    return path;
  };
  const stages = (): Stage[] => {
    const path = worstPath();
    const steps = path.map(({ step }) => step);
    return reachProbabilities(recursion, steps).map((reach, i) => ({
      box: schedule.boxes[steps[i]],
      round: schedule.rounds[steps[i]],
      stopAt: path[i].stopAt,
      reach,
    }));
  };
  return { value, schedule, begin, stages, worstPath };
}
