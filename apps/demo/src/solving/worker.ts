import type { Progress } from "@pandora-search/solver";
import {
  calendarFile,
  describeExplanation,
  explainWorksheet,
  searchOfTable,
  planWorksheet,
  tableOfDraft,
  WorksheetError,
} from "@pandora-search/worksheet";
import { kindOf } from "../kinds/kinds.js";
import { exampleOf } from "./example.js";
import { answerOf, placed } from "./answer-of.js";
import { completeRowsOf } from "./complete-rows.js";
import type { Reply, Request } from "./messages.js";
import { forecastOf } from "./forecast-of.js";
import { rivalsOf } from "./rivals-of.js";

/** The least step of progress that is worth drawing. */
const STEP = 0.05;

const send = (reply: Reply): void => postMessage(reply);

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  respond(data).then(send, (error: Error) => {
    const mistakes =
      error instanceof WorksheetError
        ? error.mistakes.map((mistake) => placed(mistake, data.draft))
        : [{ message: error.message }];
    send({ type: "mistakes", mistakes });
  });
});

/** Returns the last reply, having sent any that come before it. */
async function respond({ task, draft, systemDate, id }: Request): Promise<Reply> {
  if (task === "example") return { type: "result", result: await exampleOf(draft, systemDate) };
  let drawn = 0;
  const onProgress = ({ fraction }: Progress): void => {
    if (fraction < drawn + STEP) return;
    drawn = fraction;
    send({ type: "progress", fraction });
  };
  const rows = completeRowsOf(draft);
  const search = rows.complete > 0 ? searchOfTable(tableOfDraft(rows.draft), { systemDate }) : undefined;
  if (task === "compare") return { type: "result", result: rivalsOf(search, onProgress) };
  if (!search) return { type: "empty" };
  if (task === "check") return { type: "result", result: true };
  if (task === "explain") {
    const explanation = explainWorksheet(search, { onProgress });
    return { type: "result", result: describeExplanation(search, explanation, kindOf(draft).verbs) };
  }
  const plan = planWorksheet(search, { onProgress });
  if (task === "calendar") {
    const text =
      search.calendar && (await calendarFile(search, plan, { stamp: new Date(), id, verbs: kindOf(draft).verbs }));
    return { type: "result", result: text };
  }
  const answer = answerOf(search, plan, draft, rows.unfinished);
  send({ type: "answer", answer });
  return { type: "forecast", forecast: plan.move.action === "leave" ? null : forecastOf(search, plan) };
}
