import { labelOf } from "../api/messages.js";
import { html } from "../lib/html.js";
import { ownUnit } from "../lib/units.js";
import { isFlag, optionNamed, TIMES } from "../state/options.js";
import { isFormula } from "../state/policies.js";
import { Checkbox, More, messageFor, TextField, useForm } from "./fields.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Policy} from "../api/types.js" */

/** @type {Record<string, string>} */
const HINTS = {
  speed: "",
  seed: "",
  machines: "",
  predictions: "Predicts size·exp(σZ). “class” rounds down to a power of two, and “exponential” draws around the size.",
};

/**
 * An option's label, with the unit of a time.
 * @param {string} name
 * @param {string} [timeUnit]
 */
export function optionLabel(name, timeUnit) {
  const { symbol } = ownUnit(timeUnit);
  return `${labelOf(name) ?? name}${symbol && TIMES.includes(name) ? ` (${symbol})` : ""}`;
}

/** @param {string} name */
export function hintFor(name) {
  return HINTS[name] ?? optionNamed(name)?.description;
}

/**
 * A field for each of these declared options.
 * @param {{names: string[], timeUnit?: string, brief?: boolean}} props brief ones have no hint
 */
export function OptionFields({ names, timeUnit, brief }) {
  const { state, update } = useForm();
  return names.map((name) => {
    const hint = brief ? "" : hintFor(name);
    return isFlag(name)
      ? html`<div key=${name} class="wide"><${Checkbox} label=${labelOf(name)} checked=${state[name] === "true"}
          onChange=${(/** @type {boolean} */ on) => update({ [name]: on ? "true" : "" })} /><small>${hint}</small></div>`
      : html`<${TextField} key=${name} wide=${Boolean(hint)} name=${name} label=${optionLabel(name, timeUnit)} placeholder=${optionNamed(name)?.defaultValue} hint=${hint} />`;
  });
}

/**
 * The options that few runs need. They stay folded until one of them is set or refused.
 * @param {{names: string[], timeUnit?: string, needed?: boolean, children?: ComponentChildren}} props
 */
export function MoreOptions({ names, timeUnit, needed, children }) {
  const { state, problem } = useForm();
  const inUse = names.some(
    (name) => (state[name] && state[name] !== optionNamed(name)?.defaultValue) || messageFor(problem, name),
  );
  return html`<${More} summary="More settings" needed=${inUse || needed}>
    <div class="fields">${children}<${OptionFields} names=${names} timeUnit=${timeUnit} /></div>
  <//>`;
}

/** @param {{policies: Policy[]}} props */
export function ParameterField({ policies }) {
  const { state } = useForm();
  return (
    Boolean(state.parameters) &&
    policies.some(({ name }) => isFormula(name)) &&
    html`<${TextField} wide name="parameters" label="Parameters" placeholder="k = 0.5" />`
  );
}
