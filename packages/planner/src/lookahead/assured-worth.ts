import type { Board } from "../rules/board.js";
import { isOnOffer } from "../rules/stages.js";

/** The worth with which the last place could be filled now, for sure. */
export function assuredWorth(board: Board): number {
  const { game } = board;
  const sure = board.touched.filter((box) => isOnOffer(board.stage(box)) && game.boxes[box].isSureAt(board.stage(box)));
  if (sure.length < board.places || board.freePlaces < board.places) return game.floor;
  return Math.max(
    game.floor,
    sure.map((box) => board.worth[box] - board.markdownOf(box)).sort((a, b) => b - a)[board.places - 1],
  );
}
