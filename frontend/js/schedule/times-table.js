import { d3 } from "../lib/d3.js";
import { number, timeText } from "../lib/format.js";
import { html } from "../lib/html.js";

/** @import {JobResult} from "../api/types.js" */

/** @type {["completion" | "waitingTime" | "flowTime", string][]} */
const TIMES = [
  ["completion", "Completion"],
  ["waitingTime", "Waiting"],
  ["flowTime", "Flow"],
];

/**
 * Each job's waiting and flow time under each policy, and their averages.
 * @param {{previews: import("./editor.js").Preview[], names: string[]}} props
 */
export function TimesTable({ previews, names }) {
  const times = previews.length > 3 ? TIMES.slice(1) : TIMES;
  /** @param {(jobs: JobResult[], field: (typeof TIMES)[0][0], title: string) => unknown} text */
  const across = (text, Cell = "td") =>
    previews.map(({ jobs }) =>
      times.map(
        ([field, title], at) =>
          html`<${Cell} scope=${Cell === "th" ? "col" : undefined} class=${at ? "number" : "number first"}>${text(jobs.items, field, title)}<//>`,
      ),
    );
  return html`<div class="scrolls" tabindex="0" role="region" aria-label="Waiting and flow times"><table class="times">
      <thead>
        <tr><td colspan="3" />${names.map((name) => html`<th scope="colgroup" class="first" colspan=${times.length}>${name}</th>`)}</tr>
        <tr><th scope="col">Job</th><th scope="col" class="number">Release</th><th scope="col" class="number">Size</th>${across((_, __, title) => title, "th")}</tr>
      </thead>
      <tbody>${previews[0].jobs.items.map(
        (job, row) => html`<tr>
          <th scope="row">${job.id}</th><td class="number">${timeText(job, "release")}</td><td class="number">${timeText(job, "size")}</td>
          ${across((jobs, field) => timeText(jobs[row], field))}
        </tr>`,
      )}</tbody>
      <tfoot><tr>
        <th scope="row" colspan="3">Average</th>${across((jobs, field) => field !== "completion" && number(d3.mean(jobs, (job) => job[field]) ?? 0))}
      </tr></tfoot>
    </table></div>
    <p class="legend">Flow time, also called turnaround time, is completion − release. Waiting time is the flow time less the time that the job needs alone.</p>`;
}
