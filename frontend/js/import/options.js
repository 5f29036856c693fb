import { UNITS } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Form, Group, SelectField, TextField } from "../ui/fields.js";
import { ROLES } from "./choices.js";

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
};
const FORMATS = "table json parquet pairs swf sacct batsim pbs sge lsf oar access jmeter ab parallel".split(" ");
const DELIMITERS = "comma semicolon tab pipe colon spaces aligned".split(" ");
const OTHERS = "releaseUnit sizeUnit clock dateOrder decimal format delimiter where skip header sheet encoding".split(
  " ",
);
const UNSET = Object.fromEntries([...Object.keys(ROLES), ...OTHERS].map((name) => [name, ""]));

/**
 * A field for every option of an import. One that is left alone shows what was found.
 * @param {{read: ImportResult, options: State, choose: (changes: State) => void}} props
 */
export function Options({ read, options, choose }) {
  /**
   * @param {string} name
   * @param {string} label
   * @param {(string | string[])[]} values
   * @param {string} [found]
   */
  const select = (name, label, values, found) => {
    const automatic = found && !options[name] ? `${found} (found)` : "automatic";
    return html`<${SelectField} name=${name} label=${label} options=${[["", automatic], ...values]} />`;
  };
  /** @param {string[]} roles */
  const unitOf = (...roles) =>
    UNITS[roles.map((role) => read.meanings?.find((meaning) => meaning.role === role)?.unit).find(Boolean) ?? ""];
  return html`<${Form} label="Options" state=${{ ...UNSET, ...options }} update=${choose}>
    <${Group} legend="Columns">
      ${Object.entries(ROLES).map(([role, label]) =>
        select(
          role,
          label,
          [...(NONE[role] ? [["none", NONE[role]]] : []), ...(read.columnsFound ?? [])],
          read.columns?.[role],
        ),
      )}
    <//>
    <${Group} legend="Units and spelling">
      ${select("releaseUnit", "Release unit", Object.entries(UNITS), unitOf("release", "gaps", "end"))}
      ${select("sizeUnit", "Size unit", Object.entries(UNITS), unitOf("size", "end"))}
      ${select("clock", "Clock, as in 9:04", ["hh:mm", "mm:ss"])}
      ${select("dateOrder", "Date order", Object.entries({ dmy: "day first", mdy: "month first" }))}
      ${select("decimal", "Decimal mark", ["point", "comma"])}
    <//>
    <${Group} legend="Rows">
      ${select("format", "Format", FORMATS, read.format)}
      ${select("delimiter", "Delimiter", DELIMITERS)}
      <${TextField} name="where" label="Only rows where" placeholder="column=value" />
      <${TextField} name="skip" label="Lines to skip" placeholder="0" />
      <${TextField} name="header" label="Header line" placeholder="0 for none" />
      <${TextField} name="sheet" label="Sheet or list" />
      <${TextField} name="encoding" label="Encoding" placeholder="UTF-8" />
    <//>
  <//>`;
}
