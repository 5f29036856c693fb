import { post } from "../api/client.js";
import { StripChart } from "../charts/strips.js";
import { decimal } from "../lib/format.js";
import { html } from "../lib/html.js";
import { NO_UNIT } from "../lib/units.js";
import { describeExercise, stripOf } from "../schedule/lesson.js";
import { bothNames } from "../state/names.js";
import { optionStateOf, optionsOf } from "../state/options.js";
import { policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { Figure } from "../ui/figure.js";
import { ProblemNotice } from "../ui/page.js";

/** @import {Finding, Policy, Search} from "../api/types.js" */
/** @import {Preview} from "../schedule/editor.js" */

/**
 * The Gantt charts of both sides on the jobs of a finding.
 * @param {{search: Search, finding: Finding, policies: Policy[]}} props the rest goes to the figure
 */
export function WorstCase({ search, finding: { jobs, alphaExact = "" }, policies, ...figure }) {
  const requests = [search.policy, search.against].map((name, side) => {
    const policy = policyNamed(policies, name);
    // The speed is the advantage of the policy under attack.
    const options = optionsOf({ ...optionStateOf(search), ...(side === 1 && { speed: "" }) }, [policy]);
    return { jobs, policy: name, ...options, ...(policy.options.includes("alpha") && { alpha: decimal(alphaExact) }) };
  });
  const result = useResource(requests, (signal) =>
    Promise.all(requests.map((request) => post("simulations/preview", request, signal))),
  );
  /** @type {Preview[]} */
  const previews = result.data ?? [];
  const strips = previews.map((preview) => stripOf(preview, bothNames(preview.run.policy)));
  return html`<div class="worst-case" aria-busy=${result.loading}>
    <${ProblemNotice} ...${result} />
    ${
      previews.length > 0 &&
      html`<${Figure} name="worst-case" about=${[describeExercise(previews[0])]} stale=${Boolean(result.problem)} ...${figure}
        draw=${(/** @type {number} */ width) => html`<${StripChart} width=${width} strips=${strips} jobs=${previews[0].jobs.items} unit=${NO_UNIT} />`} />`
    }
  </div>`;
}
