import { html } from "../lib/html.js";
import { bothNames, inCourseOrder, summaryOf } from "../state/names.js";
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
  const named = inCourseOrder(names).map((name) => [name, bothNames(name)]);
  const written = isFormula(policy.name);
  return html`<${SelectField} wide name="policy" label=${label} hint=${summaryOf(policy)}
      options=${written ? [...named, [policy.name, "your formula"]] : named} />
    <${FormulaField} open=${written} formula=${policy.formula} action="Run it" onUse=${(/** @type {string} */ formula) => update({ policy: formula })} />`;
}
