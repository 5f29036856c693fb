import { get } from "../api/client.js";
import { capitalised, count, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { optionsFor } from "../state/options.js";
import { useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { parseSeries } from "../state/series.js";
import { Group, SelectField, Settings, TextField, valueIn } from "../ui/fields.js";
import { FileChoice } from "../ui/file-choice.js";
import { MoreOptions, OptionFields } from "../ui/policy-options.js";
import { SeriesList } from "../ui/series-list.js";
import { decisionFor } from "./logs.js";
import { DISTRIBUTIONS, takesMean, workloadOf } from "./requests.js";

/** @import {Instance} from "../api/types.js" */
/** @import {FormState} from "../ui/fields.js" */

/** @type {Record<string, string>} */
const PARAMETERS = {
  shape: "Shape",
  sigma: "Sigma",
  cv: "Variation (cv)",
  min: "Least size",
  max: "Greatest size",
  values: "Sizes to draw from",
};

const BESIDE_POLICIES = ["alpha", "quantum", "predictions"];

/** @param {FormState & {instance?: Instance, onFile: (file: File) => void}} props */
export function CompareControls({ instance, onFile, ...form }) {
  const { state, problem } = form;
  const timeUnit = instance?.timeUnit;
  const inView = ["machines", ...(instance?.largestWidth || (state.instances && state.wide) ? ["wide"] : [])];
  const hasOwnEstimates = instance?.jobAttributes?.includes("prediction") && !state.predictions;
  const policies = parseSeries(state.policies).map(({ policy }) => policy);
  const workload = state.instances ? undefined : workloadOf(state);
  return html`<${Settings} label="What to compare" ...${form}>
    <${Group} legend="Jobs">
      <${Source} ...${form} instance=${instance} />
      ${(state.instances || state.arrivals !== "batch") && html`<${TextField} name="loads" label="Load" placeholder=${state.instances ? "as in the file" : "0.9"} />`}
      <${OptionFields} brief names=${inView} />
      <small class="wide">Here and in any option, a list (0.5, 0.9) or a range (1..8, or 0..1 by 0.1) makes an axis.</small>
      <${FileChoice} title="Use your own log" onFile=${onFile}>Drop or choose CSV, SWF, sacct and more.<//>
    <//>
    <${SeriesList} name="policies" beside=${BESIDE_POLICIES.filter((name) => name !== "predictions" || !hasOwnEstimates)} asLines timeUnit=${timeUnit} workload=${workload} />
    <${MoreOptions} names=${optionsFor(policies, [...inView, ...BESIDE_POLICIES])} timeUnit=${timeUnit}
      needed=${problem?.errors?.some(({ field }) => /^(workload|replications)/.test(field))}>
      ${workload && html`<${WorkloadFields} state=${state} />`}
      <${TextField} name="replications" label="Replications" placeholder=${workload ? "10" : "1"} />
      <${SelectField} name="arithmetic" label="Arithmetic" options=${[["", "automatic"], "exact", "fast"]} />
    <//>
  <//>`;
}

/**
 * A distribution or a stored file. Between a workload and a log nothing carries over, as their times and policies differ.
 * @param {FormState & {instance?: Instance}} props
 */
function Source({ state, update, instance }) {
  /** @type {Instance[]} */
  const stored =
    useResource(state.instances, (signal) => get("instances?limit=200&scratch=false&step=false", signal)).data?.items ??
    [];
  const files = [
    ...new Map(
      [...(instance ? [instance] : []), ...stored.filter(({ format }) => format)].map((one) => [one.id, one]),
    ).values(),
  ];
  const names = shortenApart(
    files.map(({ name, jobCount }) => name ?? count(jobCount, "job")),
    34,
  );
  /** @param {string} value */
  const choose = (value) => {
    const file = files.find(({ id }) => id === value);
    if (file || state.instances) location.hash = link("compare", file ? decisionFor(file) : { sizes: value });
    else update({ sizes: value, ...DISTRIBUTIONS[value] });
  };
  return html`<select class="wide" aria-label="Source" value=${state.instances || state.sizes} onChange=${(/** @type {Event} */ event) => choose(valueIn(event))}>
    <optgroup label="Generated">${Object.keys(DISTRIBUTIONS).map((name) => html`<option value=${name}>${capitalised(name)} sizes</option>`)}</optgroup>
    ${files.length > 0 && html`<optgroup label="Files">${files.map(({ id }, place) => html`<option value=${id}>${names[place]}</option>`)}</optgroup>`}
  </select>`;
}

/** @param {Pick<FormState, "state">} props */
function WorkloadFields({ state }) {
  return html`
    ${Object.keys(DISTRIBUTIONS[state.sizes] ?? {}).map(
      (name) =>
        html`<${TextField} key=${name} name=${name} field=${`workload.sizes.${name}`} label=${PARAMETERS[name]} />`,
    )}
    ${takesMean(state.sizes) && html`<${TextField} name="mean" field="workload.sizes.mean" label="Mean size" placeholder="1" />`}
    <${SelectField} name="arrivals" field="workload.arrivals" label="Arrivals" options=${["poisson", "bursty", "batch"]} />
    ${state.arrivals === "bursty" && html`<${TextField} name="burstiness" field="workload.burstiness" label="Shape of the gaps" placeholder="0.5" />`}
    ${state.wide && html`<${TextField} name="widths" field="workload.widths" label="Widths to draw from" placeholder="1" />`}
    <${TextField} name="jobCount" field="workload.jobCount" label="Jobs in a run" />`;
}
