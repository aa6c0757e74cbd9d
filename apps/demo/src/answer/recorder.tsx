import { useState, type ReactElement } from "react";
import { withSetting, type Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Answer, LiveOption } from "../solving/messages.js";
import type { Solving } from "../solving/use-solver.js";
import { ask } from "../solving/workers.js";
import { withHappening, type Happening } from "./happenings.js";
import { OptionRecorder, type Recording } from "./option-recorder.js";

/** A longer list of what is under way is cut short. */
const MOST_UNDER_WAY = 8;

/** All that can happen to an option, the likeliest first. */
function possible({ stage, needsAnswer, longer }: LiveOption): Happening[] {
  const goFor: Happening[] = needsAnswer ? ["applied", "taken"] : ["taken", "refused"];
  const all: Record<LiveOption["stage"], Happening[]> = {
    unscreened: ["passed", "failed", "result", "waiting", "gone", ...goFor],
    uninspected: ["result", "waiting", "gone", ...goFor],
    pending: ["result", "gone", "taken"],
    inspected: [...goFor, "gone", "result"],
    applied: ["accepted", "refused", "gone"],
    accepted: ["taken", "gone", "result"],
    lapsed: ["taken", "accepted", "result"],
  };
  return longer ? ["longer", ...all[stage].filter((happening) => happening !== "refused")] : all[stage];
}

function likely({ action }: Answer["move"], { isSlow, needsAnswer, longer, stage }: LiveOption): Happening[] {
  if (action === "screen") return ["passed", "failed", "gone"];
  // Beside a request for more time, "They said no" would be taken as the answer to that, and would drop the offer.
  if (action === "take" && longer) return ["longer", "taken", "gone"];
  if (action === "take")
    return stage === "accepted" ? ["taken", "gone"] : needsAnswer ? ["applied", "gone"] : ["taken", "refused", "gone"];
  return isSlow ? ["waiting", "gone", "result"] : ["result", "gone"];
}

interface Props {
  draft: PageDraft;
  edit: Edit;
  /** Makes a change that has been recorded, and says so. */
  commit: (change: (draft: PageDraft) => PageDraft, news: string) => void;
  solving: Solving;
  answer: Answer;
  /** Whether any option is offered from the start, as in a search that has just been reopened. */
  isOpen: boolean;
}

/** Records what happened: to the advised option at once, to each that is under way from its line, and to any other on request. */
export function Recorder({ draft, edit, commit, solving, answer, isOpen }: Props): ReactElement {
  const { live, move, round, today, isLastTake } = answer;
  const { isStale, subject } = solving;
  const [showsOthers, showOthers] = useState(isOpen);
  const [picked, pick] = useState<string>();
  const [opened, open] = useState<Record<string, boolean>>({});
  const advised = live.find(({ name, stage }) => name === move.box && stage !== "applied");
  const underWay = live.filter((option) => option.line && option !== advised).slice(0, MOST_UNDER_WAY);
  const other = live.find(({ name }) => name === picked) ?? live.find((option) => option !== advised) ?? advised;

  const record: Recording = async (option, news, label) => {
    const change = (old: PageDraft): PageDraft => withHappening(old, option, news);
    const { mistakes } = await ask("check", { ...subject, draft: change(draft) });
    const mistake = mistakes.at(0);
    // Unless it names something to set, a cure says what else to write in a sheet's cell. Here there are buttons for that.
    if (mistake) return (!mistake.cure && mistake.fault) || mistake.message;
    commit(change, `Recorded for ${option.name}: ${label}${news.happening === "result" ? `, ${news.result}` : ""}.`);
    showOthers(false);
    open({});
    return undefined;
  };
  const recorderOf = (option: LiveOption, happenings: Happening[]): ReactElement => (
    <OptionRecorder key={option.name} {...{ draft, option, happenings, isStale, record }} />
  );
  return (
    <div className="recording">
      {advised && recorderOf(advised, likely(move, advised))}
      {live
        .filter(({ name }) => answer.together.includes(name))
        .map((option) => recorderOf(option, likely(move, option)))}
      {underWay.length > 0 && (
        <ul className="sentences under-way" aria-label="Under way">
          {underWay.map((option) => {
            const isOpened = opened[option.name] ?? option.isDue;
            return (
              <li key={option.name}>
                <span>{option.line}</span>
                <button
                  className="quiet"
                  aria-label={`Record news of ${option.name}`}
                  aria-expanded={isOpened}
                  onClick={() => open({ ...opened, [option.name]: !isOpened })}
                >
                  Record
                </button>
                {isOpened && recorderOf(option, possible(option))}
              </li>
            );
          })}
        </ul>
      )}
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
          {recorderOf(other, possible(other))}
        </div>
      )}
    </div>
  );
}
