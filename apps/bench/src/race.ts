// Times our code beside a peer's, both in the same way: taking turns, and keeping the best time of each.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { timed } from "./measure.js";
import { milliseconds, ratio } from "./table.js";

/** An answer to compare, and the milliseconds that it took. */
export type Run = ReturnType<typeof timed<number>> & { version?: string };
/** Does its work `repeats` times and returns the quickest, or undefined if it is not installed. */
export type Runner = (repeats: number) => Run | undefined;
export interface Peer {
  readonly name: string;
  readonly run: Runner;
}

/** The headers of the cells of a {@link race}. */
export const RACE_HEADER = ["peer", "our time", "its time", "our speed over its"];

/** Answers may differ by this share, as sums are rounded in different orders. */
const ROUNDING = 1e-11;
/** A peer that takes this many milliseconds has only one turn. */
const SLOW = 5000;
const MODULES = { matching: "scipy", assignment: "scipy", limited: "lap", general: "rustworkx", selection: "apricot" };

const quickest = (runs: Run[]): Run => runs.reduce((best, run) => (run.time < best.time ? run : best));

export const inProcess =
  (work: () => number): Runner =>
  (repeats) =>
    quickest(Array.from({ length: repeats }, () => timed(work)));

/** A peer from npm. */
export function fromNpm(name: string, work: () => number): Peer {
  const manifest = readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8");
  const { version } = JSON.parse(manifest) as { version: string };
  return { name, run: (repeats) => ({ ...inProcess(work)(repeats)!, version }) };
}

/** A task of peers.py, with its numbers and the bytes of `lists`, in the first Python that has its peer. */
export function fromPython(task: keyof typeof MODULES, numbers: number[], lists: ArrayBufferView[]): Peer {
  const name = MODULES[task];
  const python = [process.env.BENCH_PYTHON ?? [], "python3", "/usr/bin/python3"]
    .flat()
    .find((each) => spawnSync(each, ["-c", `import ${name}`]).status === 0);
  const script = fileURLToPath(new URL("../src/peers.py", import.meta.url));
  const input = Buffer.concat(lists.map((list) => new Uint8Array(list.buffer, list.byteOffset, list.byteLength)));
  // These would hold numpy to an older processor's instructions.
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const run: Runner = (repeats) =>
    python === undefined
      ? undefined
      : (JSON.parse(
          execFileSync(python, [script, task, ...[repeats, ...numbers].map(String)], { input, env, encoding: "utf8" }),
        ) as Run);
  return { name, run };
}

/** A row of a table: the work, the peer and its version, both times, and our speed over its. Throws if the answers differ. */
export function race(work: string, ours: Runner, peer: Peer, turns: number, repeats: number): string[] {
  const [own, theirs]: Run[][] = [[], []];
  for (let turn = 0; turn < turns; turn++) {
    own.push(ours(repeats)!);
    const run = theirs.some(({ time }) => time > SLOW) ? undefined : peer.run(repeats);
    if (run) theirs.push(run);
  }
  const our = quickest(own);
  if (theirs.length === 0) return [work, peer.name, milliseconds(our.time), "not installed", "–"];
  const their = quickest(theirs);
  if (!(Math.abs(our.result - their.result) <= ROUNDING * Math.abs(their.result))) {
    throw new Error(`On ${work}, ${peer.name} answers ${their.result} and we answer ${our.result}.`);
  }
  return [
    work,
    `${peer.name} ${their.version}`,
    milliseconds(our.time),
    milliseconds(their.time),
    ratio(their.time / our.time),
  ];
}
