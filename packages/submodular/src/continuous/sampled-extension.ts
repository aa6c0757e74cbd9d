import { seededRandom } from "../random.js";
import { type Extension, select, type Selection, type SetFunction } from "../set-function.js";

/** One random set. Its selection is dropped when an element leaves, and rebuilt when it is next needed. */
interface Sample {
  members: number[];
  selection?: Selection;
}

/**
 * The multilinear extension, estimated over a fixed number of random sets. An element is in a set while its chance is
 * above a threshold that is drawn once. So the sets grow with the chances, and the estimated partial derivatives only
 * fall, as the true ones do.
 */
export class SampledExtension implements Extension {
  private readonly samples: Sample[];
  private readonly point: Float64Array;
  private readonly thresholds = new Map<number, Float64Array>();
  private readonly random: () => number;

  constructor(
    private readonly fn: SetFunction,
    sampleCount: number,
    seed: number,
  ) {
    this.samples = Array.from({ length: sampleCount }, () => ({ members: [] }));
    this.point = new Float64Array(fn.size);
    this.random = seededRandom(seed);
  }

  value(): number {
    return this.samples.reduce((sum, sample) => sum + this.selectionOf(sample).value, 0) / this.samples.length;
  }

  partial(element: number): number {
    const thresholds = this.thresholds.get(element);
    let sum = 0;
    this.samples.forEach((sample, i) => {
      const selection = this.selectionOf(sample);
      const isMember = thresholds !== undefined && thresholds[i] < this.point[element];
      sum += isMember ? selection.value - this.fn.value(without(sample.members, element)) : selection.gain(element);
    });
    return sum / this.samples.length;
  }

  setChance(element: number, chance: number): void {
    const thresholds = this.thresholds.get(element) ?? this.samples.map(() => this.random());
    if (Array.isArray(thresholds)) this.thresholds.set(element, Float64Array.from(thresholds));
    this.samples.forEach((sample, i) => {
      const wasMember = thresholds[i] < this.point[element];
      if (wasMember === thresholds[i] < chance) return;
      if (wasMember) {
        sample.members = without(sample.members, element);
        sample.selection = undefined;
      } else {
        sample.members.push(element);
        sample.selection?.add(element);
      }
    });
    this.point[element] = chance;
  }

  private selectionOf(sample: Sample): Selection {
    return (sample.selection ??= select(this.fn, sample.members));
  }
}

function without(members: number[], element: number): number[] {
  return members.filter((member) => member !== element);
}
