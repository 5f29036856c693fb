import { useState } from "preact/hooks";
import { given } from "../api/client.js";
import { toldApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import {
  formStateOf,
  isFlag,
  OF_EVERY_RUN,
  optionNamed,
  preemptsFreely,
  settingsIn,
  uses,
  valuesFor,
} from "../state/options.js";
import { isFormula, policyNamed } from "../state/policies.js";
import { link } from "../state/route.js";
import { parseSeries, seriesText, usualLabel, withSeries } from "../state/series.js";
import { Checkbox, TextInput, useForm } from "./fields.js";
import { hintFor, optionLabel, ParameterField } from "./policy-options.js";
import { PolicyPicker } from "./policy-picker.js";

/** @import {State} from "../state/route.js" */
/** @import {Series} from "../state/series.js" */

/**
 * @typedef {object} ListProps
 * @property {string} name of the list in the state
 * @property {string[]} beside the options that always stand beside a policy that has them
 * @property {string[]} [suggested] policies that one click adds
 * @property {boolean} [asLines] whether each is drawn in its colour, and can be what the others are measured against
 * @property {string} [timeUnit]
 * @property {object} [workload] for a formula's theory
 */

/**
 * The chosen policies, each with its colour, its label and its own options.
 * @param {ListProps} props
 */
export function SeriesList({ name, suggested = [], workload, ...shared }) {
  const { state, update } = useForm();
  const [opened, setOpened] = useState(-1);
  const [picking, setPicking] = useState(/** @type {{instead?: Series} | undefined} */ (undefined));
  const all = parseSeries(state[name]);
  const titles = toldApart(all.map(({ label, policy }) => label || policy.label));
  /** @type {(next: Series[], others?: State) => void} */
  const set = (next, others) => update({ [name]: seriesText(next), ...others });
  /** @type {(place: number, changes: Partial<Series>, others?: State) => void} */
  const change = (place, changes, others) =>
    set(
      all.map((one, at) =>
        at === place ? { ...one, ...changes } : { ...one, ...(changes.baseline && { baseline: false }) },
      ),
      others,
    );
  /** @param {Series} original */
  const duplicate = ({ policy, own }) => {
    const next = withSeries(all, policy, own);
    set(next);
    setOpened(next[all.length].colour);
  };
  /** @param {string} picked */
  const pick = (picked) => {
    const place = all.findIndex(({ colour }) => colour === picking?.instead?.colour);
    if (place < 0) set(withSeries(all, policyNamed(picked)));
    else change(place, { policy: policyNamed(picked) });
  };
  return html`<fieldset>
    <legend>Policies</legend>
    <ul class="series">${all.map(
      (
        series,
        place,
      ) => html`<${Row} key=${series.colour} ...${shared} series=${series} title=${titles[place]} open=${series.colour === opened}
        onToggle=${() => setOpened(series.colour === opened ? -1 : series.colour)} onChange=${change.bind(null, place)}
        onRemove=${() => set(all.toSpliced(place, 1))} onDuplicate=${() => duplicate(series)} onEdit=${() => setPicking({ instead: series })} />`,
    )}</ul>
    <div class="chips">
      <button type="button" aria-haspopup="dialog" onClick=${() => setPicking({})}>Add a policy</button>
      ${suggested
        .map(policyNamed)
        .filter((policy) => !all.some((one) => one.policy === policy))
        .map(
          (policy) =>
            html`<button type="button" class="quiet" title=${policy.fullName} onClick=${() => set(withSeries(all, policy))}>+ ${policy.label}</button>`,
        )}
    </div>
    <${ParameterField} policies=${all.map(({ policy }) => policy)} />
    ${picking && html`<${PolicyPicker} start=${picking.instead?.policy.name} workload=${workload} onPick=${pick} onClose=${() => setPicking(undefined)} />`}
  </fieldset>`;
}

/**
 * @param {Pick<ListProps, "beside" | "asLines" | "timeUnit"> & {series: Series, title: string, open: boolean,
 *   onChange: (changes: Partial<Series>, others?: State) => void} & Record<"onToggle" | "onRemove" | "onDuplicate" | "onEdit", () => void>} props
 */
function Row({ series, title, open, beside, asLines, timeUnit, onChange, onToggle, onRemove, onDuplicate, onEdit }) {
  const { state } = useForm();
  const { policy, own, colour, label = "", baseline = false } = series;
  const settings = { ...state, ...own };
  const lacksSlice = policy.needsSlice && (settings.wide === "true" || !preemptsFreely(settings));
  const settable = policy.options.filter(
    (option) => !isFlag(option) && (option === "machines" || !OF_EVERY_RUN.includes(option)),
  );
  const shown = [...new Set([...settable, ...Object.keys(own)])].filter(
    (option) => open || beside.includes(option) || option in own || (option === "slice" && lacksSlice),
  );
  /**
   * One value is this policy's own. Several are for all the policies that have the option, as they make an axis.
   * @type {(option: string, text: string) => void}
   */
  const setOption = (option, text) => {
    const isShared = valuesFor(option, text).length > 1 || (!text && !(option in own));
    onChange({ own: given({ ...own, [option]: isShared ? "" : text }) }, isShared ? { [option]: text } : {});
  };
  return html`<li class=${asLines && `colour-${colour % 7}`}>
    <div class="series-head">
      <button type="button" class="quiet opener" aria-expanded=${open} onClick=${onToggle}><b>${title}</b></button>
      <small>${baseline ? "the baseline" : policy.fullName}</small>
      <button type="button" class="quiet remove" aria-label=${`Remove ${title}`} onClick=${onRemove} />
    </div>
    ${open && html`<small>${policy.summary}</small>`}
    <div class="series-options">
      ${
        open &&
        html`<label key="label">Label <${TextInput} aria-label=${`Label of ${title}`} value=${label} placeholder=${usualLabel(series)}
          onCommit=${(/** @type {string} */ text) => onChange({ label: text })} /></label>`
      }
      ${shown.map(
        (option) => html`<label key=${option} title=${hintFor(option)}>${optionLabel(option, timeUnit)}
          <${TextInput} aria-label=${`${optionLabel(option, timeUnit)} of ${title}`} value=${settings[option] ?? ""} placeholder=${optionNamed(option)?.defaultValue}
            onCommit=${(/** @type {string} */ text) => setOption(option, text)} /></label>`,
      )}
    </div>
    ${open && asLines && html`<${Checkbox} label="Measure the others against it" checked=${baseline} onChange=${(/** @type {boolean} */ on) => onChange({ baseline: on })} />`}
    <div class="chips">
      ${open && html`<button type="button" onClick=${onDuplicate}>Duplicate</button>`}
      ${open && isFormula(policy.name) && html`<button type="button" onClick=${onEdit}>Edit the formula</button>`}
      ${(open || isFormula(policy.name)) && policy.discipline !== "backfill" && html`<a href=${worstCaseLink(series, state)}>Find its worst case</a>`}
    </div>
  </li>`;
}

/**
 * A search takes one value of each setting, so of several it gets the middle one.
 * @param {Series} series
 * @param {State} state
 */
function worstCaseLink({ policy, own }, state) {
  const middles = Object.entries(settingsIn({ ...state, ...own }))
    .filter(([name]) => uses([policy], name) && !["wide", "seed"].includes(name))
    .map(([name, text]) => [name, valuesFor(name, text)])
    .map(([name, values]) => [name, values[Math.floor(values.length / 2)]]);
  const { alpha, ...others } = formStateOf(Object.fromEntries(middles));
  return link("lower-bounds", given({ by: "search", policy: policy.name, alphas: alpha, ...others }));
}
