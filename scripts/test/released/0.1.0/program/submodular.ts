import * as lib from "@pandora-search/submodular";
import { same } from "../../program/check.js";

const covered: lib.Cover = lib.cover(lib.coverage([[0], [0, 1, 2], [2]]), {
  target: 3,
  costs: [1, 1, 1],
  polish: true,
});
same([covered.elements, covered.value, covered.cost, covered.lowerBound <= 1], [[1], 3, 1, true]);

const places: lib.VectorFacilityLocation = lib.facilityLocationOfVectors(
  [
    [0, 0],
    [3, 4],
    [6, 8],
  ],
  { metric: "euclidean" },
);
same([places.totalDistance([1]), places.totalDistance([0])], [10, 15]);
