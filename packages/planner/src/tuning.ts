// Every number here was tuned on the benchmark. None can make a bound false or a value overstated: each trades time for
// quality. Budgets count work, never time, and `effort` multiplies them. A "spread" is the one in model/model.ts.

/** Values this close, as a share of the spread, are tied. */
export const TIE = 1e-11;

/** A value with more atoms than this is *wide*, and is treated like a continuous one. */
export const MOST_ATOMS = 48;

/** Where the strategy stops, if the horizon is far or absent. */
export const CUT_OFF = {
  /** By then a box has vanished in all but one run in 4,000. */
  halfLives: 12,
  /** The share of a box's values that is ignored in asking when waiting has cost more than any could gain. */
  tail: 1e-4,
  /** Boxes × rounds: the stated limit. */
  cells: 250_000,
} as const;

/** The exact search. Its work is the joint states of the boxes, summed over rounds and places left; a second is about 10 million. */
export const EXACT = {
  budget: 4e6,
  /** Up to this many boxes, a discrete scenario is worth a longer wait for a proof. */
  fewBoxes: 5,
  fewBoxesBudget: 4e7,
  /** For each of the two forms of wide values, with the finest bins that fit. */
  binnedBudget: 1.5e6,
  bins: [96, 64, 40, 24, 16, 10, 6],
  /** A tiny search can afford far more. */
  tiny: { bins: 400, budget: 2e4 },
  /** The work of one more level of the best in hand, and of listing a state of alike boxes, for each of them. */
  perLevel: 0.1,
  perCount: 6,
  /** Boxes whose offers do not last are counted, and not listed, if they have at most this many outcomes. */
  alikeAtoms: 3,
  /** A part of a search is only a rival to the lookahead, so it gets this share of the budget, and bins that are of some use. */
  partBoxes: 7,
  partShare: 0.5,
  partDays: [0.8, 0.65, 0.5, 0.35, 0.2],
  partBins: [40, 24, 14],
  /** More boxes or groups than this in play never fit, and more stops than this cost too much to list the states of. */
  mostBoxes: 60,
  mostGroups: 16,
  mostStops: 2000,
  /** The most levels of what is left of a budget. */
  mostSums: 2000,
  /** A binned result this near its bound, as a share of the spread, leaves nothing for the lookahead to find. */
  nearEnough: 0.004,
} as const;

/** The relaxation. Its work is table cells: boxes × rounds × levels. */
export const RELAXATION = {
  levels: 24,
  /** The knots that stand for a wide value, and the chance left out at each end of them. */
  knots: 40,
  tail: 1e-6,
  budget: 1.8e6,
  fewestSteps: 24,
  mostSteps: 50,
  /** The share of its last direction that a subgradient step keeps, which damps zigzags. */
  momentum: 0.6,
  /** The first step aims to lower the bound by this many spreads. */
  firstAim: 0.2,
  /** The first prices that are tried for a limit, in spreads for each opening. */
  limitPrices: [0.005, 0.015, 0.04, 0.1, 0.25],
  /** The same from tolls that suit a like search. */
  nearAim: 0.05,
} as const;

/** The strategy. Its work is band chances looked at: decisions × boxes × levels × places. */
export const LOOKAHEAD = {
  /** Pairs of margins, in spreads, for going ahead with an opening and with a taking. The first is the default. */
  margins: [
    { open: 0.02, take: 0.02 },
    { open: 0.003, take: 0.003 },
    { open: 0.05, take: 0.1 },
    { open: 0.05, take: 0.3 },
  ],
  /** The proof is poor where the bound is above the value by this share of it, or of so many spreads for each place. */
  poor: { share: 0.045, spreads: 4 },
  /** There these margins are raced with these trusts, in heats. Each heat keeps so many. */
  wider: {
    margins: [
      { open: 0.02, take: 0.02 },
      { open: -0.05, take: 0.05 },
    ],
    trusts: [0.85, 0.7, 0.5, 0.3],
    heats: [
      { runs: 16, budget: 3e5, keep: 6 },
      { runs: 48, budget: 9e5, keep: 3 },
      { runs: 160, budget: 2.4e6, keep: 1 },
    ],
  },
  /** An opening gets its margin only if it brings at least this share of its cost. */
  paysItsWay: 0.5,
  /** Under `atOnce`, an opening's margin also has this share of what it brings for each day of its delay. */
  precedence: 0.1,
  /** While a binding offer holds the last place, the other boxes lose this share of what idling would cost them. */
  blocking: 0.5,
  /** Under a budget, a move is valued with each of these multiples of its price, and of at least so many spreads, and the least counts. Among so few boxes, those that it puts out of reach are dropped. */
  thrift: { multiples: [0, 0.4, 2.2, 5], least: 0.05, fewBoxes: 4 },
  /** A wait must be ahead of a move by this many spreads, besides the noise. */
  dawdling: 0.002,
  /** The runs, and the budget that may cut them short, for each margin, for each move tried, and for the value. */
  margin: { runs: 96, budget: 1.2e6, races: true },
  move: { runs: 128, budget: 1.2e6, races: true },
  value: { runs: 600, budget: 7e6 },
  looseValue: { runs: 1500, budget: 1.6e7 },
  alternatives: { runs: 400, budget: 4e7 },
  fewestRuns: 16,
  /** Where one run takes more work than this, as with dozens of places, the policy is not improved, and has fewer runs. Under `atOnce` a long run has hundreds of moves, none of which matters much. */
  heavy: { work: 2e7, workAtOnce: 3e6, runs: 8 },
  /** Those budgets are for this many boxes. They grow with the square of the boxes, up to this factor. */
  usualBoxes: 15,
  mostGrowth: 7,
  /** How many other moves are tried against the policy's own. */
  rivals: 3,
  /** Later positions are improved until all work reaches this, if this share of a few scouting runs meet them. */
  later: { budget: 7e6, scouts: 24, likely: 0.12 },
  /** The shortlist keeps this many boxes, and more for each place, and then all but this share of the boxes' contributions. If it passes over so many that come sooner than any of its own, those are tried too. */
  shortlist: { boxes: 30, perPlace: 3, dropped: 0.002, tolls: 0.7, cells: 60_000, passedOver: 5 },
} as const;

/** Learning from results. Shifts are in deviations of the boxes. */
export const LEARNING = {
  /** The bound's knots lie these many of the shift's own deviations to each side. A scale this rare skips the first. */
  knots: [1.1, 3, 8],
  rare: 0.02,
  /** The steps that tune each knot's tolls: the budget over boxes × rounds, within limits. */
  tuning: { budget: 9000, fewestSteps: 2, mostSteps: 14 },
  /** Beliefs are rounded to a power of the one step, and to a multiple of the other times that. Tables are kept up to so many boxes × rounds. */
  grid: { scaleStep: 1.3, shiftStep: 0.5, cells: 150_000 },
  /** Each is tried with both spreads. */
  margins: [LOOKAHEAD.margins[0], LOOKAHEAD.margins[1], LOOKAHEAD.margins[2]],
  margin: { runs: 320, budget: 1.6e6 },
  /** The strata of the runs. */
  worlds: 64,
  fewestWorlds: 24,
  /** The bound is that of a strategy that is told the world, so a good one is further from it. */
  poorShare: 0.13,
} as const;
