// `npm run bench -- [SECTION…]` prints tables, and `npm run bench -- write [SECTION…]` puts new ones into docs/benchmarks.md.
import { availableParallelism, cpus } from "node:os";
import { assignmentAgainstPeers } from "./assignment.js";
import { distributionsGrowth } from "./distributions.js";
import { selectionAgainstApricot } from "./embeddings.js";
import { exactAgainstPlain, exactAtTwenty } from "./exact.js";
import { polishedMedians } from "./facility-polish.js";
import { picksFromNeighbours } from "./facility-vectors.js";
import { facilityAgainstPlainGreedy, submodularGrowth } from "./facility.js";
import { generalMatchingAgainstPeers } from "./general-matching.js";
import { learning } from "./learning.js";
import { loading } from "./loading.js";
import { matchingGrowth } from "./matching-growth.js";
import { matchingAgainstPeers } from "./matching-peers.js";
import { matroidGrowth } from "./matroids.js";
import { pageAnswers } from "./page.js";
import { lookaheadAgainstSolver, plannerQuality, plannerSpeed } from "./planner.js";
import { prophetGrowth } from "./prophet.js";
import { certifiedShares, sharesOfOptimum } from "./quality.js";
import { readingAgainstBareParser } from "./reading.js";
import { atScale, paperAtScale } from "./scale.js";
import { slowestSmallProblems } from "./slowest.js";
import { startUp } from "./start-up.js";
import { strongerStrategy } from "./strategy.js";
import { markdown, type Table } from "./table.js";
import { realTenders } from "./tenders.js";
import { limits, slowAnswers } from "./variants.js";
import { fourWorkers } from "./workers.js";
import { sectionsOnPage, writePage } from "./write-page.js";

const sections = new Map<string, () => Table | Promise<Table>>([
  ["planner-speed", plannerSpeed],
  ["planner", plannerQuality],
  ["strategy", strongerStrategy],
  ["slow-answers", slowAnswers],
  ["learning", learning],
  ["tenders", realTenders],
  ["limits", limits],
  ["workers", fourWorkers],
  ["lookahead", lookaheadAgainstSolver],
  ["optimum", sharesOfOptimum],
  ["certified", certifiedShares],
  ["slowest", slowestSmallProblems],
  ["exact", exactAgainstPlain],
  ["twenty", exactAtTwenty],
  ["auto", () => atScale("auto")],
  ["balanced", () => atScale("balanced")],
  ["paper", paperAtScale],
  ["reading", readingAgainstBareParser],
  ["start-up", startUp],
  ["loading", loading],
  ["page", pageAnswers],
  ["assignment", assignmentAgainstPeers],
  ["matching", matchingAgainstPeers],
  ["general", generalMatchingAgainstPeers],
  ["embeddings", selectionAgainstApricot],
  ["facility", facilityAgainstPlainGreedy],
  ["polish", polishedMedians],
  ["neighbours", picksFromNeighbours],
  ["graphic", matroidGrowth],
  ["submodular", submodularGrowth],
  ["prophet", prophetGrowth],
  ["distributions", distributionsGrowth],
  ["matching-growth", matchingGrowth],
]);

const writes = process.argv[2] === "write";
const named = process.argv.slice(writes ? 3 : 2);
const asked = writes && named.length === 0 ? sectionsOnPage().filter((name) => name !== "machine") : named;
const unknown = asked.find((name) => !sections.has(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". The sections are: ${[...sections.keys()].join(", ")}.`);
  process.exit(2);
}

const machine = `Node ${process.versions.node}, on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}.\n`;
const texts = new Map([["machine", machine]]);
console.log(machine);
for (const [name, measure] of sections) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  texts.set(name, markdown(await measure()));
  console.log(texts.get(name));
}
if (writes) writePage(texts);
