import { d3 } from "../lib/d3.js";
import { shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { DIGIT, LETTER } from "./parts.js";

/** @typedef {{title: string, head: string[], rows: string[][], foot?: string[]}} Table */

const ROW = 19;
const GAP = 26;

/**
 * Draws small tables into a picture, side by side as far as they fit.
 * @param {Table[]} tables
 * @param {number} width
 * @param {number} top
 */
export function tableMarks(tables, width, top) {
  let [left, rowTop, bottom] = [0, top, top];
  const marks = tables.map(({ title, head, rows, foot }) => {
    const lines = [head, ...rows, ...(foot ? [foot] : [])];
    const ends = [
      ...d3.cumsum(d3.transpose(lines), (column) => 4 + DIGIT * (d3.max(column, (cell) => cell.length) ?? 0)),
    ];
    const own = ends[ends.length - 1];
    if (left > 0 && left + own > width) [left, rowTop] = [0, bottom];
    bottom = Math.max(bottom, rowTop + ROW * (lines.length + 2));
    left += own + GAP;
    return html`<g transform=${`translate(${left - own - GAP},${rowTop + 14})`}>
      <text class="title">${shorten(title, Math.floor(own / LETTER))}</text>
      ${[1, rows.length + 1].map((row) => html`<line class="axis" x2=${own} y1=${ROW * row + 5} y2=${ROW * row + 5} />`)}
      ${lines.map((cells, row) =>
        cells.map(
          (cell, place) =>
            html`<text class=${`${place ? "end" : ""} ${cells === foot ? "title" : cells === head ? "" : "inked"}`} x=${place && ends[place]} y=${ROW * (row + 1)}>${cell}</text>`,
        ),
      )}
    </g>`;
  });
  return { marks, bottom };
}
