import { useState } from "preact/hooks";
import { post } from "../api/client.js";
import { curl } from "../api/curl.js";
import { csvFile } from "../lib/download.js";
import { html } from "../lib/html.js";
import { policyNamed } from "../state/policies.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { Form } from "../ui/fields.js";
import { Notes, ProblemNotice } from "../ui/page.js";
import { wholeSpan } from "./details.js";
import { ScheduleFigure, Totals } from "./figure.js";
import { JobTable } from "./job-table.js";
import { packJobs, requestJobs, unpackJobs } from "./jobs.js";
import { MoreOptions, PolicyFields, policyRequest } from "./policy-fields.js";

/** @import {Details, Piece, Policy, Problem, Simulation} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */

/**
 * Jobs in a table, redrawn at every change through previews, which store nothing.
 * @param {{state: State, update: Update, policies: Policy[]}} props
 */
export function ScheduleEditor({ state, update, policies }) {
  const jobs = unpackJobs(state.jobs);
  const policy = policyNamed(policies, state.policy);
  const request = { jobs: requestJobs(jobs), ...policyRequest(state, policy) };
  const preview = useResource(request, (signal) => post("simulations/preview", request, signal));
  const [saveProblem, setSaveProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  /** @type {(Details & {run: Simulation}) | undefined} */
  const shown = preview.data;
  const keep = () =>
    post("simulations?reuse=true", request).then(
      (run) => location.assign(link("schedule", { run: run.id })),
      (failure) => setSaveProblem(problemOf(failure)),
    );
  return html`<div class="columns">
    <section class="card" aria-busy=${preview.loading}>
      <${ProblemNotice} problem=${preview.problem ?? saveProblem} reload=${preview.reload} />
      ${
        shown &&
        html`
        <${Totals} run=${shown.run} />
        <${ScheduleFigure} details=${shown} policy=${policyNamed(policies, shown.run.policy)} chart=${{ span: wholeSpan(shown) }}
          stale=${Boolean(preview.problem)} command=${curl("simulations/preview", request)} downloads=${[
            { label: "Jobs CSV", file: "jobs.csv", make: () => csvFile(shown.jobs.items) },
            { label: "Schedule CSV", file: "schedule.csv", make: () => csvFile(shown.schedule.items.map(pieceRow)) },
          ]} />
        <${Notes} notes=${shown.run.notes} />
        <div class="onward">
          <button type="button" onClick=${keep}>Keep in History</button>
          ${policy.supports.includes("borrow-graph") && html`<a href=${link("proof", { jobs: state.jobs, alpha: state.alpha })}>See the proof on these jobs</a>`}
        </div>`
      }
    </section>
    <${Form} label="The run" state=${state} update=${update} problem=${preview.problem}>
      <${PolicyFields} slides policies=${policies} policy=${policy} />
      <${JobTable} jobs=${jobs} policy=${policy} problem=${preview.problem}
        onChange=${(/** @type {typeof jobs} */ changed) => update({ jobs: packJobs(changed) })} />
      <${MoreOptions} policy=${policy} />
    <//>
  </div>`;
}

/** @param {Piece} piece */
function pieceRow({ start, end, jobs, reason, rates, rank }) {
  const ranked = rank && { rates: rates ? `[${rates.join(" ")}]` : "", rank: `[${rank.join(" ")}]` };
  return {
    start,
    end,
    jobs: jobs.map((id) => (/[\s"]/.test(id) ? JSON.stringify(id) : id)).join(" "),
    reason,
    ...ranked,
  };
}
