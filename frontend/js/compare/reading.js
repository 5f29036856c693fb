// The headline of a figure of curves: one short sentence, or none.
import { d3 } from "../lib/d3.js";
import { number, shorten } from "../lib/format.js";
import { describeValue } from "./figure-data.js";

/** @import {Line} from "../charts/curves.js" */

/** @param {string} label */
export function asSubject(label) {
  return shorten(label, 40).replace(/^α(?= [a-z])/, "The α");
}

/**
 * Where a curve stays at or below a target, if that is one stretch at either end of the axis.
 * @param {Line} curve
 * @param {string} axis
 * @param {number} target
 * @param {string} feat what meeting the target means, such as "stays within 25 % of the optimum"
 */
export function meeting({ label, points }, axis, target, feat) {
  const met = points.map(({ value }) => value <= target);
  const changes = d3.range(1, met.length).filter((place) => met[place] !== met[place - 1]);
  const at = (/** @type {number} */ place) => describeValue(axis, points[place].x).replaceAll(" ", "\u00a0");
  if (changes.length > 1) return "";
  if (changes.length === 0)
    return `${asSubject(label)} ${met[0] ? `${feat} throughout` : "misses the target throughout"}.`;
  const [change] = changes;
  if (met[0]) return `${asSubject(label)} ${feat} up to ${at(change - 1)}.`;
  return `${asSubject(label)} ${feat} with ${at(change)}, but not with ${number(points[change - 1].x, 6)}.`;
}

/**
 * The series that no other is ever below, if there is just one.
 * @param {Line[]} lines
 * @param {string} quantity
 */
export function leader(lines, quantity) {
  /** @type {(one: Line, other: Line) => boolean} */
  const isEverAbove = (one, other) =>
    one.panel === other.panel &&
    d3
      .cross(one.points, other.points)
      .some(([own, its]) => (one.flat || other.flat || own.x === its.x) && own.value > its.value * (1 + 1e-9));
  const series = d3.groups(lines, ({ label }) => label);
  const unbeaten = series.filter(([, own]) => !d3.cross(own, lines).some(([one, other]) => isEverAbove(one, other)));
  return series.length > 1 && unbeaten.length === 1
    ? `${asSubject(unbeaten[0][0])} has the lowest ${quantity} throughout.`
    : "";
}
