import { given } from "../api/client.js";
import { decimal, typedValue } from "../lib/format.js";
import { declared } from "./declared.js";

/** @import {Policy, Tuning} from "../api/types.js" */
/** @import {State} from "./route.js" */

/** These belong to the run, whatever its policy. The seed also draws the jobs. */
const OF_EVERY_RUN = ["seed", "machines", "warmUp"];

/**
 * @param {Policy[]} policies
 * @param {string} option
 */
export function uses(policies, option) {
  return OF_EVERY_RUN.includes(option) || policies.some((policy) => policy.options.includes(option));
}

/**
 * The options that a form offers for these policies. α has controls of its own.
 * @param {Policy[]} policies
 */
export function optionsFor(policies) {
  return declared.options.filter(({ name }) => name !== "alpha" && uses(policies, name));
}

/**
 * Whether a run has the proof's setting: 0 < α < 1, true signals, and one machine at speed 1 beside the optimum.
 * @param {Tuning & {alpha?: number, against?: string}} run
 */
export function suitsProof({ alpha = 0, machines = 1, speed = 1, signalNoise = 0, against = "srpt" }) {
  return alpha > 0 && alpha < 1 && machines === 1 && speed === 1 && signalNoise === 0 && against === "srpt";
}

/** @param {string} [typed] */
export function machineCount(typed = "") {
  return Math.max(1, typedValue(typed) || 1);
}

/**
 * One field stands for the whole model of predictions: a number is the lognormal model's σ, and a word names a model.
 * @param {string} text
 */
function predictionsOf(text) {
  return /^[a-z]/i.test(text) ? { model: text } : { model: "lognormal", sigma: text };
}

/**
 * A form's options, as the fields of a request.
 * @param {State} state
 * @param {Policy[]} policies
 * @returns {Record<string, unknown>}
 */
export function optionsOf(state, policies) {
  const filled = optionsFor(policies).filter(({ name }) => state[name]);
  return Object.fromEntries(
    filled.map(({ name }) => [name, name === "predictions" ? predictionsOf(state[name]) : state[name]]),
  );
}

/**
 * The options of a stored result, as a form's state.
 * @param {Tuning} stored
 * @returns {State}
 */
export function optionStateOf(stored) {
  const values = declared.options.map(({ name }) => [
    name,
    Reflect.get(stored, `${name}Exact`) ?? Reflect.get(stored, name),
  ]);
  const { predictions } = stored;
  const state = given({
    ...Object.fromEntries(values),
    alpha: "",
    // A run that draws nothing would say that it ignores even the usual seed.
    seed: stored.seed === 1 ? "" : stored.seed,
    predictions: predictions?.sigma ?? predictions?.model,
  });
  return Object.fromEntries(Object.entries(state).map(([name, value]) => [name, decimal(String(value))]));
}

/**
 * The policies to choose from. A deprecated one is there only while an old link or result has it chosen.
 * @param {Policy[]} policies
 * @param {string[]} chosen
 */
export function onOffer(policies, chosen) {
  return policies.filter(({ name, deprecated }) => !deprecated || chosen.includes(name));
}
