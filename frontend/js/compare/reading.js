import { d3 } from "../lib/d3.js";
import { inWords, number } from "../lib/format.js";

/** @import {Series} from "../charts/curves.js" */

const MOST_CURVES_NAMED = 4;

/**
 * One sentence on what the ratios show.
 * @param {Series[]} ratios
 * @param {number} percent how far above the optimum is still good enough
 */
export function reading(ratios, percent) {
  const curves = ratios.filter((series) => !series.flat);
  const best = d3.least(
    ratios.flatMap((series) => series.points.map((point) => ({ ...point, series }))),
    (point) => point.value,
  );
  if (!best) return "";
  const named = curves.flatMap(({ label, points }) => {
    const last = points.findLast((point) => point.value <= 1 + percent / 100);
    return last ? [`${number(last.alpha)}${ratios.length > 1 && curves.length > 1 ? ` (${label})` : ""}`] : [];
  });
  if (named.length === 0) {
    const where = best.series.flat ? "" : ` at α\u00a0=\u00a0${number(best.alpha)}`;
    return `The best here is ${best.series.label}${where}, with ${number(best.value, 3)} times the optimum's flow time.`;
  }
  const others = named.length < curves.length ? "; the other curves never do" : "";
  return `The largest α that stays within ${percent}\u00a0% of the optimum is ${inWords(named.slice(0, MOST_CURVES_NAMED))}${others}${crossing(ratios)}.`;
}

/**
 * Where a lone curve passes the best flat line that it meets.
 * @param {Series[]} ratios
 */
function crossing(ratios) {
  const [curve, ...moreCurves] = ratios.filter((series) => !series.flat);
  if (moreCurves.length > 0) return "";
  for (const { label, points } of d3.sort(
    ratios.filter((series) => series.flat),
    (series) => series.points[0].value,
  )) {
    const beaten = curve.points.findIndex((point) => point.value >= points[0].value);
    if (beaten > 1)
      return `, and the rule beats ${label} up to α\u00a0=\u00a0${number(curve.points[beaten - 1].alpha)}`;
  }
  return "";
}
