import { useLayoutEffect } from "preact/hooks";
import { given, post } from "../api/client.js";
import { curl } from "../api/curl.js";
import { describeProblem } from "../api/messages.js";
import { html } from "../lib/html.js";
import { remember } from "../state/memory.js";
import { inCourseOrder, shortName } from "../state/names.js";
import { optionsFor, suitsProof, uses } from "../state/options.js";
import { policyList, policyNamed } from "../state/policies.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { keep, make } from "../state/steps.js";
import { FractionSlider, Settings } from "../ui/fields.js";
import { FileChoice } from "../ui/file-choice.js";
import { KeepButton, Notes, ProblemNotice, Result } from "../ui/page.js";
import { PolicyChoice } from "../ui/policy-choice.js";
import { OptionFields } from "../ui/policy-options.js";
import { JobTable } from "./job-table.js";
import { packJobs, requestJobs, unpackJobs } from "./jobs.js";
import { Lesson } from "./lesson.js";
import { policyRequest } from "./policy-request.js";

/** @import {Details, Simulation} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {Details & {run: Simulation}} Preview */

/**
 * Jobs in a table, redrawn at every change through previews, which store nothing.
 * @param {import("../main.js").ViewProps & {state: State}} props
 */
export function ScheduleEditor({ chosen, state, update, policies, onFile }) {
  const jobs = unpackJobs(state.jobs);
  const picked = inCourseOrder(policyList(state.policy)).map((name) => policyNamed(policies, name));
  const requests = picked.map((policy) => ({ jobs: requestJobs(jobs), ...policyRequest(state, policy) }));
  const result = useResource(requests, (signal) => previewAll(requests, signal));
  const { previews = [], refusals = [], answered = [] } = result.data ?? {};
  useLayoutEffect(() => {
    if (state.own) remember("own jobs", chosen);
  }, [chosen]);
  const keepAll = async () => {
    for (const request of answered) {
      await keep("simulations", [(await make("simulations", { ...request, ...given({ name: state.name }) })).thing.id]);
    }
  };
  const provable = previews.some(
    ({ run }) => policyNamed(policies, run.policy).supports.includes("borrow-graph") && suitsProof(run),
  );
  return html`<div class="columns">
    <section class="card" aria-busy=${result.loading}>
      <${ProblemNotice} ...${result} />
      ${picked.length === 0 && html`<p class="reading">Choose at least one policy.</p>`}
      ${
        previews.length > 0 &&
        html`<${Result} problem=${result.problem}>
          <${Notes} notes=${refusals} />
          <${Lesson} previews=${previews} policies=${policies} state=${state} update=${update} command=${answered.map((request) => curl("simulations/preview", request)).join("\n\n")} />
          <${Notes} notes=${previews.flatMap(({ run }) => run.notes)} />
          <div class="onward">
            <${KeepButton} key=${JSON.stringify(answered)} kind="simulations" onKeep=${keepAll} />
            ${provable && html`<a href=${link("proof", { jobs: state.jobs, alpha: state.alpha })}>See the proof on these jobs</a>`}
          </div>
        <//>`
      }
    </section>
    <${Settings} label="The run" state=${state} update=${update} problem=${result.problem}>
      <${FileChoice} title="Use your own exercise" onFile=${onFile}>Paste its rows anywhere on this page, with their header, or drop or choose a file.<//>
      <${JobTable} jobs=${jobs} policies=${picked} problem=${result.problem}
        onChange=${(/** @type {typeof jobs} */ changed) => update({ jobs: packJobs(changed), own: "1" })} />
      <${PolicyChoice} name="policy" replacesLone policies=${policies}>
        ${uses(picked, "alpha") && html`<${FractionSlider} name="alpha" label="α" hint="The fraction of a job that runs before it signals its size." />`}
        <${OptionFields} timeUnit=${state.unit} options=${optionsFor(picked).filter(({ name }) => name !== "warmUp" || state.warmUp)} />
      <//>
    <//>
  </div>`;
}

/**
 * A policy that cannot run on these jobs does not stop the others.
 * @template {{policy: string}} T
 * @param {T[]} requests
 * @param {AbortSignal} signal
 */
async function previewAll(requests, signal) {
  const replies = await Promise.allSettled(requests.map((request) => post("simulations/preview", request, signal)));
  const failures = replies.flatMap((reply, index) =>
    reply.status === "rejected" ? [{ policy: requests[index].policy, failure: reply.reason }] : [],
  );
  if (failures.length > 0 && failures.length === requests.length) throw failures[0].failure;
  return {
    previews: replies.flatMap((reply) => (reply.status === "fulfilled" ? [/** @type {Preview} */ (reply.value)] : [])),
    answered: requests.filter((_, index) => replies[index].status === "fulfilled"),
    refusals: failures.map(
      ({ policy, failure }) => `${shortName(policy)} is left out: ${describeProblem(problemOf(failure))}`,
    ),
  };
}
