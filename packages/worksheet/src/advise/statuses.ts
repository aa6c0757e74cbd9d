import type { BoxStatus, Position, Scenario } from "@pandora-search/planner";
import { assessBoxes, type BoxAssessment } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";

/** Whether a plan could inspect an option, or why not. */
export type Status =
  | "usable"
  | "cannot-pay"
  | "no-round"
  | "no-round-left"
  | "no-day-left"
  | "opened"
  | "pending"
  | "taken"
  | "gone"
  | "withdrawn"
  | "expired";

type Assessment = Pick<BoxAssessment, "box" | "mean"> & { status: BoxAssessment["status"] | Status };

/** Each option's mean and status from where the search stands, in the worksheet's order. */
export function assessOptions(worksheet: Worksheet): { name: string; mean: number; status: Status }[] {
  const { problem, state = {}, scenario, position = {}, options, calendar } = worksheet;
  const withdrawn = new Set(state.withdrawn);
  const statusOf = ({ box, status }: Assessment, index: number): Status => {
    if (status === "taken") return status;
    if (options?.[index].withdrawn ?? withdrawn.has(box)) return scenario ? "gone" : "withdrawn";
    if ((status === "gone" && !scenario) || options?.[index].expired) return "expired";
    if (status === "gone" && options?.[index].result !== undefined) return "expired";
    if (status !== "no-round") return status;
    return calendar ? "no-day-left" : state.round ? "no-round-left" : "no-round";
  };
  const assessments: Assessment[] = scenario
    ? assessScenario(scenario, position)
    : assessBoxes(problem, { from: state });
  return assessments.map((assessment, index) => ({
    name: assessment.box,
    mean: assessment.mean,
    status: statusOf(assessment, index),
  }));
}

const STANDING: Record<BoxStatus["status"], Status | undefined> = {
  passed: undefined,
  pending: "pending",
  offer: "opened",
  gone: "gone",
  taken: "taken",
};

/** A risk only makes an inspection worth less, so what cannot pay in the paper's model cannot pay here. */
function assessScenario({ goal, fallback = 0, horizon, boxes }: Scenario, position: Position): Assessment[] {
  const { round = 1, roundUsed = false } = position;
  const standing = new Map(position.boxes?.map(({ box, status }) => [box, STANDING[status]]));
  const plain = boxes.map(({ name, cost, value, deadline, slots }) => ({ name, cost, value, deadline, slots }));
  const from = { round: roundUsed ? round : round - 1 };
  return assessBoxes({ goal, fallback, horizon, boxes: plain }, { from }).map(({ box, mean, status }, index) => {
    const { unseen, deadline = Infinity } = boxes[index];
    const isWorthTaking = unseen && (goal === "min" ? mean < fallback : mean > fallback);
    const prospect = deadline < round ? "expired" : isWorthTaking ? "usable" : status === "gone" ? "no-round" : status;
    return { box, mean, status: standing.get(box) ?? prospect };
  });
}
