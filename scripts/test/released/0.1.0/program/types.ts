import type * as distributions from "@pandora-search/distributions";
import type * as oldDistributions from "./declared/distributions.js";
import type * as matroids from "@pandora-search/matroids";
import type * as oldMatroids from "./declared/matroids.js";
import type * as prophet from "@pandora-search/prophet";
import type * as oldProphet from "./declared/prophet.js";
import type * as submodular from "@pandora-search/submodular";
import type * as oldSubmodular from "./declared/submodular.js";
import type * as solver from "@pandora-search/solver";
import type * as oldSolver from "./declared/solver.js";
import type * as planner from "@pandora-search/planner";
import type * as oldPlanner from "./declared/planner.js";
import type * as worksheet from "@pandora-search/worksheet";
import type * as oldWorksheet from "./declared/worksheet.js";

/** Every function, class and constant accepts what it accepted, and returns what it returned. */
type Fits<Now extends Released, Released> = Now;

/**
 * Each type can stand in for the other. So an object built by hand lacks no field, a field that was read is still there,
 * and a switch over a union is still exhaustive. New optional fields pass.
 */
type Alike<Now, Released> = [Now, Released] extends [Released, Now] ? true : false;
type Holds<Claim extends true> = Claim;

export type Distributions = [
  Fits<typeof distributions, typeof oldDistributions>,
  Holds<Alike<distributions.Atom, oldDistributions.Atom>>,
  Holds<Alike<distributions.BinOptions, oldDistributions.BinOptions>>,
  Holds<Alike<distributions.Distribution, oldDistributions.Distribution>>,
  Holds<Alike<distributions.DistributionSpec, oldDistributions.DistributionSpec>>,
  Holds<Alike<distributions.IntervalOptions, oldDistributions.IntervalOptions>>,
  Holds<Alike<distributions.QuantileOptions, oldDistributions.QuantileOptions>>,
  Holds<Alike<distributions.Random, oldDistributions.Random>>,
];

export type Matroids = [
  Fits<typeof matroids, typeof oldMatroids>,
  Holds<Alike<matroids.Assignment, oldMatroids.Assignment>>,
  Holds<Alike<matroids.AxiomOptions, oldMatroids.AxiomOptions>>,
  Holds<Alike<matroids.AxiomViolation, oldMatroids.AxiomViolation>>,
  Holds<Alike<matroids.BipartiteGraph, oldMatroids.BipartiteGraph>>,
  Holds<Alike<matroids.Exchange, oldMatroids.Exchange>>,
  Holds<Alike<matroids.IndependentSet, oldMatroids.IndependentSet>>,
  Holds<Alike<matroids.LaminarLimit, oldMatroids.LaminarLimit>>,
  Holds<Alike<matroids.LinearOptions, oldMatroids.LinearOptions>>,
  Holds<Alike<matroids.Matching, oldMatroids.Matching>>,
  Holds<Alike<matroids.Matroid, oldMatroids.Matroid>>,
  Holds<Alike<matroids.PackedRanges, oldMatroids.PackedRanges>>,
  Holds<Alike<matroids.RangeLists, oldMatroids.RangeLists>>,
  Holds<Alike<matroids.SlotMatroid, oldMatroids.SlotMatroid>>,
  Holds<Alike<matroids.VertexSet, oldMatroids.VertexSet>>,
  Holds<Alike<matroids.WeightedEdge, oldMatroids.WeightedEdge>>,
  Holds<Alike<matroids.WeightedMatching, oldMatroids.WeightedMatching>>,
];

export type Prophet = [
  Fits<typeof prophet, typeof oldProphet>,
  Holds<Alike<prophet.ThresholdRule, oldProphet.ThresholdRule>>,
];

export type Submodular = [
  Fits<typeof submodular, typeof oldSubmodular>,
  Holds<Alike<submodular.Algorithm, oldSubmodular.Algorithm>>,
  Holds<Alike<submodular.Constraint, oldSubmodular.Constraint>>,
  Holds<Alike<submodular.Cover, oldSubmodular.Cover>>,
  Holds<Alike<submodular.CoverOptions, oldSubmodular.CoverOptions>>,
  Holds<Alike<submodular.Extension, oldSubmodular.Extension>>,
  Holds<Alike<submodular.FeatureOptions, oldSubmodular.FeatureOptions>>,
  Holds<Alike<submodular.GraphCutOptions, oldSubmodular.GraphCutOptions>>,
  Holds<Alike<submodular.Guarantee, oldSubmodular.Guarantee>>,
  Holds<Alike<submodular.LogDeterminantOptions, oldSubmodular.LogDeterminantOptions>>,
  Holds<Alike<submodular.MaximizeOptions, oldSubmodular.MaximizeOptions>>,
  Holds<Alike<submodular.Maximum, oldSubmodular.Maximum>>,
  Holds<Alike<submodular.Metric, oldSubmodular.Metric>>,
  Holds<Alike<submodular.SaturationOptions, oldSubmodular.SaturationOptions>>,
  Holds<Alike<submodular.Selection, oldSubmodular.Selection>>,
  Holds<Alike<submodular.SetFunction, oldSubmodular.SetFunction>>,
  Holds<Alike<submodular.SparseRow, oldSubmodular.SparseRow>>,
  Holds<Alike<submodular.VectorFacilityLocation, oldSubmodular.VectorFacilityLocation>>,
  Holds<Alike<submodular.VectorOptions, oldSubmodular.VectorOptions>>,
];

export type Solver = [
  Fits<typeof solver, typeof oldSolver>,
  Holds<Alike<solver.Action, oldSolver.Action>>,
  Holds<Alike<solver.Advice, oldSolver.Advice>>,
  Holds<Alike<solver.AdviceOptions, oldSolver.AdviceOptions>>,
  Holds<Alike<solver.Box, oldSolver.Box>>,
  Holds<Alike<solver.BoxAssessment, oldSolver.BoxAssessment>>,
  Holds<Alike<solver.Circumstances, oldSolver.Circumstances>>,
  Holds<Alike<solver.Goal, oldSolver.Goal>>,
  Holds<Alike<solver.GroundedAdvice, oldSolver.GroundedAdvice>>,
  Holds<Alike<solver.Grounds, oldSolver.Grounds>>,
  Holds<Alike<solver.LiveOffer, oldSolver.LiveOffer>>,
  Holds<Alike<solver.Method, oldSolver.Method>>,
  Holds<Alike<solver.Model, oldSolver.Model>>,
  Holds<Alike<solver.Next, oldSolver.Next>>,
  Holds<Alike<solver.Observation, oldSolver.Observation>>,
  Holds<Alike<solver.Plan, oldSolver.Plan>>,
  Holds<Alike<solver.Player, oldSolver.Player>>,
  Holds<Alike<solver.Problem, oldSolver.Problem>>,
  Holds<Alike<solver.Progress, oldSolver.Progress>>,
  Holds<Alike<solver.SearchState, oldSolver.SearchState>>,
  Holds<Alike<solver.Simulation, oldSolver.Simulation>>,
  Holds<Alike<solver.SimulationOptions, oldSolver.SimulationOptions>>,
  Holds<Alike<solver.SolveOptions, oldSolver.SolveOptions>>,
  Holds<Alike<solver.Step, oldSolver.Step>>,
];

export type Planner = [
  Fits<typeof planner, typeof oldPlanner>,
  Holds<Alike<planner.Alternative, oldPlanner.Alternative>>,
  Holds<Alike<planner.BoxForecast, oldPlanner.BoxForecast>>,
  Holds<Alike<planner.BoxStatus, oldPlanner.BoxStatus>>,
  Holds<Alike<planner.Forecast, oldPlanner.Forecast>>,
  Holds<Alike<planner.ForecastOptions, oldPlanner.ForecastOptions>>,
  Holds<Alike<planner.Move, oldPlanner.Move>>,
  Holds<Alike<planner.PlanOptions, oldPlanner.PlanOptions>>,
  Holds<Alike<planner.Position, oldPlanner.Position>>,
  Holds<Alike<planner.Scenario, oldPlanner.Scenario>>,
  Holds<Alike<planner.ScenarioBox, oldPlanner.ScenarioBox>>,
  Holds<Alike<planner.Spread, oldPlanner.Spread>>,
  Holds<Alike<planner.Strategy, oldPlanner.Strategy>>,
];

export type Worksheet = [
  Fits<typeof worksheet, typeof oldWorksheet>,
  Holds<Alike<worksheet.AdviceDescription, oldWorksheet.AdviceDescription>>,
  Holds<Alike<worksheet.Calendar, oldWorksheet.Calendar>>,
  Holds<Alike<worksheet.Change, oldWorksheet.Change>>,
  Holds<Alike<worksheet.ColumnGuesses, oldWorksheet.ColumnGuesses>>,
  Holds<Alike<worksheet.Comparison, oldWorksheet.Comparison>>,
  Holds<Alike<worksheet.ComparisonDescription, oldWorksheet.ComparisonDescription>>,
  Holds<Alike<worksheet.ComparisonOptions, oldWorksheet.ComparisonOptions>>,
  Holds<Alike<worksheet.ComparisonRow, oldWorksheet.ComparisonRow>>,
  Holds<Alike<worksheet.DatedAdvice, oldWorksheet.DatedAdvice>>,
  Holds<Alike<worksheet.DatedMove, oldWorksheet.DatedMove>>,
  Holds<Alike<worksheet.DatedPlan, oldWorksheet.DatedPlan>>,
  Holds<Alike<worksheet.Draft, oldWorksheet.Draft>>,
  Holds<Alike<worksheet.DraftColumn, oldWorksheet.DraftColumn>>,
  Holds<Alike<worksheet.DraftNote, oldWorksheet.DraftNote>>,
  Holds<Alike<worksheet.DraftPlace, oldWorksheet.DraftPlace>>,
  Holds<Alike<worksheet.DraftSetting, oldWorksheet.DraftSetting>>,
  Holds<Alike<worksheet.Explanation, oldWorksheet.Explanation>>,
  Holds<Alike<worksheet.ExplanationDescription, oldWorksheet.ExplanationDescription>>,
  Holds<Alike<worksheet.Guidance, oldWorksheet.Guidance>>,
  Holds<Alike<worksheet.HistogramBar, oldWorksheet.HistogramBar>>,
  Holds<Alike<worksheet.LeftOut, oldWorksheet.LeftOut>>,
  Holds<Alike<worksheet.OptionDescription, oldWorksheet.OptionDescription>>,
  Holds<Alike<worksheet.OptionFacts, oldWorksheet.OptionFacts>>,
  Holds<Alike<worksheet.OutlookOptions, oldWorksheet.OutlookOptions>>,
  Holds<Alike<worksheet.PlanDescription, oldWorksheet.PlanDescription>>,
  Holds<Alike<worksheet.ReadOptions, oldWorksheet.ReadOptions>>,
  Holds<Alike<worksheet.Remark, oldWorksheet.Remark>>,
  Holds<Alike<worksheet.RiskComparison, oldWorksheet.RiskComparison>>,
  Holds<Alike<worksheet.SearchKind, oldWorksheet.SearchKind>>,
  Holds<Alike<worksheet.SimulationDescription, oldWorksheet.SimulationDescription>>,
  Holds<Alike<worksheet.StepDescription, oldWorksheet.StepDescription>>,
  Holds<Alike<worksheet.StoppingNumber, oldWorksheet.StoppingNumber>>,
  Holds<Alike<worksheet.Table, oldWorksheet.Table>>,
  Holds<Alike<worksheet.TippingPoint, oldWorksheet.TippingPoint>>,
  Holds<Alike<worksheet.Units, oldWorksheet.Units>>,
  Holds<Alike<worksheet.Verbs, oldWorksheet.Verbs>>,
  Holds<Alike<worksheet.Worksheet, oldWorksheet.Worksheet>>,
  Holds<Alike<worksheet.WorksheetDescription, oldWorksheet.WorksheetDescription>>,
  Holds<Alike<worksheet.WorksheetForecast, oldWorksheet.WorksheetForecast>>,
  Holds<Alike<worksheet.WorksheetPlan, oldWorksheet.WorksheetPlan>>,
  Holds<Alike<worksheet.WorksheetPlanDescription, oldWorksheet.WorksheetPlanDescription>>,
];
