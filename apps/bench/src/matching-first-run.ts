// Times the first maximum matching of a process, before any of its code has been compiled.
import { bipartiteGraph, maximumMatching } from "@pandora-search/matroids";
import { randomRows } from "./matching-graphs.js";
import { timed } from "./measure.js";

const size = Number(process.argv[2]);
const graph = bipartiteGraph(randomRows(size), size);
console.log(JSON.stringify(timed(() => maximumMatching(graph).size)));
