import { get, given, path } from "../api/client.js";
import { curl } from "../api/curl.js";
import { count, decimal } from "../lib/format.js";
import { html } from "../lib/html.js";
import { unitFor } from "../lib/units.js";
import { bothNames, inSentence, machinesInWords } from "../state/names.js";
import { onOffer, optionStateOf, optionsFor, suitsProof, uses } from "../state/options.js";
import { policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { isExample, link } from "../state/route.js";
import { describeJobs } from "../state/settings.js";
import { openOrMake } from "../state/steps.js";
import { Group, SelectField, Settings, TextField } from "../ui/fields.js";
import { Notes, ProblemNotice, Result } from "../ui/page.js";
import { OptionFields } from "../ui/policy-options.js";
import { PolicySelect } from "../ui/policy-select.js";
import { EXAMPLES } from "./examples.js";
import { MOST_EDITED_JOBS, packInstance } from "./jobs.js";
import { policyRequest } from "./policy-request.js";
import { ProfileFigure } from "./profile.js";
import { Totals } from "./totals.js";
import { ZoomableRun } from "./zoom.js";

/** @import {Instance, Policy, Simulation} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */
/** @typedef {{run: Simulation, instance: Instance, packed?: string}} Opened `packed` has the jobs, where they are few enough to edit */

/** With fewer jobs, classes of size and a tail say little, and the schedule comes first. */
const FEWEST_PROFILED = 100;

/**
 * A stored run of any size: an earlier one, or a new one on a stored instance or on drawn jobs.
 * @param {import("../main.js").ViewProps & {state: State}} props
 */
export function StoredSchedule({ chosen, state, update, policies }) {
  const request = {
    ...sourceOf(state),
    ...given({ load: state.load, arithmetic: state.arithmetic }),
    ...policyRequest(state, policyNamed(policies, state.policy), baselineOf(state, policies)),
  };
  const topic = isExample(EXAMPLES, chosen, ["from", "to"]) ? undefined : state.instance || state.workload || "drawn";
  const result = useResource(state.run || request, async (signal) => {
    const run = await openOrMake("simulations", state.run, request, topic, signal);
    const instance = await get(path`instances/${run.instanceId}`, signal);
    const editable = run.jobCount <= MOST_EDITED_JOBS && run.load === undefined;
    return /** @type {Opened} */ ({ run, instance, packed: editable ? await packInstance(instance.id) : undefined });
  });
  const opened = result.data;
  const reopened = opened?.run.id === state.run ? stateOf(opened.run) : {};
  const policy = policyNamed(policies, reopened.policy ?? state.policy);
  const against = baselineOf({ ...state, ...reopened }, policies);
  const sides = against ? [policy, against] : [policy];
  const command = state.run ? curl(path`simulations/${state.run}`) : curl("simulations", request);
  return html`<div class="columns">
    <section class="card" aria-busy=${result.loading}>
      <${ProblemNotice} ...${result} />
      ${!opened && result.loading && html`<p class="reading">Running…</p>`}
      ${opened && html`<${Result} problem=${result.problem}><${Run} key=${opened.instance.id} ...${opened} policies=${policies} state=${state} update=${update} command=${command} /><//>`}
    </section>
    <${Settings} label="The run" state=${{ ...state, ...reopened }} problem=${result.problem}
      update=${(/** @type {State} */ changes) => update({ ...reopened, ...(state.run && { run: "" }), ...(state.arithmetic && { arithmetic: "" }), ...changes })}>
      <${Group} legend="The run">
        <${PolicySelect} label="Policy" names=${onOffer(policies, [policy.name]).map(({ name }) => name)} policy=${policy} />
        ${against && html`<${SelectField} wide name="against" label="Measured against" options=${[against.name, "srpt"].map((name) => [name, bothNames(name)])} />`}
        ${uses(sides, "alpha") && html`<${TextField} name="alpha" label="α" />`}
        <${TextField} name="load" label="Load" placeholder="the jobs' own" />
        <${OptionFields} timeUnit=${opened?.instance.timeUnit} options=${optionsFor(sides)} />
      <//>
    <//>
  </div>`;
}

/** @param {Opened & {policies: Policy[], state: State, update: Update, command: string}} props */
function Run({ run, instance, packed, policies, ...zoom }) {
  const policy = policyNamed(policies, run.policy);
  const name = run.name || instance.name;
  const alpha = run.alphaExact ? ` at α = ${decimal(run.alphaExact)}` : "";
  const onSeveral = (run.machines ?? 1) > 1;
  const { instance: _, against, ...settings } = stateOf(run);
  const about = [
    `${bothNames(run.policy)}${alpha}${against ? `, against ${bothNames(against)}` : ""}.`,
    `${describeJobs(run, instance, run.load ? [run.load] : [])}.`,
  ];
  return html`
    <p class="reading">${name && `${name}: `}${count(run.jobCount, "job")} under ${inSentence(run.policy)}${alpha}${against && `, against ${inSentence(against)}`}${onSeveral && `, on ${machinesInWords(run.machines)}`}</p>
    <${Totals} run=${run} unit=${unitFor(instance.timeUnit, run.totalFlowTime)} />
    ${run.jobCount >= FEWEST_PROFILED && html`<${ProfileFigure} run=${run} timeUnit=${instance.timeUnit} about=${about} />`}
    <${ZoomableRun} run=${run} instance=${instance} policy=${policy} about=${about} ...${zoom} />
    ${run.jobCount < FEWEST_PROFILED && html`<details><summary>Slowdown by size, and the tail</summary><${ProfileFigure} run=${run} timeUnit=${instance.timeUnit} about=${about} /></details>`}
    <${Notes} notes=${run.notes} />
    <div class="onward">
      ${packed && html`<a href=${link("schedule", { jobs: packed, ...settings, ...given({ policy: against && `${run.policy},${against}`, name, unit: instance.timeUnit }) })}>Edit these jobs, or add policies</a>`}
      <a href=${link("compare", { instances: run.instanceId, loads: settings.load ?? "", ...given({ machines: settings.machines }) })}>Draw the curve of these jobs</a>
      ${policy.supports.includes("borrow-graph") && suitsProof(run) && html`<a href=${link("proof", { run: run.id })}>See the proof on this run</a>`}
    </div>`;
}

/** @type {(state: State, policies: Policy[]) => Policy | undefined} */
const baselineOf = ({ against }, policies) =>
  against && against !== "srpt" ? policyNamed(policies, against) : undefined;

/** @param {State} state */
function sourceOf({ instance, workload, drawn }) {
  if (instance) return { instanceId: instance };
  try {
    return { workload: workload ? JSON.parse(workload) : { jobCount: drawn } };
  } catch {
    // The service says what is wrong with a damaged link.
    return { workload };
  }
}

/**
 * @param {Simulation} run
 * @returns {State}
 */
function stateOf(run) {
  const { instanceId: instance, policy, against, alphaExact = "", loadExact = "" } = run;
  return {
    ...optionStateOf(run),
    ...given({ instance, policy, against, alpha: decimal(alphaExact), load: decimal(loadExact) }),
  };
}
