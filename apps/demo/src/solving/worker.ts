import { simulate, solve, type Plan } from "@pandora-search/solver";
import {
  adviseWorksheet,
  calendarFile,
  compareMethods,
  describeAdvice,
  describeComparison,
  describePlan,
  describeSimulation,
  interpretTable,
  placeInDraft,
  tableOfDraft,
  WorksheetError,
  type Remark,
  type Worksheet,
} from "@pandora-search/worksheet";
import type { Answer, Evidence, PlacedRemark, Reply, Request } from "./messages.js";
import { paperStepsOf } from "./paper-steps.js";
import { shapeOf } from "./shape.js";
import { timelineOf } from "./timeline.js";

const send = (reply: Reply): void => postMessage(reply);
const placed = (remark: Remark): PlacedRemark => ({ ...placeInDraft(remark), message: remark.message });

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  respond(data).catch((error: Error) => {
    const mistakes = error instanceof WorksheetError ? error.mistakes.map(placed) : [{ message: error.message }];
    send({ kind: "mistakes", mistakes });
  });
});

async function respond({ draft, systemDate }: Request): Promise<void> {
  const worksheet = interpretTable(tableOfDraft(draft), { systemDate });
  const plan = solve(worksheet.problem, {
    from: worksheet.state,
    onProgress: ({ fraction }) => send({ kind: "progress", fraction: fraction / 2 }),
  });
  send({ kind: "answer", answer: await answerFor(worksheet, plan) });
  send({ kind: "evidence", evidence: evidenceFor(worksheet, plan) });
}

async function answerFor(worksheet: Worksheet, plan: Plan): Promise<Answer> {
  const { problem, state, calendar, options = [] } = worksheet;
  const advice = adviseWorksheet(worksheet, {
    onProgress: ({ fraction }) => send({ kind: "progress", fraction: (1 + fraction) / 2 }),
  });
  const rowOf = (row: number): number => placeInDraft({ row, message: "" }).row ?? 0;
  return {
    advice: describeAdvice(worksheet, advice),
    opening: advice.action === "open" ? { name: advice.box, round: advice.round, date: advice.date } : undefined,
    plan: describePlan(worksheet, plan),
    timeline: timelineOf(worksheet, plan),
    live: options
      .filter(({ withdrawn, expired }) => !withdrawn && !expired)
      .map(({ name, row, result }) => ({ name, row: rowOf(row), isInspected: result !== undefined })),
    today: calendar?.today,
    round: (state.round ?? 0) + 1,
    shapes: new Map(options.map(({ row }, i) => [rowOf(row), shapeOf(problem.boxes[i].value)])),
    warnings: worksheet.warnings.map(placed),
    calendarText: calendar && (await calendarFile(worksheet, plan, { stamp: new Date() })),
  };
}

function evidenceFor(worksheet: Worksheet, plan: Plan): Evidence {
  const comparison = compareMethods(worksheet);
  const hasPaper = comparison.rows.some(
    ({ method, expectedUtility }) => method === "paper" && expectedUtility !== null,
  );
  return {
    simulation: describeSimulation(worksheet, simulate(worksheet.problem, plan, { from: worksheet.state })),
    comparison: describeComparison(worksheet, comparison),
    gains: comparison.rows.map(({ expectedUtility }) => expectedUtility),
    upperBound: comparison.upperBound,
    paper: hasPaper ? paperStepsOf(worksheet) : undefined,
  };
}
