import { d3 } from "../lib/d3.js";
import { number, shorten, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Staircases } from "./bounds.js";
import { BottomAxis, Gridlines, LETTER, spreadOut } from "./parts.js";

/** @import {CurvePoint, PointedCurve, Series} from "./curves.js" */
/** @import {Scale} from "./parts.js" */
/** @typedef {{title: string, series: Series[], x: Scale, y: {at: Scale, ticks: number[]}, top: number, height: number, bare: boolean, showBounds: boolean}} Panel */

const MOST_ROWS = 12;

/** @param {Series} series */
export function styleOf({ flat, worst, style }) {
  if (worst) return `worst ${style}`;
  return `${flat ? "reference" : "curve"} ${style}`;
}

/**
 * @template {Series} T
 * @param {T[]} all
 * @param {number} alpha
 */
export function pointsAt(all, alpha) {
  return all.flatMap((series) =>
    series.points.filter((point) => series.flat || point.alpha === alpha).map((point) => ({ series, point })),
  );
}

/** @param {CurvePoint} point */
export function withInterval({ value, low, high }) {
  return `${number(value)}${low === undefined || high === undefined ? "" : ` (${number(low)} to ${number(high)})`}`;
}

/** @param {{panel: Panel, names?: string[], pointed?: PointedCurve, width: number}} props `names` go beside the lines */
export function CurvePanel({ panel, names, pointed, width }) {
  const { title, series, x, y, top, height, bare, showBounds } = panel;
  const [left, right] = [x(0), x(1)];
  return html`<g class="panel" transform=${`translate(0,${top})`}>
    ${title && html`<text class="title" x=${left} y="-9">${shorten(title, Math.floor((right - left + 20) / LETTER))}</text>`}
    <${Gridlines} y=${y.at} ticks=${y.ticks} left=${left} right=${right} bare=${bare} />
    <${BottomAxis} x=${x} ticks=${d3.ticks(0, 1, right - left > 480 ? 10 : 5)} left=${left} right=${right} top=${height} label="" />
    ${showBounds && html`<${Staircases} x=${x} y=${y.at} />`}
    ${series.map((one) => (one.flat ? flatLine(one, x, y.at) : curve(one, x, y.at)))}
    ${names && sideLabels(panel, names)}
    ${pointed && series.some(({ id }) => id === pointed.id) && readout(panel, pointed, width)}
  </g>`;
}

/** @type {(series: Series, x: Scale, y: Scale) => unknown} */
const flatLine = (series, x, y) => {
  const [{ value, low, high }] = series.points;
  return html`
    ${low !== undefined && high !== undefined && html`<rect class=${`band ${series.style}`} x=${x(0)} width=${x(1) - x(0)} y=${y(high)} height=${y(low) - y(high)} />`}
    <line class=${styleOf(series)} data-series=${series.id} x1=${x(0)} x2=${x(1)} y1=${y(value)} y2=${y(value)} />`;
};

/** @type {(series: Series, x: Scale, y: Scale) => unknown} */
const curve = (series, x, y) => {
  const { id, style, worst, points } = series;
  /** @param {"value" | "low" | "high" | "theory"} field */
  const along = (field) =>
    points.flatMap((point) => (point[field] === undefined ? [] : [`${x(point.alpha)},${y(point[field])}`]));
  return html`<g class=${style} data-series=${id}>
    <polygon class="band" points=${[...along("high"), ...along("low").reverse()].join(" ")} />
    <polyline class=${styleOf(series)} points=${along("value").join(" ")} />
    <polyline class="theory" points=${along("theory").join(" ")} />
    ${points.map((point) => html`<circle class=${worst ? "found" : "dot"} r=${x(1) - x(0) > 300 ? 3 : 2} cx=${x(point.alpha)} cy=${y(point.value)} />`)}
  </g>`;
};

/** @type {(panel: Panel, names: string[]) => unknown} */
const sideLabels = ({ series, x, y, height }, names) =>
  spreadOut(
    series.map(({ style, points }, index) => ({ style, name: names[index], y: y.at(points[points.length - 1].value) })),
    [0, height],
  ).map(
    (one) => html`<g class=${one.style}>
      <path class="leader" d=${`M${x(1) + 4},${one.y}L${x(1) + 15},${one.at}`} />
      <text class="middle coloured" x=${x(1) + 18} y=${one.at}>${one.name}</text>
    </g>`,
  );

/** @type {(panel: Panel, pointed: PointedCurve, width: number) => unknown} */
const readout = ({ series, x, y, height }, { id, alpha }, width) => {
  const all = d3.sort(pointsAt(series, alpha), ({ point }) => -point.value);
  const aimed = all.find((row) => row.series.id === id);
  const rows = all.filter((row, index) => index < MOST_ROWS || row === aimed);
  const names = shortenApart(
    rows.map((row) => row.series.label),
    width > 480 ? 34 : 16,
  );
  const texts = rows.map(({ point }, index) => `${names[index]}  ${withInterval(point)}`);
  const boxWidth = 24 + LETTER * Math.max(10, ...texts.map((text) => text.length));
  const at = x(alpha);
  const boxLeft = Math.max(1, at + 10 + boxWidth < width ? at + 10 : at - 10 - boxWidth);
  return html`<g class="passing">
    <line class="axis" x1=${at} x2=${at} y2=${height} />
    <g transform=${`translate(${boxLeft},4)`}>
      <rect class="tip" rx="5" width=${boxWidth} height=${30 + 17 * rows.length} />
      <text class="title" x="10" y="19">α = ${number(alpha)}</text>
      ${rows.map((row, index) => html`<text class=${`coloured ${row.series.style}${row === aimed ? " title" : ""}`} x="10" y=${37 + 17 * index}>${texts[index]}</text>`)}
    </g>
    ${aimed && html`<circle class="ring" r="6" cx=${at} cy=${y.at(aimed.point.value)} />`}
  </g>`;
};
