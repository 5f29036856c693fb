import { d3 } from "../lib/d3.js";
import { html } from "../lib/html.js";
import { lineMark } from "./parts.js";

/** @import {Scale} from "./parts.js" */

export const HIGHEST_BOUND = 20;

/** The proven bounds on the α rule's ratio, by c = ⌈1/(1−α)⌉. */
export const BOUNDS = [
  { label: "α rule's tight bound, ⌈1/(1−α)⌉", style: "bound", of: (/** @type {number} */ c) => c },
  { label: "the paper's bound, 4 + 2⌈1/(1−α)⌉", style: "bound loose", of: (/** @type {number} */ c) => 4 + 2 * c },
];

export function boundMarks() {
  return BOUNDS.map(({ label, style }) => ({ label, mark: lineMark(style) }));
}

/**
 * ⌈1/(1−α)⌉ is c for α in (1 − 1/(c−1), 1 − 1/c].
 * @param {{x: Scale, y: Scale}} props
 */
export function Staircases({ x, y }) {
  return BOUNDS.map(({ style, of }) => {
    const stairs = d3.range(2, HIGHEST_BOUND + 1).map((c) => `V${y(of(c))}H${x(1 - 1 / c)}`);
    return html`<path class=${style} d=${`M${x(0)},${y(of(1))}${stairs.join("")}`} />`;
  });
}
