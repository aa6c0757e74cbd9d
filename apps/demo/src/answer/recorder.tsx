import { useState, type ReactElement } from "react";
import { withSetting, type Edit } from "../draft/edits.js";
import { kindOf, type PageDraft } from "../kinds/kinds.js";
import type { Answer, LiveOption } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";
import { ask } from "../solving/workers.js";
import { withHappening, type Happening } from "./happenings.js";
import { OptionRecorder, type Recording } from "./option-recorder.js";

/** The awaited results that get a field of their own. */
const MOST_AWAITED = 3;

const POSSIBLE: Record<LiveOption["stage"], Happening[]> = {
  unscreened: ["passed", "failed", "result", "waiting", "gone", "taken"],
  uninspected: ["result", "waiting", "gone", "taken", "refused"],
  pending: ["result", "gone", "taken"],
  inspected: ["taken", "refused", "gone", "result"],
};

function likely({ action }: Answer["move"], { isSlow }: LiveOption): Happening[] {
  if (action === "screen") return ["passed", "failed", "gone"];
  if (action === "take") return ["taken", "refused", "gone"];
  return isSlow ? ["waiting", "gone", "result"] : ["result", "waiting", "gone"];
}

interface Props {
  draft: PageDraft;
  edit: Edit;
  solving: Solving;
  answer: Answer;
  /** Whether any option is offered from the start, as in a search that has just been reopened. */
  isOpen: boolean;
}

/** Records what happened: to the advised option and those awaited at once, and to any other on request. */
export function Recorder({ draft, edit, solving, answer, isOpen }: Props): ReactElement {
  const { live, move, round, today, isLastTake } = answer;
  const { isStale, subject } = solving;
  const [showsOthers, showOthers] = useState(isOpen);
  const [picked, pick] = useState<string>();
  const advised = live.find(({ name }) => name === move.box);
  const awaited = isLastTake ? [] : live.filter((option) => option.stage === "pending" && option !== advised);
  const other = live.find(({ name }) => name === picked) ?? live.find((option) => option !== advised) ?? advised;

  const record: Recording = async (option, happening, result) => {
    const change = (old: PageDraft): PageDraft => withHappening(old, option, happening, result);
    const { mistakes } = await ask("check", { ...subject, draft: change(draft) });
    const mistake = mistakes.at(0);
    // Unless it names something to set, a cure says what else to write in a sheet's cell. Here there are buttons for that.
    if (mistake) return (!mistake.cure && mistake.fault) || mistake.message;
    edit(change);
    showOthers(false);
    return undefined;
  };
  const recorderOf = (option: LiveOption, happenings: Happening[]): ReactElement => (
    <OptionRecorder key={option.name} words={kindOf(draft).recording} {...{ option, happenings, isStale, record }} />
  );
  return (
    <div className="recording">
      {advised && recorderOf(advised, likely(move, advised))}
      {advised && move.action === "take" && (
        <p className="muted small-print">If you must wait for their answer, record it when it comes.</p>
      )}
      {awaited.slice(0, MOST_AWAITED).map((option) => recorderOf(option, ["result", "gone"]))}
      <div className="record-buttons">
        {other && (
          <button className="quiet" aria-expanded={showsOthers} onClick={() => showOthers(!showsOthers)}>
            Something else happened
          </button>
        )}
        {!today && !isLastTake && (
          <button
            className="quiet"
            aria-disabled={isStale}
            onClick={() => !isStale && edit((old) => withSetting(old, "today", String(round + 1)))}
          >
            Next round
          </button>
        )}
      </div>
      {showsOthers && other && (
        <div className="record-other" role="group" aria-label="Something else">
          <label>
            Which one
            <select value={other.name} onChange={({ target }) => pick(target.value)}>
              {live.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {recorderOf(other, POSSIBLE[other.stage])}
        </div>
      )}
    </div>
  );
}
