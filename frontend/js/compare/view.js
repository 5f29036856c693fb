import { given, path } from "../api/client.js";
import { curl, curlThenRead } from "../api/curl.js";
import { CurveChart } from "../charts/curves.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { listOf, number, unitOf } from "../lib/format.js";
import { html } from "../lib/html.js";
import { valueIn } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { DataTable, Examples, Heading, Notes, ProblemNotice } from "../ui/page.js";
import { CompareControls } from "./controls.js";
import { EXAMPLES } from "./examples.js";
import { reading } from "./reading.js";
import { chosenPolicies, DEFAULTS, stateOf, sweepRequests } from "./requests.js";
import { measures, seriesOf } from "./series.js";
import { isActive, useSweeps } from "./sweeps.js";

/** @import {Sweep} from "../api/types.js" */
/** @import {Series} from "../charts/curves.js" */
/** @import {State, Update} from "../state/route.js" */

/** @param {import("../main.js").ViewProps} props */
export function CompareView({ chosen, update, policies, onFile }) {
  const storedIds = listOf(chosen.sweeps ?? "");
  const requests = sweepRequests({ ...DEFAULTS, ...chosen }, policies);
  const result = useSweeps(storedIds, requests);
  const compared = result.data ?? { sweeps: [], instances: [] };
  const reopened = storedIds.length && compared.sweeps[0] ? stateOf(compared.sweeps[0]) : {};
  const state = { ...DEFAULTS, ...chosen, ...reopened };
  const [ratio, ...others] = measures(
    unitOf(compared.sweeps.map((sweep) => compared.instances.find(({ id }) => id === sweep.instanceId))),
  );
  const measure = others.find(({ key }) => key === state.measure) ?? ratio;
  const series = seriesOf(compared, policies, measure);
  const isRatio = measure === ratio;
  const commands = storedIds.length
    ? storedIds.map((id) => curl(path`sweeps/${id}`))
    : requests.map((request) => curlThenRead("sweeps", request, "?wait=60"));
  const sentence = reading(isRatio ? series : seriesOf(compared, policies, ratio), Number(state.within) || 25);
  return html`
    <${Heading} title="How late may a job reveal its size?">
      At α = 0 the scheduler knows each size from the start, and is optimal. At α = 1 it never learns one. This is the price of everything in between.
    <//>
    <${Examples} view="compare" examples=${EXAMPLES} current=${chosen} />
    <div class="columns">
      <section class="card" aria-busy=${result.loading}>
        <${ProblemNotice} ...${result} />
        <p class="reading" role="status">${sentence || waitingText(result.loading, requests.length)}</p>
        <${DisplayChoice} state=${state} update=${update} />
        <${Progress} sweeps=${result.problem ? [] : compared.sweeps} ...${result} />
        <${Figure} name="compare" stale=${Boolean(result.problem)} command=${commands.join("\n\n")}
          downloads=${[{ label: "CSV", file: "compare.csv", make: () => csvFile(rowsOf(series, measure.field)) }]}
          draw=${(
            /** @type {number} */ width,
          ) => html`<${CurveChart} width=${width} series=${series} label=${measure.axis}
            isRatio=${isRatio} showBounds=${isRatio && state.bounds !== ""} />`} />
        <${Notes} notes=${compared.sweeps.flatMap((sweep) => [...sweep.notes, ...(sweep.error ? [`The sweep failed: ${sweep.error}`] : [])])} />
        <details><summary>The policies shown</summary>
          <dl class="glossary">${chosenPolicies(state, policies).map(({ name, summary }) => html`<dt>${name}</dt><dd>${summary}</dd>`)}</dl>
        </details>
        <details><summary>The numbers</summary>
          <${DataTable} label="The numbers" rows=${rowsOf(series, measure.field, number)} />
        </details>
      </section>
      <${CompareControls} state=${state} problem=${result.problem} policies=${policies} shown=${compared.instances} onFile=${onFile}
        update=${(/** @type {State} */ changes) => update({ ...reopened, ...(chosen.sweeps && { sweeps: "" }), ...changes })} />
    </div>`;
}

/**
 * @param {boolean} loading
 * @param {number} requests
 */
function waitingText(loading, requests) {
  if (requests === 0) return "Choose at least one policy.";
  return loading ? "Running the first replication…" : "There are no points to show.";
}

/**
 * @param {Series[]} series
 * @param {string} field
 * @param {(value: number) => string | number} format
 */
function rowsOf(series, field, format = (value) => value) {
  return series.flatMap(({ label, flat, points }) =>
    points.map(({ alpha, value, ...others }) => ({
      series: label,
      alpha: flat ? undefined : alpha,
      [field]: format(value),
      ...Object.fromEntries(Object.entries(given(others)).map(([name, other]) => [name, format(other)])),
    })),
  );
}

/** @param {{state: State, update: Update}} props */
function DisplayChoice({ state, update }) {
  return html`<div class="toolbar">
    <div class="tabs" role="group" aria-label="Measure">
      ${measures().map(
        ({ key: measure, name }) => html`<button type="button" aria-pressed=${state.measure === measure}
        onClick=${() => update({ measure })}>${name}</button>`,
      )}
    </div>
    <label><input type="checkbox" checked=${state.bounds !== ""} disabled=${state.measure !== "ratio"}
      onChange=${() => update({ bounds: state.bounds ? "" : "on" })} /> Proven bounds</label>
    <label>Good enough: <select value=${state.within} onChange=${(/** @type {Event} */ event) => update({ within: valueIn(event) })}>
      ${["5", "10", "25", "50", "100"].map((percent) => html`<option value=${percent}>+${percent} %</option>`)}
    </select></label>
  </div>`;
}

/** @param {{sweeps: Sweep[], cancel: () => void, reload: () => void}} props */
function Progress({ sweeps, cancel, reload }) {
  const done = d3.sum(sweeps, (sweep) => sweep.progress.done);
  const total = d3.sum(sweeps, (sweep) => sweep.progress.total);
  const runs = `${number(done)} of ${number(total)} runs`;
  if (sweeps.some(isActive)) {
    const waiting = done === 0 && sweeps[0].waitingFor;
    return html`<div class="progress"><progress aria-label="Progress" value=${done} max=${total} /><span>${runs}${waiting && `. Waiting for: ${waiting.toLowerCase()}`}</span>
      <button type="button" onClick=${cancel}>Cancel</button></div>`;
  }
  if (sweeps.some((sweep) => sweep.status === "cancelled")) {
    return html`<div class="progress"><span>Cancelled after ${runs}.</span><button type="button" onClick=${reload}>Run again</button></div>`;
  }
  return html`<div class="progress">${total > 0 && html`<span>${runs}, each of up to ${number(d3.max(sweeps, (sweep) => sweep.jobCount) ?? 0)} jobs</span>`}</div>`;
}
