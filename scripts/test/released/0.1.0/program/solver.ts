import * as lib from "@pandora-search/solver";
import { same } from "../../program/check.js";

const problem: lib.Problem = {
  boxes: [
    { name: "Loft", cost: 2, deadline: 2, value: { type: "samples", values: [10, 20] } },
    { name: "Mews", cost: 9, value: { type: "samples", values: [0, 30] } },
  ],
};
const history: lib.Observation[] = [{ round: 1, box: "Loft", value: 20 }];

const [offer]: lib.LiveOffer[] = lib.liveOffers(problem, { from: { history } });
same([offer.box, offer.value, offer.gain, offer.deadline], ["Loft", 20, 20, 2]);

const advice: lib.GroundedAdvice = lib.advise(problem, history);
same([advice.action, advice.grounds.offer?.box, advice.offers.length], ["take", "Loft", 1]);

const next: lib.Next = lib.solve(problem, { method: "exact" }).next;
const player: lib.Player | undefined = next.player?.();
same((player?.action() ?? next([])).action, "open");
