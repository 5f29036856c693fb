import { d3 } from "../lib/d3.js";
import { seriesOf } from "./series.js";

/** @import {Policy} from "../api/types.js" */
/** @import {CurvePoint} from "../charts/curves.js" */
/** @import {Measure, SweepSeries} from "./series.js" */
/** @typedef {{series: SweepSeries, index: number, rank: number, cells: Record<string, CurvePoint | undefined>}} Row */

/** Means that differ by rounding alone share a rank. */
const TIE = 1e-9;

/**
 * For each set of jobs, load and number of machines, the policies from best to worst. One that takes an α stands at the one nearest to `alpha`.
 * @param {import("./sweeps.js").Compared} compared
 * @param {Policy[]} policies
 * @param {Measure[]} columns
 * @param {Measure} by
 * @param {number} alpha
 * @returns {[string, Row[]][]}
 */
export function ranks(compared, policies, columns, by, alpha) {
  const measured = columns.map((column) => d3.index(seriesOf(compared, policies, column), (one) => one.id));
  const rows = seriesOf(compared, policies, by, true).map((series) => {
    const index = Math.max(
      0,
      d3.minIndex(series.points, (point) => Math.abs(point.alpha - alpha)),
    );
    const cells = Object.fromEntries(
      columns.map(({ field }, at) => [field, measured[at].get(series.id)?.points[index]]),
    );
    return { series, index, cells, value: series.points[index].value };
  });
  return d3
    .groups(rows, (row) => row.series.panel)
    .map(([panel, own]) => [
      panel,
      d3
        .sort(own, (row) => row.value)
        .map((row) => ({ ...row, rank: 1 + own.filter((other) => other.value < row.value * (1 - TIE)).length })),
    ]);
}
