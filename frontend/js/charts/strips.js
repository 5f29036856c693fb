import { d3 } from "../lib/d3.js";
import { shorten, timeText } from "../lib/format.js";
import { html } from "../lib/html.js";
import { boxesOf, claimsOf } from "./boxes.js";
import { boxMark, Chart, centreWithin, DIGIT, key, LETTER } from "./parts.js";
import { tableMarks } from "./tables.js";

/** @import {JobResult, Piece} from "../api/types.js" */
/** @import {Box} from "./boxes.js" */
/** @import {Scale} from "./parts.js" */
/** @typedef {{id: string, title: string, aside: string, items: Piece[], truncated: boolean, machines?: number}} Strip with `machines`, the idle ones are drawn too */

const EDGE = 8;
const LABEL_ROW = 13;
const LABEL_ROWS = 3;
const MOST_BOXES = 3000;
const COLOURS = 7;

/**
 * Gantt charts as a textbook draws them, one above the other on one time axis, with the times of their boundaries.
 * @param {{strips: Strip[], jobs: JobResult[], width: number, now?: number, unit: import("../lib/units.js").Unit, tables?: import("./tables.js").Table[]}} props
 * what comes after `now` is hidden
 */
export function StripChart({ strips, jobs, width, now = Number.POSITIVE_INFINITY, unit, tables = [] }) {
  const span = [d3.min(jobs, (job) => job.release) ?? 0, d3.max(strips, ({ items }) => items.at(-1)?.end) ?? 1];
  const x = d3.scaleLinear(span, [EDGE, width - EDGE]);
  const colours = new Map(jobs.map(({ id }, index) => [id, `colour-${index % COLOURS}`]));
  let top = 0;
  const drawn = strips.map((strip) => {
    const tooMany = strip.truncated || d3.sum(strip.items, (piece) => piece.jobs.length) > MOST_BOXES;
    const boxes = tooMany ? [] : boxesOf(strip.items);
    const rows = strip.machines ?? Math.ceil((d3.max(boxes, (box) => box.level + box.height) ?? 1) - 1e-6);
    const rowHeight = rows === 1 ? 48 : Math.min(28, 200 / rows);
    const labels = boundaries(strip.items, boxes, x, width);
    const oneLine = (strip.title.length + strip.aside.length + 3) * (LETTER + 0.4) < width;
    const [head, body] = [oneLine ? 22 : 38, rows * rowHeight];
    const at = top;
    top += head + body + 20 + LABEL_ROW * (1 + (d3.max(labels, (label) => label.row) ?? 0));
    return html`<g data-policy=${strip.id} transform=${`translate(0,${at})`}>
      <text class="title" y="14">${shorten(strip.title, Math.floor(width / (LETTER + 0.6)))}</text>
      ${now >= span[1] && html`<text class=${oneLine ? "end" : ""} x=${oneLine ? width : 0} y=${head - 8}>${strip.aside}</text>`}
      <g transform=${`translate(0,${head})`}>
        <rect class="idle" x=${EDGE} width=${width - 2 * EDGE} height=${body} />
        ${tooMany && html`<text class="centred middle" x=${width / 2} y=${body / 2}>Too many pieces to draw</text>`}
        ${boxes.filter((box) => box.start < now).map((box) => drawBox({ ...box, end: Math.min(now, box.end) }, x, rowHeight, colours.get(box.id)))}
        ${labels
          .filter(({ time }) => time <= now)
          .map(
            ({
              time,
              text,
              centre,
              row,
            }) => html`<line class="axis" x1=${x(time)} x2=${x(time)} y1=${body} y2=${body + 4 + LABEL_ROW * row} />
            <text class="boundary centred faint" x=${centre} y=${body + 14 + LABEL_ROW * row}>${text}</text>`,
          )}
        ${now < span[1] && html`<line class="now" x1=${x(now)} x2=${x(now)} y1="-3" y2=${body + 3} />`}
      </g>
    </g>`;
  });
  const claims = strips.flatMap(({ items }) => items.flatMap(claimsOf));
  const legend = key(
    [
      ...(jobs.length <= COLOURS ? jobs.map(({ id }) => ({ label: id, mark: boxMark(`box ${colours.get(id)}`) })) : []),
      ...(claims.some(({ whole }) => !whole)
        ? [{ label: "thinner: a share of a machine", mark: boxMark("box neutral", 5) }]
        : []),
      ...(claims.some(({ height }) => height > 1)
        ? [{ label: "height: the machines held", mark: boxMark("box neutral", 16) }]
        : []),
      ...(claims.some(({ switching }) => switching) ? [{ label: "switch time", mark: boxMark("box switching") }] : []),
      ...(unit.symbol ? [{ label: `Times are in ${unit.name}.`, mark: null }] : []),
    ],
    width,
    top - 6,
  );
  const below = tableMarks(tables, width, legend.bottom);
  return html`<${Chart} width=${width} height=${below.bottom} label="A Gantt chart for each policy. The steps and the table below tell the same.">${drawn}${legend.marks}${below.marks}<//>`;
}

/** @type {(box: Box, x: Scale, rowHeight: number, colour?: string) => unknown} */
const drawBox = ({ id, start, end, level, switching, height: held }, x, rowHeight, colour) => {
  const [length, height] = [x(end) - x(start), held * rowHeight];
  const letters = Math.floor((length - 1) / DIGIT);
  return html`<g data-job=${id}>
    <rect class=${`box ${switching ? "switching" : colour}`} x=${x(start)} y=${level * rowHeight} width=${length} height=${height}><title>${switching ? `Switching to ${id}` : id}</title></rect>
    ${!switching && height >= 11.5 && letters >= Math.min(4, id.length) && html`<text class="inked centred middle" x=${x(start) + length / 2} y=${level * rowHeight + height / 2}>${shorten(id, letters)}</text>`}
  </g>`;
};

/**
 * The times at which a box starts or ends. Labels that would touch go a row lower, and past the last row are left out.
 * @param {Piece[]} pieces
 * @param {Box[]} boxes
 * @param {Scale} x
 * @param {number} width
 */
function boundaries(pieces, boxes, x, width) {
  const texts = new Map(
    pieces.flatMap((piece) =>
      /** @type {const} */ (["start", "end"]).map((side) => [piece[side], timeText(piece, side)]),
    ),
  );
  const times = d3.sort(new Set(boxes.flatMap((box) => [box.start, box.end])));
  const rows = d3.range(LABEL_ROWS).map(() => /** @type {number[][]} */ ([]));
  // The last one goes first, so that it always has a place.
  const placed = [...times.slice(-1), ...times.slice(0, -1)].flatMap((time) => {
    const text = texts.get(time) ?? "";
    const centre = centreWithin(x(time), text, width);
    const [from, to] = [-1, 1].map((side) => centre + side * ((text.length * LETTER) / 2 + 2));
    const row = rows.findIndex((taken) => taken.every(([start, end]) => end <= from || to <= start));
    rows[row]?.push([from, to]);
    return row < 0 ? [] : [{ time, text, centre, row }];
  });
  return d3.sort(placed, (label) => label.time);
}
