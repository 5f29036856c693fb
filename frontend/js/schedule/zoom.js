import { path, table } from "../api/client.js";
import { d3 } from "../lib/d3.js";
import { html } from "../lib/html.js";
import { unitFor } from "../lib/units.js";
import { useResource } from "../state/resource.js";
import { ProblemNotice } from "../ui/page.js";
import { loadDetails } from "./details.js";
import { ScheduleFigure } from "./figure.js";

/** @import {Instance, Policy, Simulation} from "../api/types.js" */
/** @import {Span} from "../charts/timeline.js" */
/** @import {State, Update} from "../state/route.js" */

/**
 * The shortest window worth showing: one unit of time where the sizes are whole numbers.
 * @param {Instance} instance
 */
function finestSpan({ totalSize, sizes: { p50, p95, p99, max } }) {
  return [totalSize, p50, p95, p99, max].every(Number.isInteger) ? 1 : 0;
}

/**
 * A stored run within a window of time.
 * @param {{run: Simulation, instance: Instance, policy: Policy, state: State, update: Update, command: string, about: string[]}} props
 */
export function ZoomableRun({ run, instance, policy, state, update, ...figure }) {
  /** @type {Span | undefined} */
  const asked =
    state.from && state.to && Number(state.from) < Number(state.to)
      ? [Number(state.from), Number(state.to)]
      : undefined;
  const result = useResource([run.id, asked], (signal) => loadDetails(run.id, asked, signal));
  if (!result.data)
    return result.problem
      ? html`<${ProblemNotice} ...${result} />`
      : html`<p role="status" aria-busy="true">Tracing the backlog…</p>`;
  const { details, span } = result.data;
  const [from, to] = asked ?? span;
  const length = to - from;
  const finest = finestSpan(instance);
  const hasMoreToShow =
    length > finest * 1.01 && Math.max(details.schedule.items.length, details.optimalSchedule.items.length) > 2;
  /** @param {Span} next */
  const zoom = (next) => {
    const widening = Math.max(0, finest - (next[1] - next[0])) / 2;
    const [start, end] = [next[0] - widening, next[1] + widening];
    // A thousandth of the span is finer than a pixel, and keeps the address short.
    const digits = Math.min(
      17,
      Math.max(4, 4 + Math.ceil(Math.log10(Math.max(Math.abs(start), Math.abs(end)) / (end - start)))),
    );
    update({ from: String(Number(start.toPrecision(digits))), to: String(Number(end.toPrecision(digits))) });
  };
  const peak = d3.greatest(details.backlog.items, (step) => step.unfinished)?.time;
  const centre = Math.max(from + length / 16, Math.min(to - length / 16, peak ?? from + length / 2));
  /** @type {Record<string, Span>} */
  const moves = {
    "Zoom in": [centre - length / 16, centre + length / 16],
    "Zoom out": [from - length * 1.5, to + length * 1.5],
    Earlier: [from - length / 2, to - length / 2],
    Later: [from + length / 2, to + length / 2],
  };
  const chart = {
    span,
    onZoom: hasMoreToShow ? zoom : undefined,
    unit: unitFor(instance.timeUnit, (span[1] - span[0]) / 3),
  };
  return html`
    <${ProblemNotice} ...${result} />
    <div class="toolbar" aria-busy=${result.loading}><div class="tabs" role="group" aria-label="Window">
      ${Object.entries(moves).map(([label, next]) => html`<button type="button" disabled=${label === "Zoom in" ? !hasMoreToShow : !asked} onClick=${() => zoom(next)}>${label}</button>`)}
      <button type="button" disabled=${!asked} onClick=${() => update({ from: "", to: "" })}>All</button>
    </div></div>
    <${ScheduleFigure} details=${details} policy=${policy} machines=${run.machines} against=${run.against} chart=${chart} stale=${result.loading || Boolean(result.problem)} ...${figure}
      tooMuch="Drag across the chart, or zoom in on its peak, until single jobs appear." downloads=${[
        { label: "Jobs CSV", file: "jobs.csv", make: () => table(path`simulations/${run.id}/jobs.csv`) },
        {
          label: "Schedule CSV",
          file: "schedule.csv",
          make: () => table(path`simulations/${run.id}/schedule.csv?from=${asked?.[0] ?? ""}&to=${asked?.[1] ?? ""}`),
        },
      ]} />`;
}
