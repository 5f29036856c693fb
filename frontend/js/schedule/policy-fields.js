import { given } from "../api/client.js";
import { html } from "../lib/html.js";
import { onOffer, optionsFor, optionsOf, uses } from "../state/options.js";
import { FractionSlider, Group, TextField } from "../ui/fields.js";
import { OptionFields } from "../ui/policy-options.js";
import { PolicySelect } from "../ui/policy-select.js";

/** @import {Policy} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/** @param {{policies: Policy[], policy: Policy, slides: boolean}} props `slides` only where a change stores nothing */
export function PolicyFields({ policies, policy, slides }) {
  return html`<${Group} legend="Policy">
    <${PolicySelect} label="Rule" names=${onOffer(policies, [policy.name]).map(({ name }) => name)} policy=${policy} />
    ${uses([policy], "alpha") && html`<${slides ? FractionSlider : TextField} wide name="alpha" label="α" />`}
  <//>`;
}

/** @param {{policy: Policy}} props */
export function MoreOptions({ policy }) {
  return html`<${Group} legend="Options"><${OptionFields} options=${optionsFor([policy])} /><//>`;
}

/**
 * @param {State} state
 * @param {Policy} policy
 */
export function policyRequest(state, policy) {
  return {
    policy: policy.name,
    ...given({ alpha: uses([policy], "alpha") && state.alpha }),
    ...optionsOf(state, [policy]),
  };
}
