import { path, table } from "../api/client.js";
import { BorrowGraph, kindOf, MOST_JOBS_WITH_ALL_EDGES } from "../charts/borrow-graph.js";
import { csvFile } from "../lib/download.js";
import { count, inWords, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Figure } from "../ui/figure.js";
import { DataTable, Notes } from "../ui/page.js";
import { meaningsOf } from "./terms.js";

/** @import {AnalysedJob, Analysis} from "../api/types.js" */

/**
 * The graph, with what it shows in words.
 * @param {{analysis: Analysis, runId: string, lit: string[], picked?: AnalysedJob, onPick: (id: string) => void, command: string, about: string[]}} props
 */
export function GraphCard({ analysis, runId, lit, picked, onPick, ...figure }) {
  const crowded =
    analysis.jobs.length > MOST_JOBS_WITH_ALL_EDGES ? " With this many jobs, edges are drawn only then." : "";
  return html`
    <p class="reading">${reading(analysis)}</p>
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
    ]} draw=${(/** @type {number} */ width) => html`<${BorrowGraph} width=${width} analysis=${analysis} lit=${lit} onPick=${onPick} />`}>
      <figcaption aria-live="polite">
        ${picked ? describe(picked) : `An arrow leads from a job to one that ran within its lifetime. Choose a job to see all that it reaches.${crowded}`}
      </figcaption>
    <//>
    <${Notes} notes=${analysis.notes} />
    ${analysis.segments.map(
      ({ jobs, covers, leader, bottleneck }, index) => html`<p class="segment-note">
      <strong>Segment S${index + 1}</strong> holds ${named(jobs)}, and covers ${named(covers)} of O(t).
      ${leader && ` Its leader is job ${leader}.`}${bottleneck && ` Every path to the rest of O(t) passes job ${bottleneck}, its bottleneck.`}</p>`,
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
    </details>`;
}

/** @param {Analysis} analysis */
function reading({ nonClairvoyant, clairvoyant, optimal, supply, flow }) {
  const counts = `The rule has ${count(nonClairvoyant.length + clairvoyant.length, "job")} left and the optimum ${optimal.length}`;
  if (supply === 0) return `${counts}, and no work needs to be borrowed.`;
  return `${counts}. Of the ${number(supply)} units of work in jobs that the optimum has finished, ${flow === supply ? "all" : number(flow)} can be borrowed from those that it has not.`;
}

/** @param {AnalysedJob} job */
function describe({ id, served, remaining, reaches }) {
  return html`<strong>Job ${id}</strong> has had ${number(served)} and needs ${number(remaining)} more. It reaches ${count(reaches.length - 1, "other job")}.`;
}

/** @param {string[]} ids */
function named(ids) {
  return ids.length ? `job${ids.length > 1 ? "s" : ""} ${inWords(ids)}` : "nothing";
}
