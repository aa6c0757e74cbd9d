/** What each element covers, in one form for dense and sparse rows: entry k covers `items[start[e] + k]`. */
export interface CoverRows {
  /** For each element, the chance that each of its entries covers its item. */
  readonly chances: readonly ArrayLike<number>[];
  readonly start: Int32Array;
  readonly items: Int32Array;
  /** The weight of each item. */
  readonly weights: Float64Array;
}
