import { d3 } from "../lib/d3.js";
import { number, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { spansMagnitudes } from "../lib/ranges.js";
import { BOUNDS, boundMarks, HIGHEST_BOUND } from "./bounds.js";
import { CurvePanel, pointsAt, styleOf } from "./curve-panel.js";
import { boxMark, Chart, key, LETTER, lineMark, OVERHANG, pointerIn, roomFor } from "./parts.js";
import { valueScale } from "./value-scale.js";

/** @import {Panel} from "./curve-panel.js" */
/** @typedef {{x: number, value: number, low?: number, high?: number, theory?: number}} CurvePoint */

/**
 * @typedef {object} Line
 * @property {string} id tells it from all others
 * @property {string} label tells it from the others in its panel
 * @property {string} panel the title of its panel
 * @property {string} style
 * @property {boolean} flat a flat one does not depend on the x axis, and has one point
 * @property {boolean} [worst] whether it is the worst that a search found
 * @property {CurvePoint[]} points
 */

/** @typedef {{id: string, x: number}} PointedCurve */
/** @typedef {{name: string, short: string, label: string, values: number[]}} Across the setting on the x axis */
/** @typedef {{label: string, floor: number, log: boolean, low?: number, high?: number, target?: number}} Up a linear y axis reaches down to `floor`, unless `low` is given */

const TOP = 30;
const LONGEST_LABEL = 34;
const NARROWEST_PANEL = 240;

/** A dot wins over a flat line that passes through it. */
const DOT_REACH = 3;

/**
 * A measure against one setting, in a panel for each value of the others, all on one y axis.
 * @param {object} props
 * @param {Line[]} props.lines
 * @param {Across} props.across
 * @param {Up} props.up
 * @param {string[]} props.boundsIn the panels that show the proven bounds
 * @param {number} props.width
 * @param {PointedCurve} [props.pointed]
 * @param {(pointed?: PointedCurve) => void} props.onPoint
 * @param {(pointed: PointedCurve) => void} props.onOpen
 */
export function CurveChart({ lines, across, up, boundsIn, width, pointed, onPoint, onOpen }) {
  const { label, log, target } = up;
  const showBounds = boundsIn.length > 0;
  const groups = lines.length ? d3.groups(lines, (one) => one.panel) : [/** @type {[string, Line[]]} */ (["", []])];
  const fitting = Math.max(1, Math.min(3, Math.floor(width / NARROWEST_PANEL)));
  const columns = Math.ceil(groups.length / Math.ceil(groups.length / fitting));
  const titled = groups[0][0] !== "";
  const height = groups.length > 2 ? 250 : Math.min(400, Math.max(240, width * 0.48));
  const points = lines.flatMap((one) => one.points);
  const values = points.flatMap(({ value, low = value, high = value, theory = value }) => [value, low, high, theory]);
  const y = valueScale({
    ...up,
    values: [
      ...values,
      ...(showBounds ? [BOUNDS[1].of(HIGHEST_BOUND)] : []),
      ...(target === undefined ? [] : [target]),
    ],
    range: [height, 0],
  });
  const beside = !titled && width > 620 && lines.length <= 16;
  const names = shortenApart(
    lines.map((one) => one.label),
    LONGEST_LABEL,
  );
  const left = roomFor(y.ticks);
  const right = width - (beside ? 42 + LETTER * (d3.max(names, (name) => name.length) ?? 0) : OVERHANG);
  const pitch = (right - left + 26) / columns;
  const rowHeight = height + (titled ? 52 : 26);
  /** @type {Panel[]} */
  const panels = groups.map(([title, own], index) => {
    const start = left + pitch * (index % columns);
    return {
      title,
      lines: own,
      left: start,
      right: start + pitch - 26,
      x: acrossScale(across.values, [start, start + pitch - 26]),
      y,
      top: TOP + (titled ? 18 : 0) + rowHeight * Math.floor(index / columns),
      height,
      showBounds: boundsIn.includes(title),
      bare: index % columns > 0,
    };
  });
  const bottom = panels[panels.length - 1].top + height;
  const legend = key(
    [
      ...(beside ? [] : linesMarks(lines, titled)),
      ...(points.some((point) => point.low !== undefined)
        ? [{ label: "95 % interval", mark: boxMark("band neutral") }]
        : []),
      ...(points.some((point) => point.theory !== undefined)
        ? [{ label: "queueing theory", mark: lineMark("theory") }]
        : []),
      ...(target === undefined ? [] : [{ label: "target", mark: lineMark("target") }]),
      ...(showBounds ? boundMarks() : []),
    ],
    width,
    bottom + 52,
  );
  /** @param {MouseEvent} event */
  const click = (event) => {
    const aim = nearest(panels, pointerIn(event));
    // A finger cannot hover, so its first tap points.
    if (aim && (Reflect.get(event, "pointerType") !== "touch" || (aim.id === pointed?.id && aim.x === pointed.x)))
      onOpen(aim);
    else onPoint(aim);
  };
  /** @param {PointerEvent} event */
  const hover = (event) =>
    event.pointerType !== "touch" &&
    onPoint(event.type === "pointermove" ? nearest(panels, pointerIn(event)) : undefined);
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    if (event.key === "Enter" && pointed) onOpen(pointed);
    if (!event.key.startsWith("Arrow") || lines.length === 0) return;
    event.preventDefault();
    onPoint(
      moved(
        panels.flatMap((panel) => panel.lines),
        pointed,
        event.key,
      ),
    );
  };
  return html`<${Chart} width=${width} height=${legend.bottom} tabindex="0" class=${pointed ? "chart aimed" : "chart"}
    label=${`${label}, against ${across.short}. The arrow keys walk through the points, and Enter opens one.`}
    onPointerMove=${hover} onPointerLeave=${hover} onClick=${click} onKeyDown=${press} onBlur=${() => onPoint(undefined)}>
    <text class="title" y="14">${label}${log && (width > 480 ? " (logarithmic axis)" : " (log)")}</text>
    <text class="centred title" x=${(left + right) / 2} y=${bottom + 39}>
      ${across.label.length * LETTER < right - left ? across.label : across.short}${spansMagnitudes(across.values) && " (log)"}
    </text>
    ${legend.marks}
    ${d3
      .sort(panels, (panel) => panel.lines.some(({ id }) => id === pointed?.id))
      .map(
        (panel) =>
          html`<${CurvePanel} key=${panel.title} panel=${panel} names=${beside ? names : undefined} pointed=${pointed} across=${across.short} target=${target} width=${width} />`,
      )}
  <//>`;
}

/**
 * A few values are the ticks themselves, where their labels have room. Whole numbers get whole ticks.
 * @param {number[]} values in order
 * @param {[number, number]} range
 */
function acrossScale(values, range) {
  const [low, high] = [values[0], values[values.length - 1]];
  const tickCount = Math.min(10, Math.floor((range[1] - range[0]) / 45));
  const { at, ticks } = valueScale({ values, low, high, log: spansMagnitudes(values), range, tickCount });
  const haveRoom = d3.pairs(values).every(([one, next]) => at(next) - at(one) > 8 * Math.max(4, number(next).length));
  return {
    at,
    ticks:
      haveRoom && values.length <= 12
        ? values
        : ticks.filter((tick) => Number.isInteger(tick) || !values.every(Number.isInteger)),
  };
}

/** @type {(lines: Line[], severalPanels: boolean) => import("./parts.js").KeyEntry[]} */
const linesMarks = (lines, severalPanels) =>
  d3
    .groups(lines, (one) => one.label)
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
    ({ left, right, top, height }) =>
      left - 13 <= across && across <= right + 13 && top - 8 <= down && down <= top + height + 8,
  );
  if (!panel) return undefined;
  const places = panel.lines.flatMap((one) => (one.flat ? [] : one.points.map((point) => point.x)));
  const x = d3.least(places, (one) => Math.abs(panel.x.at(one) - across)) ?? 0;
  const closest = d3.least(
    pointsAt(panel.lines, x),
    ({ line, point }) => Math.abs(panel.top + panel.y.at(point.value) - down) - (line.flat ? 0 : DOT_REACH),
  );
  return closest && { id: closest.line.id, x };
}

/**
 * Left and right go along a curve, and up and down to another.
 * @param {Line[]} lines
 * @param {PointedCurve | undefined} pointed
 * @param {string} arrow
 * @returns {PointedCurve}
 */
function moved(lines, pointed, arrow) {
  const here = lines.findIndex(({ id }) => id === pointed?.id);
  const step = Number(arrow === "ArrowDown") - Number(arrow === "ArrowUp");
  const { id, flat, points } = lines[here < 0 ? 0 : (here + step + lines.length) % lines.length];
  const x = pointed?.x ?? points[Math.floor(points.length / 2)].x;
  const place = d3.minIndex(points, (point) => Math.abs(point.x - x));
  const along = here < 0 ? 0 : Number(arrow === "ArrowRight") - Number(arrow === "ArrowLeft");
  return { id, x: flat ? x : (points[place + along] ?? points[place]).x };
}
