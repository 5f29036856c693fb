import { path, table } from "../api/client.js";
import { BorrowGraph, kindOf, MOST_JOBS_WITH_ALL_EDGES } from "../charts/borrow-graph.js";
import { csvFile } from "../lib/download.js";
import { count, exactly, inWords, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Checkbox } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { DataTable, Warnings } from "../ui/page.js";
import { meaningsOf } from "./terms.js";

/** @import {AnalysedJob, Analysis} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */

const MOST_PATHS_TOLD = 8;

/**
 * At first the graph has only the edges that carry borrowed work.
 * @param {{analysis: Analysis, runId: string, lit: string[], picked?: AnalysedJob, state: State, update: Update}} props the rest goes to the figure
 */
export function GraphFigure({ analysis, runId, lit, picked, state, update, ...figure }) {
  const crowded =
    state.edges && analysis.jobs.length > MOST_JOBS_WITH_ALL_EDGES
      ? " With this many jobs, all edges are drawn only then."
      : "";
  const pick = (/** @type {string} */ id) => update({ job: id === state.job ? "" : id, claim: "" });
  return html`
    <${Figure} name="borrow-graph" ...${figure} downloads=${[
      {
        label: "Claims CSV",
        file: "claims.csv",
        make: () => csvFile(analysis.claims.map((claim) => ({ ...claim, witness: claim.witness.join(" ") }))),
      },
      {
        label: "DOT",
        file: "borrow-graph.dot",
        make: () => table(path`simulations/${runId}/analysis.dot?time=${analysis.timeExact}`),
      },
    ]} draw=${(/** @type {number} */ width) => html`<${BorrowGraph} width=${width} analysis=${analysis} lit=${lit} allEdges=${Boolean(state.edges)} onPick=${pick} />`}
      actions=${html`<${Checkbox} label="All edges" checked=${Boolean(state.edges)} onChange=${(/** @type {boolean} */ on) => update({ edges: on ? "all" : "" })} />`}>
      <figcaption aria-live="polite">
        ${picked ? describe(picked) : `An edge leads from a job to one that ran within its lifetime. Choose a job to see all that it reaches.${crowded}`}
      </figcaption>
    <//>`;
}

/** @param {{analysis: Analysis}} props */
export function GraphInWords({ analysis }) {
  return html`<section class="in-words">
    <h2>The borrowing</h2>
    <p>${borrowing(analysis)}</p>
    <ul>${analysis.paths
      .slice(0, MOST_PATHS_TOLD)
      .map(
        ({ jobs, amount, amountExact }) =>
          html`<li>Job ${jobs[0]} borrows ${exactly(amount, amountExact)} from job ${jobs.at(-1)}${jobs.length > 2 && `, by way of ${named(jobs.slice(1, -1))}`}.</li>`,
      )}${analysis.paths.length > MOST_PATHS_TOLD && html`<li>The graph shows ${count(analysis.paths.length - MOST_PATHS_TOLD, "more path")}.</li>`}</ul>
    <${Warnings} warnings=${analysis.warnings} />
    ${analysis.segments.map(
      ({ jobs, covers, leader, bottleneck }, index) => html`<p>
      <strong>Segment S${index + 1}</strong> holds ${named(jobs)}, and covers ${named(covers)} of O(t).
      ${leader && ` Its leader is job ${leader}.`}${bottleneck && ` Every path from it to the rest of O(t) passes job ${bottleneck}, its bottleneck.`}</p>`,
    )}
    <details><summary>What these words mean</summary>
      <dl class="glossary stacked">${meaningsOf(/^(O|Segment|Cover|Leader|Bottleneck|Truncated)/).map(([, term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>
    </details>
    <details><summary>The jobs at this time</summary>
      <${DataTable} label="The jobs at this time" rows=${analysis.jobs.map((job) => ({
        Job: job.id,
        State: kindOf(analysis, job.id),
        Served: number(job.served),
        Left: number(job.remaining),
        "Truncated progress": number(job.truncatedProgress),
        Lifetime: `${number(job.lifetimeStart, 7)} to ${number(job.lifetimeEnd, 7)}`,
      }))} />
    </details>
  </section>`;
}

/** @param {Analysis} analysis */
function borrowing({ supply, flow }) {
  if (supply === 0) return "The rule has no job left that the optimum has finished, so no work needs to be borrowed.";
  return `The jobs that only the optimum has finished have ${number(supply)} units of work left, of which ${flow === supply ? "all" : number(flow)} can be borrowed from the jobs that it has not.`;
}

/** @param {AnalysedJob} job */
function describe({ id, served, remaining, reaches }) {
  return html`<strong>Job ${id}</strong> has had ${number(served)} and needs ${number(remaining)} more. It reaches ${count(reaches.length - 1, "other job")}.`;
}

/** @param {string[]} ids */
function named(ids) {
  return ids.length ? `job${ids.length > 1 ? "s" : ""} ${inWords(ids)}` : "nothing";
}
