import { d3 } from "../lib/d3.js";
import { number, shorten, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Staircases } from "./bounds.js";
import { BottomAxis, Gridlines, LETTER, spreadOut } from "./parts.js";

/** @import {CurvePoint, Line, PointedCurve} from "./curves.js" */
/** @import {Scale} from "./parts.js" */
/** @typedef {{at: Scale, ticks: number[]}} Axis */
/** @typedef {{title: string, lines: Line[], x: Axis, y: Axis, left: number, right: number, top: number, height: number, bare: boolean, showBounds: boolean}} Panel */

const MOST_ROWS = 12;

/** @param {Line} line */
export function styleOf({ flat, worst, style }) {
  if (worst) return `worst ${style}`;
  return `${flat ? "reference" : "curve"} ${style}`;
}

/**
 * @template {Line} T
 * @param {T[]} all
 * @param {number} x
 */
export function pointsAt(all, x) {
  return all.flatMap((line) =>
    line.points.filter((point) => line.flat || point.x === x).map((point) => ({ line, point })),
  );
}

/** @param {CurvePoint} point */
export function withInterval({ value, low, high }) {
  return `${number(value)}${low === undefined || high === undefined ? "" : ` (${number(low)} to ${number(high)})`}`;
}

/**
 * @param {{panel: Panel, names?: string[], pointed?: PointedCurve, across: string, target?: number, width: number}} props
 * `names` go beside the lines, and `across` is the name of the x axis
 */
export function CurvePanel({ panel, names, pointed, across, target, width }) {
  const { title, lines, x, y, left, right, top, height, bare, showBounds } = panel;
  // A nested picture cuts off what leaves the range of the y axis.
  const clip = [left - 5, -4, right - left + 10, height + 8];
  return html`<g class="panel" transform=${`translate(0,${top})`}>
    ${title && html`<text class="title" x=${left} y="-9">${shorten(title, Math.floor((right - left + 20) / LETTER))}</text>`}
    <${Gridlines} y=${y.at} ticks=${y.ticks} left=${left} right=${right} bare=${bare} />
    <${BottomAxis} x=${x.at} ticks=${x.ticks} left=${left} right=${right} top=${height} label="" />
    <svg x=${clip[0]} y=${clip[1]} width=${clip[2]} height=${clip[3]} viewBox=${clip.join(" ")}>
      ${showBounds && html`<${Staircases} x=${x.at} y=${y.at} />`}
      ${target !== undefined && html`<line class="target" x1=${left} x2=${right} y1=${y.at(target)} y2=${y.at(target)} />`}
      ${lines.map((line) => (line.flat ? flatLine(line, panel) : curve(line, panel)))}
    </svg>
    ${names && sideLabels(panel, names)}
    ${pointed && lines.some(({ id }) => id === pointed.id) && readout(panel, pointed, across, width)}
  </g>`;
}

/** @type {(line: Line, panel: Panel) => unknown} */
const flatLine = (line, { left, right, y: { at: y } }) => {
  const [{ value, low, high }] = line.points;
  return html`
    ${low !== undefined && high !== undefined && html`<rect class=${`band ${line.style}`} x=${left} width=${right - left} y=${y(high)} height=${y(low) - y(high)} />`}
    <line class=${styleOf(line)} data-series=${line.id} x1=${left} x2=${right} y1=${y(value)} y2=${y(value)} />`;
};

/** @type {(line: Line, panel: Panel) => unknown} */
const curve = (line, { left, right, x: { at: x }, y: { at: y } }) => {
  const { id, style, worst, points } = line;
  /** @param {"value" | "low" | "high" | "theory"} field */
  const along = (field) =>
    points.flatMap((point) => (point[field] === undefined ? [] : [`${x(point.x)},${y(point[field])}`]));
  return html`<g class=${style} data-series=${id}>
    <polygon class="band" points=${[...along("high"), ...along("low").reverse()].join(" ")} />
    <polyline class=${styleOf(line)} points=${along("value").join(" ")} />
    <polyline class="theory" points=${along("theory").join(" ")} />
    ${points.map((point) => html`<circle class=${worst ? "found" : "dot"} r=${right - left > 300 ? 3 : 2} cx=${x(point.x)} cy=${y(point.value)} />`)}
  </g>`;
};

/** @type {(panel: Panel, names: string[]) => unknown} */
const sideLabels = ({ lines, right, y, height }, names) =>
  spreadOut(
    lines.map(({ style, points }, index) => ({ style, name: names[index], y: y.at(points[points.length - 1].value) })),
    [0, height],
  ).map(
    (one) => html`<g class=${one.style}>
      ${one.y >= -4 && one.y <= height + 4 && html`<path class="leader" d=${`M${right + 4},${one.y}L${right + 15},${one.at}`} />`}
      <text class="middle coloured" x=${right + 18} y=${one.at}>${one.name}${one.y < -4 && " ↑"}${one.y > height + 4 && " ↓"}</text>
    </g>`,
  );

/** @type {(panel: Panel, pointed: PointedCurve, across: string, width: number) => unknown} */
const readout = ({ lines, x, y, height }, { id, x: place }, across, width) => {
  const all = d3.sort(pointsAt(lines, place), ({ point }) => -point.value);
  const aimed = all.find((row) => row.line.id === id);
  const rows = all.filter((row, index) => index < MOST_ROWS || row === aimed);
  const names = shortenApart(
    rows.map((row) => row.line.label),
    width > 480 ? 34 : 16,
  );
  const texts = rows.map(({ point }, index) => `${names[index]}  ${withInterval(point)}`);
  const boxWidth = 24 + LETTER * Math.max(10, ...texts.map((text) => text.length));
  const at = x.at(place);
  const boxLeft = Math.max(1, at + 10 + boxWidth < width ? at + 10 : at - 10 - boxWidth);
  return html`<g class="passing">
    <line class="axis" x1=${at} x2=${at} y2=${height} />
    <g transform=${`translate(${boxLeft},4)`}>
      <rect class="tip" rx="5" width=${boxWidth} height=${30 + 17 * rows.length} />
      <text class="title" x="10" y="19">${across} = ${number(place, 6)}</text>
      ${rows.map((row, index) => html`<text class=${`coloured ${row.line.style}${row === aimed ? " title" : ""}`} x="10" y=${37 + 17 * index}>${texts[index]}</text>`)}
    </g>
    ${aimed && html`<circle class="ring" r="6" cx=${at} cy=${y.at(aimed.point.value)} />`}
  </g>`;
};
