import * as lib from "@pandora-search/distributions";
import { same } from "../../program/check.js";

same([lib.binomial(4, 0.5).mean, lib.binomial(4, 0.5).cdf(1)], [2, 5 / 16]);
same([lib.poisson(3).mean, lib.poisson(3).cdf(0)], [3, Math.exp(-3)]);

const flat = lib.distribution({ type: "uniform", min: 0, max: 10 });
same(lib.density(flat, 3), 0.1);
same(lib.truncate(flat, { min: 2, max: 6 }).mean, 4);
