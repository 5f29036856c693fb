import { html } from "../lib/html.js";
import { fullName, inCourseOrder, shortName, summaryOf } from "../state/names.js";
import { onOffer } from "../state/options.js";
import { isFormula, policyLabel, policyList, policyNamed } from "../state/policies.js";
import { link } from "../state/route.js";
import { More, messageFor, useForm } from "./fields.js";
import { FormulaField } from "./formula-field.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Policy} from "../api/types.js" */

const COMMON = ["fcfs", "sjf", "psjf", "srpt", "rr", "ps", "alpha-clairvoyant"];

/**
 * Any number of policies, by name or as formulas.
 * @param {{name: string, policies: Policy[], replacesLone?: boolean, children: ComponentChildren}} props with `replacesLone`, a formula takes the place of a
 * lone policy. `children` are the fields of the options.
 */
export function PolicyChoice({ name: field, policies, replacesLone, children }) {
  const { state, update, problem } = useForm();
  const chosen = policyList(state[field]);
  const formulas = chosen.filter(isFormula);
  const lone = replacesLone && chosen.length === 1 ? policyNamed(policies, chosen[0]) : undefined;
  const offered = inCourseOrder(onOffer(policies, chosen).map(({ name }) => name));
  const others = offered.filter((name) => !COMMON.includes(name));
  const unlisted = chosen.filter((name) => !offered.includes(name));
  /** @param {string} name */
  const toggle = (name) =>
    update({
      [field]: (chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]).join(","),
    });
  /** @param {string} name */
  const row = (name) => html`<label key=${name} title=${summaryOf(policyNamed(policies, name))}>
    <input type="checkbox" checked=${chosen.includes(name)} onChange=${() => toggle(name)} />
    ${unlisted.includes(name) ? html`<code>${policyLabel(name, chosen)}</code>` : html`<span><b>${shortName(name)}</b> ${fullName(name)}</span>`}
  </label>`;
  return html`<fieldset>
    <legend>Policies</legend>
    <div class="policies">${[...offered.filter((name) => COMMON.includes(name)), ...unlisted].map(row)}</div>
    <small class="error">${messageFor(problem, "policies") ?? messageFor(problem, "policy")}</small>
    <${More} summary=${`${others.length} more policies`} needed=${others.some((name) => chosen.includes(name))}>
      <div class="policies">${others.map(row)}</div>
    <//>
    <${FormulaField} open=${formulas.length > 0} formula=${formulas.at(-1) ?? lone?.formula} action=${lone ? "Run it" : "Add it"}
      onUse=${(/** @type {string} */ formula) => (lone ? update({ [field]: formula }) : chosen.includes(formula) || toggle(formula))} />
    ${formulas.slice(-1).map((policy) => html`<p><a href=${link("lower-bounds", { by: "search", policy })}>Find the jobs that hurt this formula most</a></p>`)}
    <div class="fields">${children}</div>
  </fieldset>`;
}
