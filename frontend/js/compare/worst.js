// The worst case that a search finds, to be drawn between the typical curve and the proven bound.
import { d3 } from "../lib/d3.js";
import { typedValue } from "../lib/format.js";
import { settingsAt } from "./requests.js";

/** @import {Search, Sweep} from "../api/types.js" */
/** @import {SweepLine} from "./figure-data.js" */

const JOBS = 24;
const EFFORT = 150_000;
const ALPHAS = d3.range(1, 10).map((tenths) => tenths / 10);

/**
 * The curves to which the α rule's bounds apply.
 * @param {SweepLine[]} lines
 */
export function bounded(lines) {
  return lines.filter(
    ({ policy, flat, origins }) =>
      policy === "alpha-clairvoyant" && !flat && origins.some((point) => point.alpha && point.guarantee !== undefined),
  );
}

/** @type {(sweep: Sweep, curve: SweepLine) => object} */
export const worstRequest = (sweep, { policy, origins }) => ({
  policy,
  alphas: ALPHAS,
  jobCounts: [JOBS],
  effort: EFFORT,
  speed: settingsAt(sweep, origins[0]).speed,
});

/**
 * One line for each panel that has a curve at the speed that was searched.
 * @param {Search} search
 * @param {Sweep} sweep
 * @param {SweepLine[]} curves
 * @returns {import("../charts/curves.js").Line[]}
 */
export function worstLines({ findings = [], speed = 1 }, sweep, curves) {
  const points = findings.map(({ alpha = 0, ratio }) => ({ x: alpha, value: ratio }));
  const alike = curves.filter(({ origins }) => typedValue(settingsAt(sweep, origins[0]).speed ?? "1") === speed);
  return (points.length ? d3.groups(alike, (curve) => curve.panel) : []).map(([panel]) => ({
    id: `worst found${panel && `, ${panel.toLowerCase()}`}`,
    label: `worst found, ${JOBS} jobs`,
    panel,
    style: "danger",
    flat: false,
    worst: true,
    points,
  }));
}
