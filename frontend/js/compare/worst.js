// The worst case that a search finds, to be drawn between the typical curve and the proven bound.
import { d3 } from "../lib/d3.js";

/** @import {Search} from "../api/types.js" */
/** @import {Series} from "../charts/curves.js" */
/** @import {SweepSeries} from "./series.js" */

const JOBS = 24;
const EFFORT = 150_000;
const ALPHAS = d3.range(1, 10).map((tenths) => tenths / 10);

/**
 * The curves to which the α rule's bounds apply.
 * @param {SweepSeries[]} series
 */
export function bounded(series) {
  return series.filter(
    ({ policy, origins }) =>
      policy === "alpha-clairvoyant" && origins.some((point) => point.alpha && point.guarantee !== undefined),
  );
}

/**
 * The titles of the panels that have such a curve. While there is no series, that is the one empty panel.
 * @param {SweepSeries[]} series
 */
export function boundedPanels(series) {
  return series.length ? bounded(series).map(({ panel }) => panel) : [""];
}

/** @param {SweepSeries} curve */
export function worstRequest({ policy, sweep }) {
  return { policy, alphas: ALPHAS, jobCounts: [JOBS], effort: EFFORT, speed: sweep.speedExact };
}

/**
 * One series for each panel that has a curve at the speed that was searched.
 * @param {Search} search
 * @param {SweepSeries[]} curves
 * @returns {Series[]}
 */
export function worstSeries(search, curves) {
  const points = (search.findings ?? []).map(({ alpha = 0, ratio }) => ({ alpha, value: ratio }));
  const alike = curves.filter(({ sweep }) => sweep.speed === search.speed);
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
