import { get, path } from "../api/client.js";
import { LineChart } from "../charts/lines.js";
import { suitsLog } from "../charts/value-scale.js";
import { csvFile } from "../lib/download.js";
import { html } from "../lib/html.js";
import { timeIn, unitFor } from "../lib/units.js";
import { shortName } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { Figure } from "../ui/figure.js";
import { ProblemNotice } from "../ui/page.js";

/** @import {Profile, Simulation} from "../api/types.js" */
/** @import {Line, Plot} from "../charts/lines.js" */

/**
 * Who pays for a low mean: the slowdown by size, and the tail of the flow times.
 * @param {{run: Simulation, timeUnit?: string, about: string[]}} props
 */
export function ProfileFigure({ run, timeUnit, about }) {
  const result = useResource(run.id, (signal) => get(path`simulations/${run.id}/profile`, signal));
  /** @type {Profile | undefined} */
  const profile = result.data;
  const unit = unitFor(timeUnit, run.flowTime.mean);
  const inUnit = unit.symbol && `, in ${unit.name}`;
  const against = run.against ?? "srpt";
  /** @type {(own: Line["points"], baseline: Line["points"], bare?: boolean) => Line[]} */
  const pair = (own, baseline, bare) => [
    { label: run.policy === against ? "this run" : shortName(run.policy), style: "curve colour-0", points: own, bare },
    { label: shortName(against), style: "reference optimum", points: baseline, bare: true },
  ];
  /** @type {(profile: Profile) => Plot[]} */
  const plots = ({ bySize, tail }) => {
    const sizes = bySize.map(({ minSize, maxSize }) => Math.sqrt(minSize * maxSize) / unit.per);
    return [
      {
        lines: pair(
          bySize.map((one, at) => [sizes[at], one.meanSlowdown]),
          bySize.map((one, at) => [sizes[at], one.optimalMeanSlowdown]),
        ),
        x: { label: `Size${inUnit}`, log: true },
        y: {
          label: "Mean slowdown: flow time ÷ size",
          floor: 1,
          log: suitsLog(bySize.flatMap((one) => [one.meanSlowdown, one.optimalMeanSlowdown])),
        },
      },
      {
        lines: pair(
          tail.map((one) => [one.flowTime / unit.per, one.share]),
          tail.map((one) => [one.flowTime / unit.per, one.optimalShare]),
          true,
        ),
        x: { label: `Flow time${inUnit}`, log: true },
        y: { label: "The tail: share of jobs that take longer", log: true },
      },
    ];
  };
  return html`<div aria-busy=${result.loading}>
    <${ProblemNotice} ...${result} />
    ${
      profile &&
      html`<${Figure} name="profile" about=${about} stale=${result.loading || Boolean(result.problem)}
        draw=${(/** @type {number} */ width) => html`<${LineChart} width=${width} plots=${plots(profile)} />`} downloads=${[
          { label: "By size CSV", file: "by-size.csv", make: () => csvFile(profile.bySize) },
          { label: "Tail CSV", file: "tail.csv", make: () => csvFile(profile.tail) },
        ]}>
        <figcaption class="brief">In this run, the mean flow time is ${timeIn(run.flowTime.mean, unit)}, and p99 is ${timeIn(run.flowTime.p99, unit)}.
          ${run.workload && " A point on Compare is the mean of several such runs."}</figcaption>
      <//>`
    }
  </div>`;
}
