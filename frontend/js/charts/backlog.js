import { d3 } from "../lib/d3.js";
import { html } from "../lib/html.js";
import { Gridlines } from "./parts.js";

/** @import {BacklogStep} from "../api/types.js" */

const COLUMN = 4;

/**
 * Both counts of unfinished jobs, as steps.
 * @param {{steps: BacklogStep[], x: import("./gantt.js").TimeScale, height: number}} props
 */
export function Backlog({ steps, x, height }) {
  const [left, right] = x.range();
  const y = d3.scaleLinear(
    [0, Math.max(1, d3.max(steps, (step) => Math.max(step.unfinished, step.optimalUnfinished)) ?? 0)],
    [height, 0],
  );
  const dense = steps.length > (right - left) / COLUMN;
  const drawn = dense ? peaks(steps, x) : steps;
  /** @param {"unfinished" | "optimalUnfinished"} side */
  const outline = (side) =>
    `M${left},${drawn[0] && x(drawn[0].time) <= left ? y(drawn[0][side]) : height}${drawn.map((step) => `H${x(step.time)}V${y(step[side])}`).join("")}H${right}`;
  const thin = dense ? " dense" : "";
  return html`
    <${Gridlines} y=${y} ticks=${y.ticks(4).filter(Number.isInteger)} left=${left} right=${right} />
    <path class="band policy" d=${`${outline("unfinished")}V${height}H${left}z`} />
    ${
      dense &&
      html`<path class="band optimum" d=${`${outline("optimalUnfinished")}V${height}H${left}z`} />
      <text class="faint end" x=${right} y="-14">peaks of short stretches</text>`
    }
    <path class=${`backlog policy${thin}`} d=${outline("unfinished")} />
    <path class=${`backlog optimum${thin}`} d=${outline("optimalUnfinished")} />`;
}

/**
 * One step for each column of pixels, at its peak. More would only be a scribble.
 * @param {BacklogStep[]} steps
 * @param {import("./gantt.js").TimeScale} x
 * @returns {BacklogStep[]}
 */
function peaks(steps, x) {
  return d3
    .groups(steps, (step) => Math.floor(x(step.time) / COLUMN))
    .flatMap(([column, within], index, columns) => {
      const peak = {
        time: within[0].time,
        unfinished: d3.max(within, (step) => step.unfinished) ?? 0,
        optimalUnfinished: d3.max(within, (step) => step.optimalUnfinished) ?? 0,
      };
      // Where nothing happens next, the backlog stays at its last value and not at its peak.
      return columns[index + 1]?.[0] === column + 1 ? [peak] : [peak, within[within.length - 1]];
    });
}
