// Between the settings as they are typed, and the fields of a request.
import { given } from "../api/client.js";
import { decimal, typedValue } from "../lib/format.js";
import { valuesOf } from "../lib/ranges.js";
import { declared } from "./declared.js";
import { wordsOf } from "./policies.js";

/** @import {Policy, Tuning} from "../api/types.js" */
/** @import {State} from "./route.js" */

/** These belong to the run, whatever its policy. The seed also draws the jobs. */
export const OF_EVERY_RUN = ["seed", "machines", "warmUp", "wide", "slowdownFloor"];

/** A policy that cannot pay these must be refused, and not run for free beside those that pay. */
export const OF_PREEMPTION = ["slice", "switchCost", "resumeCost"];

/** These are in the unit of the sizes. */
export const TIMES = ["quantum", "slowdownFloor", ...OF_PREEMPTION];

/** @param {string} name */
export function optionNamed(name) {
  return declared.options.find((option) => option.name === name);
}

/** @param {string} name */
export function isFlag(name) {
  return optionNamed(name)?.defaultValue === "false";
}

/**
 * Whether an option or a parameter counts for any of these policies.
 * @param {Policy[]} policies
 * @param {string} name
 */
export function uses(policies, name) {
  if (!optionNamed(name)) return policies.some((policy) => wordsOf(policy.name).includes(name));
  return (
    OF_EVERY_RUN.includes(name) ||
    policies.some(
      ({ options, supports }) =>
        options.includes(name) || (OF_PREEMPTION.includes(name) && !supports.includes("dispatcher")),
    )
  );
}

/**
 * The names of the options that a form offers for these policies.
 * @param {Policy[]} policies
 * @param {string[]} [others] those that it has elsewhere, or does without
 */
export function optionsFor(policies, others = []) {
  return declared.options.map(({ name }) => name).filter((name) => !others.includes(name) && uses(policies, name));
}

/**
 * The text of each option and each parameter that is filled in. Parameters are typed as "k = 0..2; c = 1".
 * @param {State} state
 * @returns {State}
 */
export function settingsIn(state) {
  const parameters = [...(state.parameters ?? "").matchAll(/([A-Za-z_]\w*)\s*=(.*?)[\s,;]*(?=[A-Za-z_]\w*\s*=|$)/g)];
  return given(
    Object.fromEntries([
      ...parameters.map(([, name, text]) => [name, text.trim()]),
      ...declared.options.filter(({ name }) => state[name]).map(({ name }) => [name, state[name]]),
    ]),
  );
}

/**
 * The values that a setting's text lists.
 * @param {string} name
 * @param {string} [text]
 */
export function valuesFor(name, text = "") {
  return valuesOf(text, ["machines", "reservations", "warmUp", "seed"].includes(name));
}

/**
 * Settings as the fields of a request. One stands for the whole model of predictions: a number is the lognormal model's σ,
 * and a word names a model.
 * @param {State} settings
 * @returns {Record<string, unknown>}
 */
export function fieldsOf(settings) {
  /** @type {Record<string, unknown>} */
  const fields = {};
  for (const [name, text] of Object.entries(settings)) {
    if (name === "predictions")
      fields[name] = /^[a-z]/i.test(text) ? { model: text } : { model: "lognormal", sigma: text };
    else if (optionNamed(name)) fields[name] = isFlag(name) ? text === "true" : text;
    else fields.parameters = Object.assign(fields.parameters ?? {}, { [name]: text });
  }
  return fields;
}

/**
 * The fields of a request for the settings that these policies use.
 * @param {State} state
 * @param {Policy[]} policies
 * @param {string[]} [others] those to leave out
 */
export function optionsOf(state, policies, others = []) {
  return fieldsOf(
    Object.fromEntries(
      Object.entries(settingsIn(state)).filter(([name]) => !others.includes(name) && uses(policies, name)),
    ),
  );
}

/**
 * The options and parameters of a stored result, as they would be typed.
 * @param {Tuning} stored
 * @returns {State}
 */
export function settingsOf(stored) {
  const values = declared.options.map(({ name }) => [
    name,
    Reflect.get(stored, `${name}Exact`) ?? Reflect.get(stored, name),
  ]);
  const { predictions, parameters, parametersExact = parameters } = stored;
  const settings = given({
    ...parametersExact,
    ...Object.fromEntries(values),
    predictions: predictions?.sigma ?? predictions?.model,
  });
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, decimal(String(value))]));
}

/**
 * The reverse of `settingsIn`. A run that draws nothing would say that it ignores even the usual seed, so that is left out.
 * @param {State} settings
 * @returns {State}
 */
export function formStateOf(settings) {
  const all = Object.entries(settings);
  return given({
    ...Object.fromEntries(all.filter(([name]) => optionNamed(name))),
    seed: settings.seed !== "1" && settings.seed,
    parameters: all.flatMap(([name, text]) => (optionNamed(name) ? [] : `${name} = ${text}`)).join("; "),
  });
}

/** @param {Tuning} stored */
export function optionStateOf(stored) {
  return formStateOf(settingsOf(stored));
}

/**
 * Whether neither a slice nor a cost limits preemption.
 * @param {State} settings
 */
export function preemptsFreely(settings) {
  return !OF_PREEMPTION.some((name) => typedValue(settings[name] ?? "") > 0);
}

/**
 * Whether a run has the proof's setting: 0 < α < 1, true signals, free preemption, and one machine at speed 1 beside the optimum.
 * @param {Tuning & {alpha?: number, against?: string}} run
 */
export function suitsProof(run) {
  const { alpha = 0, machines = 1, speed = 1, signalNoise = 0, against = "srpt", wide } = run;
  const plain = machines === 1 && speed === 1 && signalNoise === 0 && against === "srpt" && !wide;
  return alpha > 0 && alpha < 1 && plain && preemptsFreely(settingsOf(run));
}
