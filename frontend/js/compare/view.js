import { path } from "../api/client.js";
import { curl, curlThenRead } from "../api/curl.js";
import { d3 } from "../lib/d3.js";
import { listOf, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { bothNames, summaryOf } from "../state/names.js";
import { machineCount } from "../state/options.js";
import { isExample } from "../state/route.js";
import { keep } from "../state/steps.js";
import { Examples, Heading, KeepButton, Notes, ProblemNotice, Result, Switch } from "../ui/page.js";
import { Progress } from "../ui/progress.js";
import { CompareControls } from "./controls.js";
import { Curves } from "./curves.js";
import { EXAMPLES } from "./examples.js";
import { Ranking } from "./ranking.js";
import { chosenPolicies, DEFAULTS, DISPLAY_ONLY, stateOf, sweepRequests } from "./requests.js";
import { useSweeps } from "./sweeps.js";

/** @import {State} from "../state/route.js" */

/** @param {import("../main.js").ViewProps} props */
export function CompareView({ chosen, update, policies, onFile }) {
  const storedIds = listOf(chosen.sweeps ?? "");
  /** @type {State} */
  const asked = { ...DEFAULTS, ...chosen };
  const requests = sweepRequests(asked, policies);
  const topic = isExample(EXAMPLES, chosen, DISPLAY_ONLY) ? undefined : asked.instances || asked.sizes;
  const result = useSweeps(storedIds, requests, policies, topic);
  const compared = result.data ?? { sweeps: [], instances: [] };
  const { sweeps } = compared;
  const opened = sweeps.find(({ id }) => id === storedIds[0]);
  const hasNoCurve = Boolean(opened) && sweeps.every(({ alphasExact }) => alphasExact.length <= 1);
  const reopened = opened ? { ...stateOf(opened), ...(hasNoCurve && { show: "ranking" }) } : {};
  /** @type {State} */
  const state = { ...asked, ...reopened };
  const isRanking = state.show === "ranking";
  const machines = Math.max(1, ...listOf(state.machines ?? "").map(machineCount));
  /** @param {State} changes */
  const rerun = (changes) => update({ ...reopened, ...(chosen.sweeps && { sweeps: "" }), ...changes });
  const commands = storedIds.length
    ? storedIds.map((id) => curl(path`sweeps/${id}`))
    : requests.map((request, index) =>
        curlThenRead("sweeps", { ...request, policies: sweeps[index]?.policies ?? request.policies }, "?wait=60"),
      );
  const progress = html`<${Progress} work=${result.problem ? [] : sweeps} noun="runs" cancel=${result.cancel} reload=${opened ? () => rerun({}) : result.reload}>
    , each of up to ${number(d3.max(sweeps, (sweep) => sweep.jobCount) ?? 0)} jobs<//>`;
  const ids = sweeps.map(({ id }) => id);
  return html`
    <${Heading} title=${isRanking ? "Which policy serves these jobs best?" : "How late may a job reveal its size?"}>
      A job's flow time lasts from its arrival to its completion. ${
        isRanking
          ? "Knowing the sizes helps to keep it short, so each policy is listed with what it must know."
          : `The α rule learns a job's size once a fraction α of it has run: at α = 0 from the start${machines > 1 ? "" : ", which is optimal"}, and at α = 1 never. This is the price of everything in between.`
      }
    <//>
    <${Examples} view="compare" examples=${EXAMPLES} current=${chosen} />
    <div class="columns">
      <section class="card" aria-busy=${result.loading}>
        <div class="corner">
          <${Switch} label="Show" choices=${[["", "Curves"], ["ranking", "Ranking"]]} chosen=${isRanking ? "ranking" : ""}
            onChoose=${(/** @type {string} */ show) => (hasNoCurve ? rerun : update)({ show })} />
        </div>
        <${ProblemNotice} ...${result} />
        <${Result} problem=${result.problem}>
          <${isRanking ? Ranking : Curves} compared=${compared} policies=${policies} state=${state} update=${update} command=${commands.join("\n\n")}
            waiting=${waitingText(result.loading, requests.length)} progress=${html`<div>${progress}<${Notes} notes=${compared.leftOut ?? []} /></div>`} />
          <details><summary>The policies shown</summary>
            <dl class="glossary stacked">${chosenPolicies(state, policies).map((policy) => html`<dt>${bothNames(policy.name)}</dt><dd>${summaryOf(policy)}</dd>`)}</dl>
          </details>
          <${Notes} notes=${sweeps.flatMap((sweep) => [...sweep.notes, ...(sweep.error ? [`The sweep failed: ${sweep.error}`] : [])])} />
          <div class="onward"><${KeepButton} key=${ids.join()} kind="sweeps" disabled=${ids.length === 0} onKeep=${() => keep("sweeps", ids)} /></div>
        <//>
      </section>
      <${CompareControls} state=${state} problem=${result.problem} policies=${policies} shown=${compared.instances} onFile=${onFile} update=${rerun} />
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
