import type { IndependentSet } from "@pandora-search/matroids";
import { seededRandom } from "../random.js";
import { independentSet, type Picks, type Task } from "../task.js";
import { fillUp } from "./fill-up.js";
import { Picker } from "./picker.js";
import { LazyRanking } from "./rankings.js";

/**
 * Random greedy (Buchbinder, Feldman, Naor and Schwartz). Each of k rounds draws from a shortlist: under a cardinality
 * the k largest gains, and under a matroid the best independent set with a place for each round that is left. Places
 * that only a negative gain could fill stay empty. Earns 1/e and 1/4 of the optimum in expectation, monotone or not.
 */
export function randomGreedy(task: Task): Picks {
  const picker = new Picker(task, "drawing", task.initial);
  const random = seededRandom(task.seed);
  const byGain = new LazyRanking(picker.contest());
  const rounds = picker.room;
  for (let left = rounds; left > 0; left--) {
    const listed = task.kind === "matroid" ? independentSet(task.matroid, picker.elements) : undefined;
    const place = Math.floor(random() * (listed ? left : rounds));
    const element = atPlace(byGain, picker.elements.length, place, listed);
    if (element >= 0) picker.pick(element);
  }
  return fillUp(task, picker.finish().elements);
}

/** The element at a place of the shortlist, or −1. Only the places up to it are worked out. */
function atPlace(byGain: LazyRanking, round: number, place: number, listed?: IndependentSet): number {
  const passed: number[] = [];
  let element = byGain.best(round);
  for (let at = 0; element >= 0; element = byGain.best(round)) {
    if ((!listed || listed.tryAdd(element)) && at++ === place) break;
    passed.push(element);
    byGain.queue.pop();
  }
  for (const other of passed) byGain.queue.push(other);
  return element;
}
