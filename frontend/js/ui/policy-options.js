import { html } from "../lib/html.js";
import { TextField } from "./fields.js";

/** @import {Option} from "../api/types.js" */

/** Their labels say it all. */
const PLAIN = ["speed", "seed"];

/**
 * A field for each of these declared options.
 * @param {{options: Option[], several?: boolean}} props `several` lets a field list values to overlay
 */
export function OptionFields({ options, several }) {
  const more = several ? " List several to overlay them." : "";
  return options.map(({ name, label, description, defaultValue }) => {
    if (name === "predictions") {
      return html`<${TextField} key=${name} wide name=${name} field="predictions.sigma" label="Prediction error σ"
        placeholder="the jobs' own predictions" hint=${`Predicts size·exp(σZ). “class” rounds down to a power of two, and “exponential” draws around the size.${more}`} />`;
    }
    const hint = PLAIN.includes(name) ? undefined : description + more;
    return html`<${TextField} key=${name} wide=${Boolean(hint)} name=${name} label=${label} placeholder=${defaultValue} hint=${hint} />`;
  });
}
