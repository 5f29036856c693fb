import { html } from "../lib/html.js";
import { ownUnit } from "../lib/units.js";

import { More, messageFor, TextField, useForm } from "./fields.js";

/** @import {Option} from "../api/types.js" */

/** Their labels say it all. */
const PLAIN = ["speed", "seed", "machines"];

/** Few runs need these, so they stay folded. */
const RARE = ["speed", "seed", "signalNoise", "warmUp"];

/**
 * A field for each of these declared options.
 * @param {{options: Option[], several?: boolean, timeUnit?: string}} props `several` lets a field list values to overlay
 */
export function OptionFields({ options, several, timeUnit }) {
  const unit = ownUnit(timeUnit);
  const { state, problem } = useForm();
  const more = several ? " List several to overlay them." : "";
  /** @param {Option} option */
  const field = ({ name, label, description, defaultValue }) => {
    if (name === "predictions") {
      return html`<${TextField} key=${name} wide name=${name} field="predictions.sigma" label="Prediction error σ"
        placeholder="the jobs' own predictions" hint=${`Predicts size·exp(σZ). “class” rounds down to a power of two, and “exponential” draws around the size.${more}`} />`;
    }
    const hint = PLAIN.includes(name)
      ? undefined
      : description + (name === "quantum" && unit.symbol ? ` In ${unit.name}.` : "") + more;
    return html`<${TextField} key=${name} wide=${Boolean(hint)} name=${name} label=${label} placeholder=${defaultValue} hint=${hint} />`;
  };
  const rare = options.filter(({ name }) => RARE.includes(name));
  const needed = rare.some(
    ({ name, defaultValue }) => (state[name] && state[name] !== defaultValue) || messageFor(problem, name),
  );
  return html`${options.filter((option) => !rare.includes(option)).map(field)}
    ${rare.length > 0 && html`<${More} key="more" summary="More options" needed=${needed}><div class="fields">${rare.map(field)}</div><//>`}`;
}
