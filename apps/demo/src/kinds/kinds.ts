import type { Draft } from "@pandora-search/worksheet";
import { car } from "./car.js";
import { flat } from "./flat.js";
import { hire } from "./hire.js";
import type { Kind } from "./kind.js";
import { other } from "./other.js";
import { quotes } from "./quotes.js";

/** In the order of the first screen. Saved searches hold these names, so they never change. */
export const KINDS = { flat, hire, quotes, car, other };

export type KindName = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** A search as the page keeps it. */
export type PageDraft = Draft & { kind?: KindName };

export const kindOf = ({ kind = "other" }: Partial<PageDraft>): Kind => KINDS[kind];
