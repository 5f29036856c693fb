import { get, path } from "../api/client.js";
import { curl, curlThenRead } from "../api/curl.js";
import { d3 } from "../lib/d3.js";
import { count, decimal } from "../lib/format.js";
import { html } from "../lib/html.js";
import { loadDetails } from "../schedule/details.js";
import { THREE_JOBS } from "../schedule/examples.js";
import { ScheduleFigure } from "../schedule/figure.js";
import { decodeJobs, requestJobs } from "../schedule/jobs.js";
import { policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { openOrMake } from "../state/stored.js";
import { messageFor, TextInput, valueIn } from "../ui/fields.js";
import { Examples, Heading, ProblemNotice, Result } from "../ui/page.js";
import { SaveButton } from "../ui/save.js";
import { Claims } from "./claims.js";
import { GraphFigure, GraphInWords } from "./graph.js";

/** @import {Analysis, Details, Problem, Simulation} from "../api/types.js" */
/** @import {Span} from "../charts/timeline.js" */

const DEFAULTS = {
  run: "",
  jobs: "30,15;30,54;4,25;39,9;22,53",
  alpha: "1/2",
  time: "",
  claim: "",
  job: "",
  edges: "",
};

/** @type {import("../ui/page.js").Example[]} */
const EXAMPLES = [
  { label: "A bottleneck", state: {} },
  { label: "Three jobs", state: { jobs: THREE_JOBS, time: "32" } },
  { label: "A batch that borrows", state: { jobs: "0,4;0,4;0,5;0,5;0,6;0,6", alpha: "2/3", time: "15" } },
];

/** @param {import("../main.js").ViewProps} props */
export function ProofView({ chosen, update }) {
  const state = { ...DEFAULTS, ...chosen };
  const time = chosen.time ?? (chosen.jobs || chosen.run ? "" : "54");
  const request = { jobs: requestJobs(decodeJobs(state.jobs)), alpha: state.alpha };
  const opened = useResource(state.run || request, async (signal) => {
    /** @type {Simulation} */
    const run = await openOrMake("simulations", state.run, request, signal);
    return { run, ...(await loadDetails(run.id, undefined, signal)) };
  });
  const runId = opened.loading || opened.problem ? undefined : opened.data?.run.id;
  const result = useResource(
    [runId, time],
    (signal) => (runId ? get(path`simulations/${runId}/analysis?time=${time}`, signal) : new Promise(() => {})),
    40,
  );
  /** @type {Analysis | undefined} */
  const analysis = result.data;
  const picked = analysis?.jobs.find(({ id }) => id === state.job);
  const lit = picked?.reaches ?? analysis?.claims.find(({ id }) => id === state.claim)?.witness ?? [];
  const rest = path`/analysis?time=${time}`;
  const problem = opened.problem ?? result.problem;
  const run = opened.data?.run;
  const about = run
    ? [
        `The α rule at α = ${decimal(run.alphaExact ?? "")} on ${count(run.jobCount, "job")}, at time ${analysis?.timeExact}.`,
      ]
    : [];
  return html`
    <${Heading} title="The proof, on a real run">
      The α rule is never far behind the optimum, because each job that it still has can borrow its remaining work from the jobs that the optimum still has. Move the time and watch the paper's claims hold.
    <//>
    <${Examples} view="proof" examples=${EXAMPLES} current=${chosen} />
    <div class="stack">
      <section class="card" aria-busy=${!problem && result.loading}>
        ${
          opened.data &&
          html`<${TimeCursor} ...${opened.data} typed=${time} analysis=${analysis} problem=${result.problem}
          onTime=${(/** @type {string} */ next) => update({ time: next })} />`
        }
        ${!messageFor(problem, "time") && html`<${ProblemNotice} problem=${problem} reload=${opened.reload} />`}
        ${
          analysis &&
          opened.data &&
          html`<${Result} problem=${problem}>
            <p class="reading">${headline(analysis)}</p>
            <div class="halves">
              <${ScheduleFigure} about=${about} details=${opened.data.details} policy=${policyNamed(opened.data.run.policy)}
                chart=${{ span: opened.data.span, now: analysis.time, highlighted: lit }}
                actions=${html`<${SaveButton} view="proof" state=${{ ...state, time }} name=${about[0]} uses=${[runId]} /><a href=${link("schedule", state.run ? { run: state.run } : { jobs: state.jobs, policy: run?.policy ?? "", alpha: state.alpha, detail: "1" })}>Change the jobs or α</a>`} />
              <${GraphFigure} analysis=${analysis} runId=${runId} lit=${lit} picked=${picked} about=${about} state=${state} update=${update}
                command=${state.run ? curl(path`simulations/${state.run}` + rest) : curlThenRead("simulations", request, rest)} />
            </div>
          <//>`
        }
      </section>
      ${
        analysis &&
        html`<${Result} problem=${problem}><div class="card halves">
          <${Claims} analysis=${analysis} alpha=${run?.alphaExact} chosen=${state.claim} onChoose=${(/** @type {string} */ claim) => update({ claim, job: "" })} />
          <${GraphInWords} analysis=${analysis} />
        </div><//>`
      }
    </div>`;
}

/** @param {Analysis} analysis */
function headline({ nonClairvoyant, clairvoyant, optimal }) {
  return `The rule has ${count(nonClairvoyant.length + clairvoyant.length, "job")} left, and the optimum ${optimal.length}.`;
}

/** @param {{details: Details, span: Span, typed: string, analysis?: Analysis, problem?: Problem, onTime: (time: string) => void}} props */
function TimeCursor({ details, span: [from, to], typed, analysis, problem, onTime }) {
  const now = analysis?.time ?? from;
  const step = d3.tickStep(from, to, 200);
  const starts = details.schedule.truncated
    ? []
    : details.schedule.items.map(({ start, startExact }) => ({ time: start, timeExact: startExact }));
  const events = d3.sort([...details.backlog.items, ...starts], (event) => event.time);
  /** @type {(label: string, event?: (typeof events)[0]) => unknown} */
  const jump = (label, event) =>
    html`<button type="button" disabled=${!event} onClick=${() => onTime(event?.timeExact ?? String(event?.time))}>${label}</button>`;
  const error = messageFor(problem, "time");
  return html`
    <div class="stepper">
      <label>t = <${TextInput} aria-label="Time" aria-invalid=${Boolean(error)} value=${typed || (analysis?.timeExact ?? "")} onCommit=${onTime} /></label>
      <input type="range" aria-label="Time, slider" min=${Number((Math.ceil(from / step) * step).toPrecision(15))} max=${to} step=${step} value=${Number(typed) || now}
        onInput=${(/** @type {Event} */ event) => onTime(valueIn(event))} />
      ${jump(
        "Previous event",
        events.findLast((event) => event.time < now),
      )}
      ${jump(
        "Next event",
        events.find((event) => event.time > now),
      )}
    </div>
    ${error && html`<small class="error" role="alert">${error}</small>`}`;
}
