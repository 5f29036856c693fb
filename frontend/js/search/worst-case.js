import { post } from "../api/client.js";
import { StripChart } from "../charts/strips.js";
import { decimal } from "../lib/format.js";
import { html } from "../lib/html.js";
import { NO_UNIT } from "../lib/units.js";
import { termsOf } from "../schedule/jobs.js";
import { describeExercise, stripOf, titleOf } from "../schedule/lesson.js";
import { OF_PREEMPTION, optionStateOf, optionsOf } from "../state/options.js";
import { policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { Figure } from "../ui/figure.js";
import { ProblemNotice } from "../ui/page.js";

/** @import {Finding, Search} from "../api/types.js" */
/** @import {Preview} from "../schedule/editor.js" */

/**
 * The Gantt charts of both sides on the jobs of a finding.
 * @param {{search: Search, finding: Finding}} props the rest goes to the figure
 */
export function WorstCase({ search, finding: { jobs, alphaExact = "" }, ...figure }) {
  const requests = [search.policy, search.against].map((policy, side) => {
    // The speed is the advantage of the policy under attack, and the usual baseline preempts for free.
    const without = side === 0 ? [] : ["speed", ...(policy === "srpt" ? OF_PREEMPTION : [])];
    return {
      jobs,
      policy,
      ...optionsOf({ ...optionStateOf(search), alpha: decimal(alphaExact) }, [policyNamed(policy)], without),
    };
  });
  const result = useResource(requests, (signal) =>
    Promise.all(requests.map((request) => post("simulations/preview", request, signal))),
  );
  /** @type {Preview[]} */
  const previews = result.data ?? [];
  const strips = previews.map((preview) => stripOf(preview, titleOf(preview), termsOf({})));
  return html`<div class="worst-case" aria-busy=${result.loading}>
    <${ProblemNotice} ...${result} />
    ${
      previews.length > 0 &&
      html`<${Figure} name="worst-case" about=${[describeExercise(previews[0], termsOf({}))]} stale=${Boolean(result.problem)} ...${figure}
        draw=${(/** @type {number} */ width) => html`<${StripChart} width=${width} strips=${strips} jobs=${previews[0].jobs.items} unit=${NO_UNIT} />`} />`
    }
  </div>`;
}
