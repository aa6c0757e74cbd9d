import { GainQueue } from "./gain-queue.js";

/** What is ranked: elements with scores that only fall as a set grows. */
export interface Contest {
  readonly size: number;
  /** Once false for an element, it stays false. */
  allows(element: number): boolean;
  score(element: number): number;
}

/** Finds the leader of a contest again and again. */
export interface Ranking {
  /** The last score worked out for each element, or `Infinity`. */
  readonly scores: Float64Array;
  /**
   * The allowed element of the highest score, the lowest of any tie, or −1 if no score reaches `least`.
   * `round` must change whenever the scores may have.
   */
  best(round: number, least?: number): number;
}

/** Works out every score afresh each time. */
export class PlainRanking implements Ranking {
  readonly scores: Float64Array;

  constructor(private readonly contest: Contest) {
    this.scores = new Float64Array(contest.size).fill(Infinity);
  }

  best(_round: number, least = 0): number {
    const { contest, scores } = this;
    let best = -1;
    for (let element = 0; element < contest.size; element++) {
      if (!contest.allows(element)) continue;
      scores[element] = contest.score(element);
      if (best < 0 ? scores[element] >= least : scores[element] > scores[best]) best = element;
    }
    return best;
  }
}

/** The same leaders for less work: scores only fall, so a fresh score that tops every stale one is the highest. */
export class LazyRanking implements Ranking {
  /** After `best`, the leader is on top. */
  readonly queue: GainQueue;
  private readonly scoredIn: Int32Array;

  constructor(
    private readonly contest: Contest,
    readonly scores: Float64Array = new Float64Array(contest.size).fill(Infinity),
  ) {
    this.queue = new GainQueue(scores, () => true);
    this.scoredIn = new Int32Array(contest.size).fill(-1);
  }

  best(round: number, least = 0): number {
    const { contest, queue, scores, scoredIn } = this;
    while (queue.size > 0 && scores[queue.top] >= least) {
      const element = queue.top;
      if (!contest.allows(element)) queue.pop();
      else if (scoredIn[element] === round) return element;
      else {
        scoredIn[element] = round;
        queue.updateTop(contest.score(element));
      }
    }
    return -1;
  }
}

/** Either kind of ranking. */
export type RankingKind = new (contest: Contest) => Ranking;
