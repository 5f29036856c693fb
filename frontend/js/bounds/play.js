import { path, table } from "../api/client.js";
import { decimal, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { loadDetails } from "../schedule/details.js";
import { ScheduleFigure } from "../schedule/figure.js";
import { bothNames } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { valueIn } from "../ui/fields.js";
import { ProblemNotice } from "../ui/page.js";

/** @import {LowerBound, Policy} from "../api/types.js" */
/** @import {Span} from "../charts/timeline.js" */

const FILLERS_SHOWN = 8;

/**
 * Rounds shrink geometrically, so each step is shown at the scale of its own round.
 * @param {LowerBound} bound
 * @param {number} index
 * @returns {Span}
 */
function spanOf({ steps, time, unit, fillers }, index) {
  const step = steps[index];
  if (fillers > 0 && index === steps.length - 1) return [Math.max(0, time - 2 * unit), time + FILLERS_SHOWN * unit];
  if (step.jobs.length === 0) return [0, time];
  const ofRound = steps.filter((other) => other.jobs[0] === step.jobs[0]);
  const next = steps[steps.indexOf(ofRound[ofRound.length - 1]) + 1];
  return [ofRound[0].time, next?.time > ofRound[0].time ? next.time : time + unit];
}

/** @param {LowerBound} bound */
export function describePlay({ construction, k, alphaExact, policy, samples, seed }) {
  const drawn = samples ? `; ${samples} samples; seed ${seed}` : "";
  return `The construction “${construction}” with k = ${k} and α = ${decimal(alphaExact)}, against ${bothNames(policy)}${drawn}.`;
}

/**
 * The adversary's steps, one at a time, on the Gantt chart.
 * @param {{bound: LowerBound, policy: Policy, step: string, onStep: (step: string) => void}} props `step` counts from 1
 */
export function Play({ bound, policy, step, onStep }) {
  const total = bound.steps.length;
  const index = Math.max(0, Math.min(total - 1, (Math.floor(Number(step)) || 1) - 1));
  const current = bound.steps[index];
  const asked = spanOf(bound, index);
  const result = useResource(
    [bound.simulationId, asked],
    (signal) => loadDetails(bound.simulationId, asked, signal),
    60,
  );
  // A step is told up to the moment at which the adversary next acts.
  const until = bound.steps.find(({ time }) => time > current.time)?.time ?? asked[1];
  return html`<section class="card" aria-busy=${result.loading}>
    <h2>The play${bound.estimate && ", in the first sample"}</h2>
    <div class="stepper">
      <button type="button" disabled=${index === 0} onClick=${() => onStep(String(index))}>Back</button>
      <input type="range" aria-label="Step" min="1" max=${total} value=${index + 1} onInput=${(/** @type {Event} */ event) => onStep(valueIn(event))} />
      <button type="button" class="primary" disabled=${index === total - 1} onClick=${() => onStep(String(index + 2))}>Next</button>
    </div>
    <p class="step" role="status"><strong>Step ${index + 1} of ${total}, at time ${number(current.time, 7)}.</strong> ${current.text}</p>
    <${ProblemNotice} ...${result} />
    ${
      result.data &&
      html`<${ScheduleFigure} name="play" about=${[describePlay(bound), `Step ${index + 1}: ${current.text}`]} details=${result.data.details} policy=${policy} stale=${result.loading}
      chart=${{ span: result.data.span, now: until, highlighted: current.jobs }}
      downloads=${[{ label: "Instance CSV", file: "jobs.csv", make: () => table(path`instances/${bound.instanceId}/jobs.csv`) }]} />`
    }
  </section>`;
}
