import type { Request } from "./messages.js";
import type { Progress } from "@pandora-search/solver";
import {
  calendarFile,
  describeExplanation,
  describeRemark,
  explainWorksheet,
  planWorksheet,
  WorksheetError,
} from "@pandora-search/worksheet";
import { columnOf } from "../draft/cells.js";
import { completeRowsOf } from "../kinds/complete-rows.js";
import { kindOf } from "../kinds/kinds.js";
import { answerOf, placed } from "./answer-of.js";
import { decisiveGuesses, missingSettings } from "./doubts.js";
import { forecastOf } from "./forecast-of.js";
import type { ReadRequest, Reply } from "./messages.js";
import { driftingDatesIn, searchOfDraft } from "./search-of-draft.js";

/** The least step of progress that is worth drawing. */
const STEP = 0.05;
/** The effort of the first answer, which is shown while the full one is worked out, and the runs of any forecast that it needs. */
const ROUGH = { effort: 0.08, runs: 40 };

/** Does one task in the worker, and sends its replies. */
export async function respond(request: Request, send: (reply: Reply) => void): Promise<void> {
  try {
    send(request.task === "read" ? await read(request) : await advise(request, send));
  } catch (error) {
    const mistakes =
      error instanceof WorksheetError
        ? error.mistakes.map((mistake) =>
            request.task === "read" ? { message: describeRemark(mistake) } : placed(mistake, request.draft),
          )
        : [
            {
              message:
                error instanceof TypeError && /fetch|import/i.test(error.message)
                  ? "a part of the page could not be loaded: go online, and reload it"
                  : (error as Error).message,
            },
          ];
    send({ type: "mistakes", mistakes: request.task === "read" ? mistakes.slice(0, 5) : mistakes });
  }
}

async function read({ file, meanings, hints }: ReadRequest): Promise<Reply> {
  const { readingOf } = await import("./reading.js");
  return { type: "result", result: await readingOf(file, meanings, hints) };
}

/** Returns the last reply, having sent any that come before it. */
async function advise(request: Exclude<Request, ReadRequest>, send: (reply: Reply) => void): Promise<Reply> {
  const { task, draft, systemDate, id, previous } = request;
  if (task === "example")
    return { type: "result", result: await (await import("./example.js")).exampleOf(draft, systemDate) };
  if (task === "dates") return { type: "result", result: driftingDatesIn(draft, systemDate) };
  let drawn = 0;
  const onProgress = ({ fraction }: Progress): void => {
    if (fraction < drawn + STEP) return;
    drawn = fraction;
    send({ type: "progress", fraction });
  };
  const rows = completeRowsOf(draft);
  const unfinished = rows.unfinished.map((cells) => cells[columnOf(draft, "name")] ?? "");
  const missing = task === "plan" && rows.complete + unfinished.length > 0 ? missingSettings(draft) : [];
  if (missing.length > 0) return { type: "question", settings: missing };
  const search = rows.complete > 0 ? searchOfDraft(rows.draft, systemDate) : undefined;
  if (task === "compare")
    return { type: "result", result: (await import("./rivals-of.js")).rivalsOf(search, onProgress) };
  if (!search) return { type: "empty", unfinished };
  if (task === "check") return { type: "result", result: true };
  const { verbs } = kindOf(draft);
  if (task === "explain")
    return { type: "result", result: describeExplanation(search, explainWorksheet(search, { onProgress }), verbs) };
  if (task === "calendar") {
    const text =
      search.calendar &&
      (await calendarFile(search, planWorksheet(search), { stamp: new Date(), id, previous, verbs }));
    return { type: "result", result: text };
  }
  const quick = planWorksheet(search, { effort: ROUGH.effort });
  const rough = { ...quick, guidance: undefined, forecast: () => quick.forecast({ runs: ROUGH.runs }) };
  const settings = decisiveGuesses(rows.draft, systemDate, rough.move);
  if (settings.length > 0) return { type: "question", settings };
  send({ type: "answer", answer: { ...answerOf(search, rough, draft, unfinished), isRough: true } });
  const plan = planWorksheet(search, { onProgress });
  send({ type: "answer", answer: answerOf(search, plan, draft, unfinished) });
  return { type: "forecast", forecast: plan.move.action === "leave" ? null : forecastOf(search, plan) };
}
