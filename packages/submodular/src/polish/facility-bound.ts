import { maxWeightIndependentSet, orderByWeight } from "@pandora-search/matroids";
import { knapsackBound } from "../budget/knapsack-bound.js";
import { type Budget, density } from "../constraint.js";
import type { FacilityTable } from "../set-function.js";
import type { Task } from "../task.js";
import { type Relaxation, type Relaxed, tightestBound } from "./lagrangian.js";
import { NOISE } from "./members.js";
import { Service } from "./service.js";

/** The relaxation's sets of the highest value that are kept, as fresh starts for the swaps. Each costs a few sweeps. */
const LEADS = 3;

/**
 * A value that no feasible set exceeds, by Lagrangian relaxation from prices at which `elements` serve the points.
 * Also returns `leads`: the best of the sets that the relaxation chose, which may lie beyond any one swap.
 */
export function facilityBound(task: Task, table: FacilityTable, elements: readonly number[]): FacilityBound {
  const { matroid, budget, onProgress } = task;
  const service = new Service(table, elements);
  let reached = service.value;
  let leads: { elements: number[]; value: number }[] = [];
  let tightest: { bound: number; priceTotal: number; surpluses: Float64Array } | undefined;

  const relax: Relaxation = (surpluses, priceTotal) => {
    task.evaluations += surpluses.length;
    const taken = budget
      ? fillBudget(surpluses, budget)
      : { elements: maxWeightIndependentSet(matroid, surpluses), lastShare: 1 };
    const whole = taken.lastShare < 1 ? taken.elements.slice(0, -1) : taken.elements;
    let bound = whole.reduce((sum, element) => sum + surpluses[element], priceTotal);
    if (taken.lastShare < 1) bound += taken.lastShare * surpluses[taken.elements[whole.length]];
    if (!tightest || bound < tightest.bound) tightest = { bound, priceTotal, surpluses };

    service.serveFrom(whole);
    const { value } = service;
    reached = Math.max(reached, value);
    if (leads.every((lead) => lead.value !== value)) {
      leads = [...leads, { elements: whole, value }].sort((a, b) => b.value - a.value).slice(0, LEADS);
    }
    return { ...taken, bound, gap: bound - reached * (1 + NOISE) };
  };

  const report = (fraction: number): void => onProgress?.({ phase: "bounding", fraction });
  let bound = tightestBound(table, service.best.slice(), relax, report);
  // The steps allow a fraction of one element, which the final prices need not.
  if (budget && tightest) bound = Math.min(bound, tightest.priceTotal + knapsackBound(tightest.surpluses, budget));
  return { bound, leads: leads.map((lead) => lead.elements) };
}

interface FacilityBound {
  bound: number;
  leads: number[][];
}

/** The fractional knapsack: the densest elements first, and a part of the first that does not fit. */
function fillBudget(surpluses: Float64Array, { costs, total }: Budget): Pick<Relaxed, "elements" | "lastShare"> {
  const elements: number[] = [];
  // A set that fits when added up in one order may round to just over the budget in this one.
  const limit = total * (1 + costs.length * Number.EPSILON);
  let spent = 0;
  for (const element of orderByWeight(surpluses.map((surplus, element) => density(surplus, costs[element])))) {
    if (surpluses[element] === 0 || costs[element] > total) continue;
    elements.push(element);
    if (spent + costs[element] > limit) return { elements, lastShare: (limit - spent) / costs[element] };
    spent += costs[element];
  }
  return { elements, lastShare: 1 };
}
