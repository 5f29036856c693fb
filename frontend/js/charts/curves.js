import { d3 } from "../lib/d3.js";
import { number, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BOUNDS, boundMarks, HIGHEST_BOUND } from "./bounds.js";
import { CurvePanel, pointsAt, styleOf } from "./curve-panel.js";
import { boxMark, Chart, key, LETTER, lineMark, OVERHANG, pointerIn, roomFor } from "./parts.js";
import { valueScale } from "./value-scale.js";

/** @import {Panel} from "./curve-panel.js" */
/** @typedef {{alpha: number, value: number, low?: number, high?: number, theory?: number}} CurvePoint */

/**
 * @typedef {object} Series
 * @property {string} id tells it from all others, in the API's names
 * @property {string} label tells it from the others in its panel
 * @property {string} panel the title of its panel
 * @property {string} style
 * @property {boolean} flat a flat one has no α, and one point
 * @property {boolean} [worst] whether it is the worst that a search found
 * @property {CurvePoint[]} points
 */

/** @typedef {{id: string, alpha: number}} PointedCurve */

const TOP = 30;
const LONGEST_LABEL = 34;
const NARROWEST_PANEL = 240;

/** A dot wins over a flat line that passes through it. */
const DOT_REACH = 3;

/**
 * A measure against α, in a panel for each setting, all on one axis: curves, and flat lines for policies without an α.
 * @param {object} props
 * @param {Series[]} props.series
 * @param {string} props.label
 * @param {number} props.floor where a linear axis starts
 * @param {boolean} props.log
 * @param {string[]} props.boundsIn the panels that show the proven bounds
 * @param {number} props.width
 * @param {PointedCurve} [props.pointed]
 * @param {(pointed?: PointedCurve) => void} props.onPoint
 * @param {(pointed: PointedCurve) => void} props.onOpen
 */
export function CurveChart({ series, label, floor, log, boundsIn, width, pointed, onPoint, onOpen }) {
  const showBounds = boundsIn.length > 0;
  const groups = series.length ? d3.groups(series, (one) => one.panel) : [/** @type {[string, Series[]]} */ (["", []])];
  const fitting = Math.max(1, Math.min(3, Math.floor(width / NARROWEST_PANEL)));
  const columns = Math.ceil(groups.length / Math.ceil(groups.length / fitting));
  const titled = groups.length > 1;
  const height = titled ? 250 : Math.min(420, Math.max(260, width * 0.5));
  const points = series.flatMap((one) => one.points);
  const values = points.flatMap(({ value, low = value, high = value, theory = value }) => [value, low, high, theory]);
  const y = valueScale({
    values: [...values, ...(showBounds ? [BOUNDS[1].of(HIGHEST_BOUND)] : [])],
    floor,
    log,
    range: [height, 0],
  });
  const beside = !titled && width > 620 && series.length <= 16;
  const names = shortenApart(
    series.map((one) => one.label),
    LONGEST_LABEL,
  );
  const left = roomFor(y.ticks);
  const right = width - (beside ? 28 + LETTER * (d3.max(names, (name) => name.length) ?? 0) : OVERHANG);
  const pitch = (right - left + 26) / columns;
  const rowHeight = height + (titled ? 52 : 26);
  /** @type {Panel[]} */
  const panels = groups.map(([title, own], index) => ({
    title: titled ? title : "",
    series: own,
    x: d3.scaleLinear(
      [0, 1],
      [0, pitch - 26].map((end) => end + left + pitch * (index % columns)),
    ),
    y,
    top: TOP + (titled ? 18 : 0) + rowHeight * Math.floor(index / columns),
    height,
    showBounds: boundsIn.includes(title),
    bare: index % columns > 0,
  }));
  const bottom = panels[panels.length - 1].top + height;
  const legend = key(
    [
      ...(beside ? [] : seriesMarks(series, titled)),
      ...(points.some((point) => point.low !== undefined)
        ? [{ label: "95 % interval", mark: boxMark("band neutral") }]
        : []),
      ...(points.some((point) => point.theory !== undefined)
        ? [{ label: "queueing theory (M/G/1)", mark: lineMark("theory") }]
        : []),
      ...(showBounds ? boundMarks() : []),
    ],
    width,
    bottom + 52,
  );
  /** @param {MouseEvent} event */
  const click = (event) => {
    const target = nearest(panels, pointerIn(event));
    // A finger cannot hover, so its first tap points.
    if (
      target &&
      (Reflect.get(event, "pointerType") !== "touch" || (target.id === pointed?.id && target.alpha === pointed.alpha))
    )
      onOpen(target);
    else onPoint(target);
  };
  /** @param {PointerEvent} event */
  const hover = (event) =>
    event.pointerType !== "touch" &&
    onPoint(event.type === "pointermove" ? nearest(panels, pointerIn(event)) : undefined);
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    if (event.key === "Enter" && pointed) onOpen(pointed);
    if (!event.key.startsWith("Arrow") || series.length === 0) return;
    event.preventDefault();
    onPoint(
      moved(
        panels.flatMap((panel) => panel.series),
        pointed,
        event.key,
      ),
    );
  };
  return html`<${Chart} width=${width} height=${legend.bottom} tabindex="0" class=${pointed ? "chart aimed" : "chart"}
    label=${`${label}, against α. The arrow keys walk through the points, and Enter opens one.`}
    onPointerMove=${hover} onPointerLeave=${hover} onClick=${click} onKeyDown=${press} onBlur=${() => onPoint(undefined)}>
    <text class="title" y="14">${label}${log && (width > 480 ? " (logarithmic axis)" : " (log)")}</text>
    <text class="centred title" x=${(left + right) / 2} y=${bottom + 39}>
      ${width > 480 ? "α: the fraction of a job that runs before its size is known" : "α: fraction run before the size is known"}
    </text>
    ${legend.marks}
    ${d3
      .sort(panels, (panel) => panel.series.some(({ id }) => id === pointed?.id))
      .map(
        (panel) =>
          html`<${CurvePanel} key=${panel.title} panel=${panel} names=${beside ? names : undefined} pointed=${pointed} width=${width} />`,
      )}
  <//>`;
}

/** @type {(series: Series[], severalPanels: boolean) => import("./parts.js").KeyEntry[]} */
const seriesMarks = (series, severalPanels) =>
  d3
    .groups(series, (one) => one.label)
    .map(([label, [one]]) => ({
      label: one.flat && !severalPanels ? `${label}: ${number(one.points[0].value, 3)}` : label,
      mark: lineMark(styleOf(one)),
    }));

/**
 * @param {Panel[]} panels
 * @param {[number, number]} pointer
 * @returns {PointedCurve | undefined}
 */
function nearest(panels, [across, down]) {
  const panel = panels.find(
    ({ x, top, height }) => x(0) - 13 <= across && across <= x(1) + 13 && top - 8 <= down && down <= top + height + 8,
  );
  if (!panel) return undefined;
  const alphas = panel.series.flatMap((one) => (one.flat ? [] : one.points.map((point) => point.alpha)));
  const alpha = d3.least(alphas, (one) => Math.abs(panel.x(one) - across)) ?? 0;
  const closest = d3.least(
    pointsAt(panel.series, alpha),
    ({ series, point }) => Math.abs(panel.top + panel.y.at(point.value) - down) - (series.flat ? 0 : DOT_REACH),
  );
  return closest && { id: closest.series.id, alpha };
}

/**
 * Left and right go along a curve, and up and down to another.
 * @param {Series[]} series
 * @param {PointedCurve | undefined} pointed
 * @param {string} arrow
 * @returns {PointedCurve}
 */
function moved(series, pointed, arrow) {
  const here = series.findIndex(({ id }) => id === pointed?.id);
  const step = Number(arrow === "ArrowDown") - Number(arrow === "ArrowUp");
  const { id, flat, points } = series[here < 0 ? 0 : (here + step + series.length) % series.length];
  const alpha = pointed?.alpha ?? 0.5;
  const place = d3.minIndex(points, (point) => Math.abs(point.alpha - alpha));
  const along = here < 0 ? 0 : Number(arrow === "ArrowRight") - Number(arrow === "ArrowLeft");
  return { id, alpha: flat ? alpha : (points[place + along] ?? points[place]).alpha };
}
