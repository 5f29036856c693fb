import { d3 } from "../lib/d3.js";
import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BottomAxis, Chart, Gridlines, key, lineMark, OVERHANG, roomFor } from "./parts.js";
import { valueScale } from "./value-scale.js";

/** @typedef {{label: string, style: string, points: [number, number][], bare?: boolean}} Line a bare one has no dots */
/** @typedef {{label: string, log?: boolean, floor?: number, whole?: boolean}} Axis a `whole` one has ticks only at whole numbers */
/** @typedef {{lines: Line[], x: Axis, y: Axis}} Plot */

const TOP = 30;
const GAP = 28;
const NARROWEST = 330;

/**
 * Small plots of lines, side by side where there is room, with one key.
 * @param {{plots: Plot[], width: number, height?: number}} props
 */
export function LineChart({ plots, width, height = 200 }) {
  const columns = Math.max(1, Math.min(plots.length, Math.floor(width / NARROWEST)));
  const pitch = (width + GAP) / columns;
  const rowHeight = TOP + height + 52;
  const entries = d3.groups(
    plots.flatMap(({ lines }) => lines),
    (line) => line.label,
  );
  const legend = key(
    entries.map(([label, [line]]) => ({ label, mark: lineMark(line.style) })),
    width,
    rowHeight * Math.ceil(plots.length / columns),
  );
  return html`<${Chart} width=${width} height=${legend.bottom} label=${plots.map(({ x, y }) => `${y.label}, against ${x.label}`).join(". ")}>
    ${plots.map(
      (
        plot,
        index,
      ) => html`<g class="panel" transform=${`translate(${pitch * (index % columns)},${rowHeight * Math.floor(index / columns)})`}>
        ${drawn(plot, pitch - GAP - OVERHANG, height)}
      </g>`,
    )}
    ${legend.marks}
  <//>`;
}

/** @type {(plot: Plot, right: number, height: number) => unknown} */
const drawn = (plot, right, height) => {
  // A logarithmic axis has no place for zero.
  const lines = plot.lines.map((line) => ({
    ...line,
    points: line.points.filter(([across, up]) => (across > 0 || !plot.x.log) && (up > 0 || !plot.y.log)),
  }));
  /** @type {(axis: Axis, part: number, range: [number, number]) => ReturnType<typeof valueScale>} */
  const scale = ({ log = false, floor }, part, range) =>
    valueScale({
      values: lines.flatMap(({ points }) => points.map((point) => point[part])),
      log,
      floor,
      range,
      tickCount: 4,
    });
  const y = scale(plot.y, 1, [TOP + height, TOP]);
  const left = roomFor(y.ticks);
  const x = scale(plot.x, 0, [left, right]);
  return html`
    <text class="title" y="14">${plot.y.label}</text>
    <${Gridlines} y=${y.at} ticks=${y.ticks} left=${left} right=${right} />
    <${BottomAxis} x=${x.at} ticks=${x.ticks.filter((tick) => !plot.x.whole || Number.isInteger(tick))} left=${left} right=${right} top=${TOP + height} label=${plot.x.label} />
    ${lines.map(
      ({ label, style, points, bare }) => html`<g class=${style} data-series=${label}>
      <polyline points=${points.map(([across, up]) => `${x.at(across)},${y.at(up)}`).join(" ")} />
      ${!bare && points.map(([across, up]) => html`<circle class="dot" r="3" cx=${x.at(across)} cy=${y.at(up)}><title>${number(up)} at ${number(across)}</title></circle>`)}
    </g>`,
    )}`;
};
