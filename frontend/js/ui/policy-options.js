import { given } from "../api/client.js";
import { html } from "../lib/html.js";
import { TextField } from "./fields.js";

/** @import {Policy, Tuning} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

export const NO_OPTIONS = { speed: "", quantum: "", signalNoise: "", predictions: "", seed: "" };

/**
 * @param {Policy[]} policies
 * @param {string} option
 */
export function uses(policies, option) {
  return policies.some((policy) => policy.options.includes(option));
}

/**
 * The fields for the options that some of these policies use.
 * @param {{policies: Policy[], several?: boolean}} props `several` lets a field list values to overlay
 */
export function OptionFields({ policies, several }) {
  const more = several ? " List several to overlay them." : "";
  return html`
    <${TextField} name="speed" label="Speed" placeholder="1" />
    <${TextField} name="seed" label="Seed" placeholder="1" />
    ${uses(policies, "quantum") && html`<${TextField} name="quantum" label="Quantum" placeholder="1" />`}
    ${
      uses(policies, "signalNoise") &&
      html`<${TextField} wide name="signalNoise" label="Signal noise" placeholder="0"
      hint=${`With noise s, a job signals at α·exp(sZ).${more}`} />`
    }
    ${
      uses(policies, "predictions") &&
      html`<${TextField} wide name="predictions" field="predictions.sigma"
      label="Prediction error σ" placeholder="the jobs' own predictions"
      hint=${`Predicts size·exp(σZ). “class” rounds down to a power of two.${more}`} />`
    }`;
}

/**
 * @param {State} state
 * @param {Policy[]} policies
 */
export function optionsOf({ speed, quantum, signalNoise, predictions, seed }, policies) {
  const model = predictions === "class" ? { model: "class" } : { model: "lognormal", sigma: predictions };
  return given(
    /** @type {Record<string, unknown>} */ ({
      speed,
      seed,
      quantum: uses(policies, "quantum") && quantum,
      signalNoise: uses(policies, "signalNoise") && signalNoise,
      predictions: uses(policies, "predictions") && predictions && model,
    }),
  );
}

/**
 * The options of a stored result, as a form's state.
 * @param {Tuning} stored
 * @returns {State}
 */
export function optionStateOf({ speedExact, quantumExact, signalNoise, predictions, seed }) {
  return given({
    speed: speedExact,
    quantum: quantumExact,
    signalNoise: signalNoise?.toString(),
    predictions: predictions?.sigma?.toString() ?? predictions?.model,
    seed: seed?.toString(),
  });
}
