import { useEffect, useMemo, useState } from "react";
import { withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { keepCalendar, lastCalendar } from "../search/store.js";
import { useSystemDate } from "../search/use-system-date.js";
import type { Answer, Forecast, PlacedRemark, Reply, Subject } from "./messages.js";
import { ask, run } from "./workers.js";

interface Known {
  /** The last good answer of this search, which may be for an earlier draft. */
  readonly answer?: Answer;
  /** It follows the answer, and is null if there is nothing to forecast or the search is too long. */
  readonly forecast?: Forecast | null;
  readonly isForecastStale?: boolean;
  /** Whether no option is complete yet. */
  readonly isEmpty?: boolean;
  /** Then, the names of those that are begun. */
  readonly unfinished?: string[];
  /** The settings to ask for in place of the advice. */
  readonly question?: string[];
  readonly mistakes: PlacedRemark[];
  /** From 0 to 1, while a plan is being made. */
  readonly progress?: number;
}

export interface Solving extends Known {
  readonly isStale: boolean;
  /** Whether the answer is for a day other than today, so that nothing can be recorded. */
  readonly isPreview: boolean;
  /** What is being planned. */
  readonly subject: Subject;
  /** The plan as a calendar file, if it has dates and no mistakes. */
  readonly calendarText: () => Promise<string | undefined>;
}

/** A pause in typing, in milliseconds, after which the plan is made again. */
const PAUSE = 100;

/** Plans each draft in a worker, as of `previewDate` if that is given. An edit cancels the work on the draft before. */
export function useSolver(id: string, draft: PageDraft, previewDate?: string): Solving {
  const [known, setKnown] = useState<Known & { id?: string; answered?: Subject }>({ mistakes: [] });
  const date = useSystemDate();
  const subject = useMemo(
    () => ({ id, draft: previewDate ? withSetting(draft, "today", previewDate) : draft, systemDate: date }),
    [id, draft, previewDate, date],
  );

  useEffect(() => {
    const { id } = subject;
    const update = (change: Partial<typeof known>): void =>
      setKnown((old) => ({ ...(old.id === id ? old : { id, mistakes: [] }), ...change }));
    const settled = { answered: subject, mistakes: [], progress: undefined, question: undefined };
    const receive = (reply: Reply): void => {
      if (reply.type === "progress") update({ progress: reply.fraction });
      if (reply.type === "answer") update({ ...settled, answer: reply.answer, isEmpty: false, isForecastStale: true });
      if (reply.type === "forecast") update({ forecast: reply.forecast, isForecastStale: false });
      if (reply.type === "empty")
        update({ ...settled, answer: undefined, forecast: undefined, isEmpty: true, unfinished: reply.unfinished });
      if (reply.type === "question")
        update({ ...settled, answer: undefined, forecast: undefined, isEmpty: false, question: reply.settings });
      if (reply.type === "mistakes") update({ mistakes: reply.mistakes, progress: undefined, isEmpty: false });
    };
    let cancel: (() => void) | undefined;
    const timer = setTimeout(() => {
      cancel = run({ ...subject, task: "plan" }, receive);
      update({ progress: 0 });
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [subject]);

  return {
    ...(known.id === id ? known : { mistakes: [], progress: 0 }),
    isStale: known.answered !== subject,
    isPreview: Boolean(previewDate),
    subject,
    calendarText: async () => {
      const { result } = await ask("calendar", { ...subject, previous: lastCalendar(id) });
      if (result) keepCalendar(id, result);
      return result;
    },
  };
}
