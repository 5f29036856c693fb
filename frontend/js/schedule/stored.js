import { get, given, openOrCreate, path, table } from "../api/client.js";
import { curl } from "../api/curl.js";
import { d3 } from "../lib/d3.js";
import { count, unitOf } from "../lib/format.js";
import { html } from "../lib/html.js";
import { optionStateOf } from "../state/options.js";
import { policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { Form, Group, TextField } from "../ui/fields.js";
import { Notes, ProblemNotice } from "../ui/page.js";
import { loadDetails } from "./details.js";
import { ScheduleFigure, Totals } from "./figure.js";
import { MoreOptions, PolicyFields, policyRequest } from "./policy-fields.js";

/** @import {Details, Policy, Simulation} from "../api/types.js" */
/** @import {Span} from "../charts/timeline.js" */
/** @import {State, Update} from "../state/route.js" */

/**
 * A stored run of any size: an earlier one, or a new one on a stored instance or on drawn jobs.
 * @param {{state: State, update: Update, policies: Policy[]}} props
 */
export function StoredSchedule({ state, update, policies }) {
  const source = state.instance ? { instanceId: state.instance } : { workload: { jobCount: state.drawn } };
  const request = {
    ...source,
    ...given({ load: state.load }),
    ...policyRequest(state, policyNamed(policies, state.policy)),
  };
  const result = useResource(state.run || request, (signal) => openOrCreate("simulations", state.run, request, signal));
  /** @type {Simulation | undefined} */
  const run = result.data;
  const reopened = state.run && run ? stateOf(run) : {};
  const policy = policyNamed(policies, reopened.policy ?? state.policy);
  const command = state.run ? curl(path`simulations/${state.run}`) : curl("simulations", request);
  return html`<div class="columns">
    <section class="card" aria-busy=${result.loading}>
      <${ProblemNotice} ...${result} />
      ${!run && result.loading && html`<p class="reading">Running…</p>`}
      ${
        run &&
        html`
        <p class="reading">${run.name && `${run.name}: `}${count(run.jobCount, "job")} under ${run.policy}${run.alphaExact && ` at α = ${run.alphaExact}`}</p>
        <${Totals} run=${run} />
        <${ZoomableRun} run=${run} policy=${policyNamed(policies, run.policy)} state=${state} update=${update} command=${command} />
        <${Notes} notes=${run.notes} />
        <div class="onward">
          <a href=${link("compare", { instances: run.instanceId, loads: run.loadExact ?? "" })}>Draw the curve of these jobs</a>
          ${policyNamed(policies, run.policy).supports.includes("borrow-graph") && html`<a href=${link("proof", { run: run.id })}>See the proof on this run</a>`}
        </div>`
      }
    </section>
    <${Form} label="The run" state=${{ ...state, ...reopened }} problem=${result.problem}
      update=${(/** @type {State} */ changes) => update({ ...reopened, ...(state.run && { run: "" }), ...changes })}>
      <${PolicyFields} policies=${policies} policy=${policy} />
      <${Group} legend="Jobs"><${TextField} wide name="load" label="Load" placeholder="their own" /><//>
      <${MoreOptions} policy=${policy} />
    <//>
  </div>`;
}

/**
 * @param {Simulation} run
 * @returns {State}
 */
function stateOf(run) {
  return {
    ...optionStateOf(run),
    ...given({ instance: run.instanceId, policy: run.policy, alpha: run.alphaExact, load: run.loadExact }),
  };
}

/** @param {{run: Simulation, policy: Policy, state: State, update: Update, command: string}} props */
function ZoomableRun({ run, policy, state, update, command }) {
  /** @type {Span | undefined} */
  const asked = Number(state.from) < Number(state.to) ? [Number(state.from), Number(state.to)] : undefined;
  const result = useResource([run.id, asked], (signal) => loadDetails(run.id, asked, signal));
  const instance = useResource(run.instanceId, (signal) => get(path`instances/${run.instanceId}`, signal));
  if (!result.data)
    return result.problem
      ? html`<${ProblemNotice} ...${result} />`
      : html`<p role="status" aria-busy="true">Tracing the backlog…</p>`;
  const { details, span } = result.data;
  const [from, to] = asked ?? span;
  const length = to - from;
  /** @param {Span} next */
  const zoom = ([start, end]) => {
    // A thousandth of the span is finer than a pixel, and keeps the address short.
    const digits = Math.min(
      17,
      Math.max(4, 4 + Math.ceil(Math.log10(Math.max(Math.abs(start), Math.abs(end)) / (end - start)))),
    );
    update({ from: String(Number(start.toPrecision(digits))), to: String(Number(end.toPrecision(digits))) });
  };
  const centre = Math.max(from + length / 16, Math.min(to - length / 16, peakTime(details) ?? from + length / 2));
  /** @type {Record<string, Span>} */
  const moves = {
    "Zoom in": [centre - length / 16, centre + length / 16],
    "Zoom out": [from - length * 1.5, to + length * 1.5],
    Earlier: [from - length / 2, to - length / 2],
    Later: [from + length / 2, to + length / 2],
  };
  return html`
    <${ProblemNotice} ...${result} />
    <div class="toolbar" aria-busy=${result.loading}><div class="tabs" role="group" aria-label="Window">
      ${Object.entries(moves).map(([label, next]) => html`<button type="button" disabled=${!asked && label !== "Zoom in"} onClick=${() => zoom(next)}>${label}</button>`)}
      <button type="button" disabled=${!asked} onClick=${() => update({ from: "", to: "" })}>All</button>
    </div></div>
    <${ScheduleFigure} details=${details} policy=${policy} chart=${{ span, onZoom: zoom, unit: unitOf([instance.data]) }} stale=${result.loading || Boolean(result.problem)} command=${command}
      tooMuch="Drag across the chart, or zoom in on its peak, until single jobs appear." downloads=${[
        { label: "Jobs CSV", file: "jobs.csv", make: () => table(path`simulations/${run.id}/jobs.csv`) },
        {
          label: "Schedule CSV",
          file: "schedule.csv",
          make: () => table(path`simulations/${run.id}/schedule.csv?from=${state.from}&to=${state.to}`),
        },
      ]} />`;
}

/** @param {Details} details */
function peakTime({ backlog }) {
  return d3.greatest(backlog.items, (step) => step.unfinished)?.time;
}
