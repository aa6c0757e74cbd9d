import type { PlacedRemark, Reply, Request, Results, Subject } from "./messages.js";

/** Workers that are started and free. The last has worked most lately, so it is warmed up and is used first. */
const idle: Worker[] = [];
const MOST_IDLE = 2;
/** Each request has a number, so that no reply is taken for that of another. */
let tickets = 0;

function startWorker(): Worker {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onerror = () => forget(worker);
  return worker;
}

function forget(worker: Worker): void {
  if (idle.includes(worker)) idle.splice(idle.indexOf(worker), 1);
  worker.terminate();
}

/** Gives a request to a worker, and returns a way to cancel it. That ends the worker, so a spare is kept started. */
export function run(request: Request, receive: (reply: Reply) => void): () => void {
  const worker = idle.pop() ?? startWorker();
  const ticket = ++tickets;
  let isBusy = true;
  const cancel = (): void => {
    if (!isBusy) return;
    isBusy = false;
    worker.terminate();
    if (idle.length === 0) idle.push(startWorker());
  };
  worker.onmessage = ({ data: message }: MessageEvent<{ ticket: number; reply: Reply }>) => {
    if (!isBusy || message.ticket !== ticket) return;
    const data = message.reply;
    if (data.type !== "progress" && idle.length === 0) idle.push(startWorker());
    if (data.type !== "progress" && data.type !== "answer") {
      isBusy = false;
      if (idle.push(worker) > MOST_IDLE) forget(idle[0]);
    }
    receive(data);
  };
  worker.onerror = () => {
    forget(worker);
    if (isBusy) receive({ type: "mistakes", mistakes: [{ message: "the planner stopped: reload the page" }] });
    isBusy = false;
  };
  worker.postMessage({ ticket, request });
  return cancel;
}

/** Runs one task in a worker. There is no result if the search has mistakes, or no complete option. */
export function ask<Task extends keyof Results>(
  task: Task,
  subject: Subject,
): Promise<{ result?: Results[Task]; mistakes: PlacedRemark[] }> {
  return new Promise((resolve) =>
    run({ ...subject, task }, (reply) => {
      if (reply.type === "result") resolve({ result: reply.result as Results[Task], mistakes: [] });
      else if (reply.type !== "progress") resolve({ mistakes: reply.type === "mistakes" ? reply.mistakes : [] });
    }),
  );
}
