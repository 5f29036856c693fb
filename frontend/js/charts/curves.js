import { useState } from "preact/hooks";
import { d3 } from "../lib/d3.js";
import { number, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BottomAxis, boxMark, Chart, Gridlines, key, LETTER, lineMark, pointerIn, spreadOut } from "./parts.js";
import { splitScale } from "./split-scale.js";

/** @import {Scale} from "./parts.js" */
/** @typedef {{alpha: number, value: number, low?: number, high?: number, theory?: number}} CurvePoint */
/** @typedef {{label: string, colour: string, flat: boolean, points: CurvePoint[]}} Series a flat one has no α, and one point */

const TOP = 30;
const HIGHEST_BOUND = 20;
const BOUNDS = [
  { label: "⌈1/(1−α)⌉, tight", style: "bound", of: (/** @type {number} */ ceiling) => ceiling },
  { label: "4 + 2⌈1/(1−α)⌉, the paper", style: "bound loose", of: (/** @type {number} */ ceiling) => 4 + 2 * ceiling },
];

/**
 * A measure against α: curves with their bands and theory, and flat lines for policies without an α.
 * @param {{series: Series[], label: string, isRatio: boolean, showBounds: boolean, width: number}} props
 */
export function CurveChart({ series, label, isRatio, showBounds, width }) {
  const [pointed, setPointed] = useState(/** @type {number | undefined} */ (undefined));
  const labelsBeside = width > 620 && series.length <= 16;
  const bottom = TOP + Math.min(420, Math.max(260, width * 0.5));
  const curves = series.filter((one) => !one.flat);
  const valuesOf = (/** @type {Series[]} */ some) =>
    some.flatMap((one) => one.points).flatMap((point) => [point.value, point.theory ?? point.value]);
  const y = splitScale({
    focus: valuesOf(curves.length ? curves : series),
    others: [...valuesOf(series), ...(showBounds ? [BOUNDS[1].of(HIGHEST_BOUND)] : [])],
    floor: isRatio ? 1 : 0,
    range: [bottom, TOP],
  });
  const left = 16 + LETTER * Math.max(...y.ticks.map((tick) => number(tick).length));
  const longestLabel = Math.min(34, d3.max(series, (one) => one.label.length) ?? 0);
  const right = width - (labelsBeside ? 24 + longestLabel * LETTER : 12);
  const x = d3.scaleLinear([0, 1], [left, right]);
  const points = curves.flatMap((one) => one.points);
  const legend = key(
    [
      ...(labelsBeside
        ? []
        : series.map((one) => ({
            label: one.flat ? `${one.label}: ${number(one.points[0].value, 3)}` : one.label,
            mark: lineMark(styleOf(one)),
          }))),
      ...(points.some((point) => point.low !== undefined)
        ? [{ label: "95 % interval", mark: boxMark("band neutral") }]
        : []),
      ...(points.some((point) => point.theory !== undefined)
        ? [{ label: "M/G/1 theory", mark: lineMark("theory") }]
        : []),
      ...(showBounds ? BOUNDS.map((bound) => ({ label: bound.label, mark: lineMark(bound.style) })) : []),
    ],
    width,
    bottom + 52,
  );
  const alpha = pointed === undefined ? undefined : d3.least(points, (point) => Math.abs(point.alpha - pointed))?.alpha;
  return html`<${Chart} width=${width} height=${legend.bottom} label=${`${label}, against α`}
    onPointerMove=${(/** @type {MouseEvent} */ event) => setPointed(x.invert(pointerIn(event)[0]))} onPointerLeave=${() => setPointed(undefined)}>
    <text class="title" y="14">${label}</text>
    ${
      y.splitAt !== undefined &&
      html`<rect class="squeezed" x=${left} y=${TOP} width=${right - left} height=${y.splitAt - TOP} />
      <text class="faint" x=${left + 6} y=${y.splitAt - 6}>logarithmic from here up</text>`
    }
    <${Gridlines} y=${y.at} ticks=${y.ticks} left=${left} right=${right} />
    <${BottomAxis} x=${x} ticks=${x.ticks(width > 620 ? 10 : 5)} left=${left} right=${right} top=${bottom}
      label=${width > 480 ? "α: the fraction of a job that runs before its size is known" : "α: fraction run before the size is known"} />
    ${showBounds && BOUNDS.map((bound) => html`<path class=${bound.style} d=${staircase(bound.of, x, y.at)} />`)}
    ${series.map((one) => (one.flat ? flatLine(one, x, y.at) : curve(one, x, y.at)))}
    ${labelsBeside && sideLabels(series, right, y.at, [TOP, bottom])}
    ${legend.marks}
    ${alpha !== undefined && readout(series, alpha, x(alpha), [bottom, width])}
  <//>`;
}

/** @param {Series} series */
function styleOf({ flat, colour }) {
  return `${flat ? "reference" : "curve"} ${colour}`;
}

/** @type {(series: Series, x: Scale, y: Scale) => unknown} */
const flatLine = (series, x, y) => {
  const level = y(series.points[0].value);
  return html`<line class=${styleOf(series)} data-series=${series.label} x1=${x(0)} x2=${x(1)} y1=${level} y2=${level} />`;
};

/** @type {(series: Series, x: Scale, y: Scale) => unknown} */
const curve = ({ label, colour, points }, x, y) => {
  /** @param {"value" | "low" | "high" | "theory"} field */
  const along = (field) =>
    points.flatMap((point) => (point[field] === undefined ? [] : [`${x(point.alpha)},${y(point[field])}`]));
  return html`<g class=${colour} data-series=${label}>
    <polygon class="band" points=${[...along("high"), ...along("low").reverse()].join(" ")} />
    <polyline class="curve" points=${along("value").join(" ")} />
    <polyline class="theory" points=${along("theory").join(" ")} />
    ${points.map((point) => html`<circle class="dot" r="3" cx=${x(point.alpha)} cy=${y(point.value)} />`)}
  </g>`;
};

/**
 * ⌈1/(1−α)⌉ is c for α in (1 − 1/(c−1), 1 − 1/c].
 * @type {(bound: (ceiling: number) => number, x: Scale, y: Scale) => string}
 */
const staircase = (bound, x, y) =>
  `M${x(0)},${y(bound(1))}${d3
    .range(2, HIGHEST_BOUND + 1)
    .map((ceiling) => `V${y(bound(ceiling))}H${x(1 - 1 / ceiling)}`)
    .join("")}`;

/** @type {(series: Series[], right: number, y: Scale, range: [number, number]) => unknown} */
const sideLabels = (series, right, y, range) =>
  spreadOut(
    series.map((one) => ({ ...one, y: y(one.points[one.points.length - 1].value) })),
    range,
  ).map(
    (one) => html`<g class=${one.colour}>
      <path class="leader" d=${`M${right + 4},${one.y}L${right + 15},${one.at}`} />
      <text class="middle coloured" x=${right + 18} y=${one.at}>${shorten(one.label, 34)}</text>
    </g>`,
  );

/** @type {(series: Series[], alpha: number, at: number, corner: [number, number]) => unknown} */
const readout = (series, alpha, at, [bottom, width]) => {
  const rows = series
    .slice(0, 12)
    .flatMap((one) =>
      one.points
        .filter((point) => one.flat || point.alpha === alpha)
        .map((point) => ({ colour: one.colour, text: `${number(point.value)}  ${shorten(one.label, 34)}` })),
    );
  const boxWidth = 20 + LETTER * Math.max(10, ...rows.map((row) => row.text.length));
  const boxLeft = Math.max(1, at + 10 + boxWidth < width ? at + 10 : at - 10 - boxWidth);
  return html`<g class="passing">
    <line class="axis" x1=${at} x2=${at} y1=${TOP} y2=${bottom} />
    <g transform=${`translate(${boxLeft},${TOP + 4})`}>
      <rect class="tip" rx="5" width=${boxWidth} height=${30 + 17 * rows.length} />
      <text class="title" x="10" y="19">α = ${number(alpha)}</text>
      ${rows.map((row, index) => html`<text class=${`coloured ${row.colour}`} x="10" y=${37 + 17 * index}>${row.text}</text>`)}
    </g>
  </g>`;
};
