import { html } from "../lib/html.js";
import { onOffer } from "../state/options.js";
import { isFormula, policyLabel, policyList } from "../state/policies.js";
import { messageFor } from "../ui/fields.js";
import { FormulaField } from "../ui/formula-field.js";

/** @import {Policy} from "../api/types.js" */

/** @param {import("../ui/fields.js").FormState & {policies: Policy[]}} props */
export function PolicyChoice({ policies, state, update, problem }) {
  const chosen = policyList(state.policies);
  const formulas = chosen.filter(isFormula);
  /** @param {string} name */
  const toggle = (name) =>
    update({
      policies: (chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]).join(","),
    });
  /** @param {string} name */
  const box = (name) => html`<input type="checkbox" checked=${chosen.includes(name)} onChange=${() => toggle(name)} />`;
  return html`<fieldset>
    <legend>Policies</legend>
    <div class="chips">
      ${onOffer(policies, chosen).map(({ name, summary }) => html`<label title=${summary}>${box(name)}${name}</label>`)}
      ${formulas.map((formula) => html`<label key=${formula}>${box(formula)}<code>${policyLabel(formula, chosen)}</code></label>`)}
    </div>
    <small class="error">${messageFor(problem, "policies") ?? messageFor(problem, "policy")}</small>
    <${FormulaField} open=${formulas.length > 0} formula=${formulas.at(-1)} action="Add it"
      onUse=${(/** @type {string} */ formula) => chosen.includes(formula) || toggle(formula)} />
  </fieldset>`;
}
