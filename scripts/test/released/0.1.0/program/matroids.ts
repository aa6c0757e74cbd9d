import * as lib from "@pandora-search/matroids";
import { same } from "../../program/check.js";

const costs = [
  [1, 5],
  [2, 9],
];
const cheapest: lib.Assignment = lib.assignment(costs);
same([cheapest.total, ...cheapest.rowToColumn, ...cheapest.columnToRow], [7, 1, 0, 1, 0]);
same(lib.assignment(costs, { maximize: true }).total, 10);
