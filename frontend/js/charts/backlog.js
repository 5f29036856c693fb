import { d3 } from "../lib/d3.js";
import { html } from "../lib/html.js";
import { Gridlines } from "./parts.js";

/** @import {BacklogStep} from "../api/types.js" */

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
  /** @param {"unfinished" | "optimalUnfinished"} side */
  const outline = (side) =>
    `M${left},${steps[0] && x(steps[0].time) <= left ? y(steps[0][side]) : height}${steps.map((step) => `H${x(step.time)}V${y(step[side])}`).join("")}H${right}`;
  const dense = steps.length > (right - left) / 3 ? " dense" : "";
  return html`
    <${Gridlines} y=${y} ticks=${y.ticks(4).filter(Number.isInteger)} left=${left} right=${right} />
    <path class="band policy" d=${`${outline("unfinished")}V${height}H${left}z`} />
    <path class=${`backlog policy${dense}`} d=${outline("unfinished")} />
    <path class=${`backlog optimum${dense}`} d=${outline("optimalUnfinished")} />`;
}
