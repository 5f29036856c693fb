import { get } from "../api/client.js";
import { count, listOf, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { sharedUnit } from "../lib/units.js";
import { optionsFor, uses } from "../state/options.js";
import { useResource } from "../state/resource.js";
import { Group, SelectField, Settings, TextField } from "../ui/fields.js";
import { FileChoice } from "../ui/file-choice.js";
import { PolicyChoice } from "../ui/policy-choice.js";
import { OptionFields } from "../ui/policy-options.js";
import { chosenPolicies, DEFAULTS, DISTRIBUTIONS, takesMean } from "./requests.js";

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
  const chosen = chosenPolicies(state, policies);
  const options = optionsFor(chosen);
  return html`<${Settings} label="What to compare" ...${form}>
    <${FileChoice} title="Use your own jobs" onFile=${onFile}>Drop, choose or paste a log or an exercise: CSV, xlsx, JSON, SWF, sacct and more.<//>
    <${Group} legend="Jobs">
      <${SourceField} chosen=${state.instances} shown=${shown} />
      ${!state.instances && html`<${WorkloadFields} state=${state} />`}
      ${
        (state.instances || state.arrivals !== "batch") &&
        html`<${TextField} name="loads" label="Loads"
        placeholder=${state.instances ? "its own" : "0.9"} hint="The share of time busy. Try 0.5, 0.7, 0.9" />`
      }
      <${OptionFields} several options=${options.filter(({ name }) => name === "machines")} />
      <${TextField} name="replications" label="Replications" placeholder=${state.instances ? "1" : "10"} />
      ${state.arithmetic && html`<${SelectField} name="arithmetic" label="Arithmetic" options=${["auto", "exact", "fast"]} />`}
    <//>
    <${PolicyChoice} name="policies" policies=${policies}>
      ${state.show === "ranking" && uses(chosen, "alpha") && html`<${TextField} wide name="alpha" field="alphas" label="α" hint="The fraction of a job that runs before its size is known." />`}
      ${state.show !== "ranking" && state.alphas && uses(chosen, "alpha") && html`<${TextField} wide name="alphas" label="Values of α" />`}
      <${OptionFields} several timeUnit=${sharedUnit(shown)} options=${options.filter(({ name }) => name !== "machines")} />
    <//>
  <//>`;
}

/** @param {{chosen: string, shown: Instance[]}} props */
function SourceField({ chosen, shown }) {
  /** @type {Instance[]} */
  const recent = useResource(chosen, (signal) => get("instances?limit=200&step=false", signal)).data?.items ?? [];
  const files = [
    ...new Map([...shown, ...recent.filter((instance) => instance.format)].map((one) => [one.id, one])).values(),
  ];
  const names = shortenApart(
    files.map(({ name, jobCount }) => name ?? count(jobCount, "job")),
    34,
  );
  const options = new Map([
    ["", "A generated workload"],
    ...(chosen ? [/** @type {const} */ ([chosen, count(listOf(chosen).length, "instance")])] : []),
    ...files.map(({ id }, index) => /** @type {const} */ ([id, names[index]])),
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
    ${state.mean && takesMean(state.sizes) && html`<${TextField} name="mean" field="workload.sizes.mean" label="Mean size" />`}
    <${SelectField} name="arrivals" field="workload.arrivals" label="Arrivals" options=${["poisson", "bursty", "batch"]} />
    ${state.arrivals === "bursty" && html`<${TextField} name="burstiness" field="workload.burstiness" label="Shape of the gaps" />`}
    <${TextField} name="jobCount" field="workload.jobCount" label="Jobs in a run" />`;
}
