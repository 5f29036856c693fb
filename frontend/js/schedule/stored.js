import { get, given, path } from "../api/client.js";
import { curl } from "../api/curl.js";
import { decisionFor } from "../compare/logs.js";
import { count, decimal } from "../lib/format.js";
import { html } from "../lib/html.js";
import { unitFor } from "../lib/units.js";
import { optionStateOf, optionsFor, optionsOf, suitsProof, uses } from "../state/options.js";
import { bothNames, inSentence, policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { describeJobs } from "../state/settings.js";
import { openOrMake } from "../state/stored.js";
import { Group, Settings, TextField } from "../ui/fields.js";
import { ProblemNotice, Result, Warnings } from "../ui/page.js";
import { MoreOptions, OptionFields, ParameterField } from "../ui/policy-options.js";
import { PolicySelect } from "../ui/policy-select.js";
import { SaveButton } from "../ui/save.js";
import { encodeInstance, MOST_EDITED_JOBS } from "./jobs.js";
import { ProfileFigure } from "./profile.js";
import { Totals } from "./totals.js";
import { ZoomableRun } from "./zoom.js";

/** @import {Instance, Simulation} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */
/** @typedef {{run: Simulation, instance: Instance, encoded?: string}} Opened `encoded` has the jobs, where they are few enough to edit */

/** With fewer jobs, classes of size and a tail say little, and the schedule comes first. */
const FEWEST_PROFILED = 100;

/**
 * A stored run of any size: an earlier one, or a new one on a stored instance or on drawn jobs.
 * @param {import("../main.js").ViewProps & {state: State}} props
 */
export function StoredSchedule({ state, update }) {
  const request = {
    ...sourceOf(state),
    ...given({ load: state.load, arithmetic: state.arithmetic }),
    ...given({ policy: state.policy, against: state.against !== "srpt" && state.against }),
    ...optionsOf(state, sidesOf(state)),
  };
  const result = useResource(state.run || request, async (signal) => {
    const run = await openOrMake("simulations", state.run, request, signal);
    const instance = await get(path`instances/${run.instanceId}`, signal);
    const editable = run.jobCount <= MOST_EDITED_JOBS && run.load === undefined;
    return /** @type {Opened} */ ({ run, instance, encoded: editable ? await encodeInstance(instance.id) : undefined });
  });
  const opened = result.data;
  const reopened = opened && opened.run.id === state.run ? stateOf(opened.run) : {};
  const sides = sidesOf({ ...state, ...reopened });
  const timeUnit = opened?.instance.timeUnit;
  const usual = [
    "alpha",
    "machines",
    "quantum",
    "predictions",
    ...(opened?.instance.largestWidth || state.wide ? ["wide"] : []),
  ];
  const command = state.run ? curl(path`simulations/${state.run}`) : curl("simulations", request);
  return html`<div class="columns">
    <section class="card" aria-busy=${result.loading}>
      <${ProblemNotice} ...${result} />
      ${!opened && result.loading && html`<p class="reading">Running…</p>`}
      ${opened && html`<${Result} problem=${result.problem}><${Run} key=${opened.instance.id} ...${opened} state=${state} update=${update} command=${command} /><//>`}
    </section>
    <${Settings} label="The run" state=${{ ...state, ...reopened }} problem=${result.problem}
      update=${(/** @type {State} */ changes) => update({ ...reopened, ...(state.run && { run: "" }), ...(state.arithmetic && { arithmetic: "" }), ...changes })}>
      <${Group} legend="The run">
        <${PolicySelect} label="Policy" />
        ${sides.length > 1 && html`<${PolicySelect} name="against" label="Measured against" />`}
        <${ParameterField} policies=${sides} />
        <${TextField} name="load" label="Load" placeholder="the jobs' own" />
        <${OptionFields} brief timeUnit=${timeUnit} names=${usual.filter((name) => uses(sides, name))} />
        <${MoreOptions} timeUnit=${timeUnit} names=${optionsFor(sides, usual)} />
      <//>
    <//>
  </div>`;
}

/** @param {Opened & {state: State, update: Update, command: string}} props */
function Run({ run, instance, encoded, ...zoom }) {
  const policy = policyNamed(run.policy);
  const name = run.name || instance.name;
  const { instance: _, against, ...settings } = stateOf(run);
  const about = [
    `${bothNames(run.policy)}${against ? `, against ${bothNames(against)}` : ""}.`,
    `${describeJobs(run, instance, run.load ? [run.load] : [])}.`,
  ];
  return html`
    <p class="reading">${name && `${name}: `}${count(run.jobCount, "job")} under ${inSentence(run.policy)}${against && `, against ${inSentence(against)}`}</p>
    <p class="legend">${about[1]}</p>
    <${Totals} run=${run} unit=${unitFor(instance.timeUnit, run.totalFlowTime)} />
    ${run.jobCount >= FEWEST_PROFILED && html`<${ProfileFigure} run=${run} timeUnit=${instance.timeUnit} about=${about} />`}
    <${ZoomableRun} run=${run} instance=${instance} policy=${policy} about=${about} ...${zoom} />
    ${run.jobCount < FEWEST_PROFILED && html`<details><summary>Slowdown by size, and the tail</summary><${ProfileFigure} run=${run} timeUnit=${instance.timeUnit} about=${about} /></details>`}
    <${Warnings} warnings=${run.warnings} />
    <div class="onward">
      <${SaveButton} view="schedule" state=${zoom.state} name=${`${name ?? count(run.jobCount, "job")} under ${inSentence(run.policy)}`} uses=${[run.id]} />
      ${encoded && html`<a href=${link("schedule", { jobs: encoded, ...settings, ...given({ detail: "1", policy: against && `${run.policy},${against}`, name, unit: instance.timeUnit }) })}>Edit these jobs, or add policies</a>`}
      <a href=${link("compare", { ...decisionFor(instance, settings.machines), ...given({ loads: settings.load }) })}>Rank the policies on these jobs</a>
      ${policy.supports.includes("borrow-graph") && suitsProof(run) && html`<a href=${link("proof", { run: run.id })}>See the proof on this run</a>`}
    </div>`;
}

/** @param {State} state */
function sidesOf({ policy, against }) {
  return (against && against !== "srpt" ? [policy, against] : [policy]).map(policyNamed);
}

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
  const { instanceId: instance, policy, against, loadExact = "" } = run;
  return {
    ...optionStateOf(run),
    ...given({ instance, policy, against, load: decimal(loadExact) }),
  };
}
