import { html } from "../lib/html.js";
import { TextInput } from "../ui/fields.js";

/** @import {State} from "../state/route.js" */

/**
 * A field for a size that is a weighted sum of columns, as for a log that counts tokens.
 * @param {{columns: string[], value?: string, choose: (changes: State) => void}} props the likeliest columns first
 */
export function SumField({ columns: [first = "a", second = "b"], value = "", choose }) {
  return html`<label class="sum">Size as a sum of columns
    <${TextInput} value=${value} placeholder=${`0.0002 * [${first}] + 0.03 * [${second}]`}
      onCommit=${(/** @type {string} */ size) => choose({ size })} /></label>`;
}
