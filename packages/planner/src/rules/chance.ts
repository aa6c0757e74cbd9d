/** What the rules leave to chance. */
export interface Chance {
  passes(box: number): boolean;
  accepts(box: number): boolean;
  /** How many more nights it survives. */
  nightsSurvived(box: number): number;
  worthOf(box: number): number;
}

/** For a move that chance has no part in, such as an opening whose result takes days. */
export const NO_CHANCE = {} as Chance;
