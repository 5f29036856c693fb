import { get } from "../api/client.js";
import { count, listOf, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { optionsFor } from "../state/options.js";
import { useResource } from "../state/resource.js";
import { Form, Group, SelectField, TextField } from "../ui/fields.js";
import { OptionFields } from "../ui/policy-options.js";
import { PolicyChoice } from "./policy-choice.js";
import { chosenPolicies, DEFAULTS, DISTRIBUTIONS } from "./requests.js";

/** @import {Instance, Policy} from "../api/types.js" */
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

/** @param {FormState & {policies: Policy[], shown: Instance[], onFile: (file: File) => void}} props */
export function CompareControls({ policies, shown, onFile, ...form }) {
  const { state } = form;
  /** @param {Event} event */
  const pickFile = (event) => {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = "";
  };
  return html`<${Form} label="What to compare" ...${form}>
    <label class="drop">
      <input type="file" onChange=${pickFile} />
      <strong>Use your own trace</strong>
      <small>Drop or choose a table or a job log, packed or not: CSV, xlsx, JSON, Parquet, SWF, sacct and more.</small>
    </label>
    <${Group} legend="Jobs">
      <${SourceField} chosen=${state.instances} shown=${shown} />
      ${!state.instances && html`<${WorkloadFields} state=${state} />`}
      ${
        (state.instances || state.arrivals !== "batch") &&
        html`<${TextField} name="loads" label="Loads"
        placeholder=${state.instances ? "its own" : "0.9"} hint="Such as 0.5, 0.9" />`
      }
      <${TextField} name="replications" label="Replications" placeholder=${state.instances ? "1" : "10"} />
    <//>
    <${PolicyChoice} policies=${policies} ...${form} />
    <${Group} legend="Options"><${OptionFields} several options=${optionsFor(chosenPolicies(state, policies))} /><//>
  <//>`;
}

/** @param {{chosen: string, shown: Instance[]}} props */
function SourceField({ chosen, shown }) {
  /** @type {Instance[]} */
  const recent = useResource(chosen, (signal) => get("instances?limit=200", signal)).data?.items ?? [];
  const files = [...shown, ...recent.filter((instance) => instance.format)];
  const options = new Map([
    ["", "A generated workload"],
    ...(chosen ? [/** @type {const} */ ([chosen, count(listOf(chosen).length, "instance")])] : []),
    ...files.map(({ id, name, jobCount }) => /** @type {const} */ ([id, shorten(name ?? count(jobCount, "job"), 34)])),
  ]);
  return html`<${SelectField} wide name="instances" field="instanceId" label="Source" options=${[...options]}
    also=${(/** @type {string} */ id) => ({ loads: id ? "" : DEFAULTS.loads })} />`;
}

/** @param {Pick<FormState, "state">} props */
function WorkloadFields({ state }) {
  return html`
    <${SelectField} name="sizes" field="workload.sizes.distribution" label="Sizes" options=${Object.keys(DISTRIBUTIONS)}
      also=${(/** @type {string} */ name) => DISTRIBUTIONS[name]} />
    ${Object.keys(DISTRIBUTIONS[state.sizes] ?? {}).map(
      (name) =>
        html`<${TextField} key=${name} name=${name} field=${`workload.sizes.${name}`} label=${PARAMETERS[name]} />`,
    )}
    <${SelectField} name="arrivals" field="workload.arrivals" label="Arrivals" options=${["poisson", "bursty", "batch"]} />
    ${state.arrivals === "bursty" && html`<${TextField} name="burstiness" field="workload.burstiness" label="Shape of the gaps" />`}
    <${TextField} name="jobCount" field="workload.jobCount" label="Jobs in a run" />`;
}
