import type { PageDraft } from "../draft/page-draft.js";
import { car } from "./car.js";
import { flat } from "./flat.js";
import { hire } from "./hire.js";
import { job } from "./job.js";
import type { Kind } from "./kind.js";
import { other } from "./other.js";
import { quotes } from "./quotes.js";

/** In the order of the first screen. Saved searches hold these names, so they never change. */
export const KINDS = { flat, hire, quotes, job, car, other };

export type KindName = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const isKind = (name: unknown): name is KindName => typeof name === "string" && Object.hasOwn(KINDS, name);

export const kindOf = ({ kind }: Pick<PageDraft, "kind">): Kind => KINDS[isKind(kind) ? kind : "other"];
