import { html } from "../lib/html.js";
import { isFormula } from "../state/policies.js";
import { SelectField, useForm } from "./fields.js";
import { FormulaField } from "./formula-field.js";

/** @import {Policy} from "../api/types.js" */

/**
 * One policy: a name from the list, or a formula, which starts as the named policy's own.
 * @param {{label: string, names: string[], policy: Policy}} props
 */
export function PolicySelect({ label, names, policy }) {
  const { update } = useForm();
  const written = isFormula(policy.name);
  return html`<${SelectField} wide name="policy" label=${label} hint=${policy.summary} options=${written ? [...names, [policy.name, "your formula"]] : names} />
    <${FormulaField} open=${written} formula=${policy.formula} action="Run it" onUse=${(/** @type {string} */ formula) => update({ policy: formula })} />`;
}
