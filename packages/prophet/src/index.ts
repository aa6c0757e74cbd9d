export { optimalStopping } from "./optimal-stopping.js";
export { halfMeanThreshold, prophetValue } from "./prophet-value.js";
export { thresholdValue } from "./threshold-value.js";
