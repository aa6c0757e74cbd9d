/** A rule with one threshold: take the first value above it, and a value equal to it with chance `tieChance`. */
export interface ThresholdRule {
  /** The level to beat; at least 0, so that no loss is ever taken. */
  threshold: number;
  /** The chance of taking a value equal to the threshold. Toss afresh at each such arrival. */
  tieChance: number;
  /** What the rule earns on average, with 0 where it takes nothing. */
  value: number;
}
