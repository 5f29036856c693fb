import { html } from "../lib/html.js";
import { UNITS } from "../lib/units.js";
import { Form, Group, SelectField, TextField } from "../ui/fields.js";
import { LABELS, ROLES } from "./choices.js";
import { SumField } from "./sum.js";

/** @import {ImportResult} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/** @type {Record<string, string>} */
const NONE = {
  release: "none: all at 0",
  gaps: "none",
  date: "none",
  id: "none",
  prediction: "none",
  signalAt: "none",
  weight: "none",
  priority: "none",
  width: "none",
  wait: "none",
};
const FORMATS = "table json parquet pairs swf sacct batsim pbs sge lsf oar access jmeter ab parallel".split(" ");
const DELIMITERS = "comma semicolon tab pipe colon spaces aligned".split(" ");
const UNSET = Object.fromEntries(Object.keys(LABELS).map((name) => [name, ""]));

/**
 * A field for every option of an import. One that is left alone shows what was found.
 * @param {{read: ImportResult, options: State, choose: (changes: State) => void}} props
 */
export function Options({ read, options, choose }) {
  /**
   * @param {string} name
   * @param {(string | string[])[]} values
   * @param {string} [found]
   */
  const select = (name, values, found) => {
    const automatic = found && !options[name] ? `${found} (found)` : "automatic";
    return html`<${SelectField} name=${name} label=${LABELS[name]} options=${[["", automatic], ...values]} />`;
  };
  /** @type {(name: string, placeholder?: string) => unknown} */
  const text = (name, placeholder) =>
    html`<${TextField} name=${name} label=${LABELS[name]} placeholder=${placeholder} />`;
  /** @param {string[]} roles */
  const unitOf = (...roles) =>
    UNITS[roles.map((role) => read.meanings?.find((meaning) => meaning.role === role)?.unit).find(Boolean) ?? ""];
  const columns = read.columnsFound ?? [];
  const sum = options.size && !columns.includes(options.size) ? options.size : "";
  return html`<${Form} label="Options" state=${{ ...UNSET, ...options }} update=${choose}>
    <${Group} legend="Columns">
      ${Object.keys(ROLES).map((role) =>
        select(
          role,
          [
            ...(NONE[role] ? [["none", NONE[role]]] : []),
            ...(sum && role === "size" ? [[sum, "the sum below"]] : []),
            ...columns,
          ],
          read.columns?.[role],
        ),
      )}
      <${SumField} columns=${[]} value=${sum} choose=${choose} />
    <//>
    <${Group} legend="Units and spelling">
      ${select("releaseUnit", Object.entries(UNITS), unitOf("release", "gaps", "end"))}
      ${select("sizeUnit", Object.entries(UNITS), unitOf("size", "end"))}
      ${select("clock", ["hh:mm", "mm:ss"])}
      ${select("dateOrder", Object.entries({ dmy: "day first", mdy: "month first" }))}
      ${select("decimal", ["point", "comma"])}
    <//>
    <${Group} legend="Rows">
      ${select("format", FORMATS, read.format)}
      ${select("delimiter", DELIMITERS)}
      ${text("where", "column=value")}
      ${text("skip", "0")}
      ${text("header", "0 for none")}
      ${text("sheet")}
      ${text("encoding", "UTF-8")}
    <//>
  <//>`;
}
