import { d3 } from "../lib/d3.js";
import { number, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";

/** @import {ComponentChildren} from "preact" */
/** @typedef {(value: number) => number} Scale */
/** @typedef {{label: string, mark: ComponentChildren}} KeyEntry a mark is drawn around (0, 0), up to 20 wide */

/** The mean width of a letter of the charts' text, in pixels. */
export const LETTER = 6.9;
export const DIGIT = 7.6;

/** Every chart leaves at least this much room to the right of its axis. */
export const OVERHANG = 12;

const KEY_ROW = 20;

/**
 * Where a centred label goes so that neither edge of the chart clips it.
 * @param {number} x
 * @param {string} text
 * @param {number} edge
 */
export function centreWithin(x, text, edge) {
  const half = (text.length * DIGIT) / 2;
  return Math.max(half, Math.min(x, edge - half));
}

/**
 * The room that an axis of these ticks needs on its left.
 * @param {number[]} ticks
 */
export function roomFor(ticks) {
  return 12 + DIGIT * Math.max(...ticks.map((tick) => number(tick).length));
}

/** @param {{width: number, height: number, label: string, children: ComponentChildren}} props */
export function Chart({ width, height, label, children, ...attributes }) {
  return html`<svg class="chart" role="img" aria-label=${label} width=${width} height=${height}
    viewBox=${`0 0 ${width} ${height}`} ...${attributes}>${children}</svg>`;
}

/** @param {{y: Scale, ticks: number[], left: number, right: number, bare?: boolean}} props */
export function Gridlines({ y, ticks, left, right, bare }) {
  return ticks.map(
    (tick) => html`<g class="y-tick">
    <line class="grid" x1=${left} x2=${right} y1=${y(tick)} y2=${y(tick)} />
    ${!bare && html`<text class="end middle" x=${left - 7} y=${y(tick)}>${number(tick)}</text>`}
  </g>`,
  );
}

/** @param {{x: Scale, ticks: number[], left: number, right: number, top: number, label: string, format?: (tick: number) => string}} props */
export function BottomAxis({ x, ticks, left, right, top, label, format = number }) {
  return html`<g transform=${`translate(0,${top})`}>
    <line class="axis" x1=${left} x2=${right} />
    ${ticks.map(
      (tick) => html`<g class="x-tick">
      <line class="axis" x1=${x(tick)} x2=${x(tick)} y2="5" />
      <text class="centred" x=${centreWithin(x(tick), format(tick), right + OVERHANG)} y="19">${format(tick)}</text>
    </g>`,
    )}
    <text class="centred title" x=${(left + right) / 2} y="39">${label}</text>
  </g>`;
}

/**
 * Lays a key out in as many rows as it needs.
 * @param {KeyEntry[]} entries
 * @param {number} width
 * @param {number} top
 */
export function key(entries, width, top) {
  let x = 0;
  let row = 0;
  const texts = shortenApart(
    entries.map(({ label }) => label),
    Math.floor((width - 28) / LETTER),
  );
  const marks = entries.map(({ mark }, index) => {
    const text = texts[index];
    const length = 42 + text.length * LETTER;
    if (x > 0 && x + length - 14 > width) [x, row] = [0, row + 1];
    x += length;
    return html`<g transform=${`translate(${x - length + 11},${top + 10 + row * KEY_ROW})`}>
      ${mark}<text class="middle" x="16">${text}</text>
    </g>`;
  });
  return { marks, bottom: top + (row + 1) * KEY_ROW + 4 };
}

/**
 * A colour and a pattern that no other of up to 35 lines has. Up to five differ in print as well.
 * @param {number} colour
 * @param {number} pattern
 */
export function lineStyle(colour, pattern) {
  return `colour-${colour % 7} pattern-${pattern % 5}`;
}

/** @param {string} classes */
export function lineMark(classes) {
  return html`<line class=${classes} x1="-10" x2="10" />`;
}

/** @param {string} classes */
export function boxMark(classes, height = 10) {
  return html`<rect class=${classes} x="-10" y=${-height / 2} width="20" height=${height} />`;
}

/**
 * Moves labels apart until none overlap, within the range.
 * @template {{y: number}} T
 * @param {T[]} labels
 * @param {[number, number]} range
 */
export function spreadOut(labels, [top, bottom], gap = 15) {
  const placed = d3.sort(labels, (label) => label.y).map((label) => ({ ...label, at: label.y }));
  placed.forEach((label, index) => {
    label.at = Math.max(label.at, index ? placed[index - 1].at + gap : top);
  });
  placed.reverse().forEach((label, index) => {
    label.at = Math.min(label.at, index ? placed[index - 1].at - gap : bottom);
  });
  return placed;
}

/**
 * Where the pointer is, in the chart's own units.
 * @param {MouseEvent} event
 */
export function pointerIn(event) {
  return d3.pointer(event, event.currentTarget);
}
