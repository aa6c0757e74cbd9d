import { useEffect, useState } from "react";
import type { Results, Subject } from "./messages.js";
import { run } from "./workers.js";

interface TaskState<Result> {
  readonly result?: Result;
  readonly failure?: string;
  /** From 0 to 1. */
  readonly progress: number;
}

/** Runs a slow task in a worker for as long as the component is shown, and again when the search changes. */
export function useTask<Task extends "explain" | "compare">(
  task: Task,
  { draft, systemDate }: Subject,
): TaskState<Results[Task]> {
  const [known, setKnown] = useState<TaskState<Results[Task]> & Subject>();
  useEffect(() => {
    const show = (news: Partial<TaskState<Results[Task]>>): void =>
      setKnown({ draft, systemDate, progress: 1, ...news });
    return run({ task, draft, systemDate }, (reply) => {
      if (reply.type === "progress") show({ progress: reply.fraction });
      if (reply.type === "result") show({ result: reply.result as Results[Task] });
      if (reply.type === "mistakes") show({ failure: reply.mistakes[0].message });
    });
  }, [task, draft, systemDate]);
  return known?.draft === draft && known.systemDate === systemDate ? known : { progress: 0 };
}
