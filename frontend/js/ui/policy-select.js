import { useState } from "preact/hooks";
import { html } from "../lib/html.js";
import { bothNames, isFormula, policyNamed } from "../state/policies.js";
import { messageFor, useForm } from "./fields.js";
import { PolicyPicker } from "./policy-picker.js";

/**
 * One policy, which a click changes for another or for a formula.
 * @param {{name?: string, label: string, offered?: string[]}} props
 */
export function PolicySelect({ name = "policy", label, offered }) {
  const { state, update, problem } = useForm();
  const [picking, setPicking] = useState(false);
  const chosen = state[name];
  const error = messageFor(problem, name);
  return html`<div class="field wide" role="group" aria-label=${label}>
    <small>${label}</small>
    <button type="button" class="opener chosen-policy" aria-haspopup="dialog" onClick=${() => setPicking(true)}>${bothNames(chosen)}</button>
    <small class=${error && "error"}>${error ?? policyNamed(chosen).summary}</small>
    ${
      picking &&
      html`<${PolicyPicker} offered=${offered} start=${isFormula(chosen) ? chosen : ""} onClose=${() => setPicking(false)}
        onPick=${(/** @type {string} */ policy) => update({ [name]: policy })} />`
    }
  </div>`;
}
