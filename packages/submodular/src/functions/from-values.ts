import { checkCount, checkElement, distinctElements, refusal } from "../arguments.js";
import type { Selection, SetFunction } from "../set-function.js";

/** A loss below this share of the value is taken for rounding error, where the function is said to be monotone. */
const ROUNDING = 1e-12;

/**
 * Your own function of a set, trusted to be submodular. `value` gets a new array without repeats each time, and must
 * return a finite number; each gain costs one call. Pass `monotone: true` if adding an element never lowers the value:
 * without it, `maximize` reports the looser bound that holds for any submodular function.
 *
 * @example
 * setFunction(10, (elements) => Math.sqrt(elements.length), { monotone: true });
 */
export function setFunction(
  size: number,
  value: (elements: number[]) => number,
  options: { monotone?: boolean } = {},
): SetFunction {
  const { monotone = false } = options;
  checkCount("size", size);
  if (typeof value !== "function") throw refusal("value", "a function", value);
  if (typeof monotone !== "boolean") throw refusal("monotone", "true or false", monotone);

  const evaluate = (elements: number[]): number => {
    const result = value(elements.slice());
    if (!Number.isFinite(result)) throw refusal(`value([${elements.join(", ")}])`, "a finite number", result);
    return result;
  };

  const emptySelection = (): Selection => {
    const members: number[] = [];
    // Worked out on demand, so that a run of additions costs one call.
    let known: number | undefined;
    const current = (): number => (known ??= evaluate(members));
    return {
      get value() {
        return current();
      },
      gain(element) {
        checkElement(element, size);
        if (members.includes(element)) return 0;
        const gain = evaluate(members.concat(element)) - current();
        return monotone && gain < 0 && -gain <= ROUNDING * Math.abs(current()) ? 0 : gain;
      },
      add(element) {
        checkElement(element, size);
        if (members.includes(element)) return;
        members.push(element);
        known = undefined;
      },
    };
  };

  return {
    size,
    monotone,
    emptySelection,
    value: (elements) => evaluate(distinctElements("elements", elements, size)),
  };
}
