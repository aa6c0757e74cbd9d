import type { MouseEvent } from "react";

/** In milliseconds. A second tap this soon lands on whatever slid under the finger. */
const DOUBLE_TAP = 450;

let isLocked = false;

/** A click handler that ignores the second tap of a double tap, on this or any other such button. Keys are never ignored. */
export const singleTap =
  (act: () => void) =>
  (event: MouseEvent): void => {
    if (event.detail > 0 && isLocked) return event.preventDefault();
    if (event.detail > 0) {
      isLocked = true;
      setTimeout(() => (isLocked = false), DOUBLE_TAP);
    }
    act();
  };
