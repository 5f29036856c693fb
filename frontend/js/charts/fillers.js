import { d3 } from "../lib/d3.js";
import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BottomAxis, Chart, Gridlines, key, LETTER, lineMark } from "./parts.js";

const TOP = 30;
const BOTTOM = 250;

/**
 * The simulated ratio against the number of fillers, beside the ratio that endless fillers would force.
 * @param {{bound: import("../api/types.js").LowerBound, width: number}} props
 */
export function FillerChart({ bound, width }) {
  const points = bound.curve.filter((point) => point.fillers > 0);
  const highest = Math.max(bound.provenRatio, 1.05, ...points.map((point) => point.ratio));
  const y = d3
    .scaleLinear([1, highest + (highest - 1) * 0.05], [BOTTOM, TOP])
    .nice(5)
    .clamp(true);
  const left = 16 + LETTER * Math.max(...y.ticks(5).map((tick) => number(tick).length));
  const right = width - 22;
  const most = Math.max(10, bound.fillers);
  const x = d3.scaleLog([1, most], [left, right]);
  const estimated = bound.estimate ? ", estimated" : "";
  const legend = key(
    [
      { label: `simulated${estimated}`, mark: lineMark("curve colour-0") },
      {
        label: `proven for endless fillers${estimated}: ${number(bound.provenRatio)}`,
        mark: lineMark("reference colour-1"),
      },
    ],
    width,
    BOTTOM + 52,
  );
  return html`<${Chart} width=${width} height=${legend.bottom} label="The ratio against the number of fillers">
    <text class="title" y="14">Total flow time ÷ the optimum's</text>
    <${Gridlines} y=${y} ticks=${y.ticks(5)} left=${left} right=${right} />
    <${BottomAxis} x=${x} ticks=${d3.range(Math.floor(Math.log10(most)) + 1).map((power) => 10 ** power)} format=${d3.format("~s")}
      left=${left} right=${right} top=${BOTTOM} label="Fillers (logarithmic)" />
    <line class="reference colour-1" x1=${left} x2=${right} y1=${y(bound.provenRatio)} y2=${y(bound.provenRatio)} />
    <g class="colour-0">
      <polyline class="curve" points=${points.map((point) => `${x(point.fillers)},${y(point.ratio)}`).join(" ")} />
      ${points.map(
        (point) => html`<circle class="dot" r="3.5" cx=${x(point.fillers)} cy=${y(point.ratio)}>
        <title>${number(point.ratio)} with ${number(point.fillers)}</title>
      </circle>`,
      )}
    </g>
    ${legend.marks}
  <//>`;
}
