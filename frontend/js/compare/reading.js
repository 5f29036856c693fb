import { d3 } from "../lib/d3.js";
import { inWords, number } from "../lib/format.js";

/** @import {Series} from "../charts/curves.js" */
/** @import {Measure} from "./series.js" */

const MOST_NAMED = 4;

/**
 * One sentence on what the ratios show.
 * @param {Series[]} ratios
 * @param {number} percent how far above the baseline is still good enough
 * @param {string} baseline
 */
export function reading(ratios, percent, baseline) {
  const curves = ratios.filter((series) => !series.flat);
  const named = curves.flatMap((curve) => {
    const last = curve.points.findLast((point) => point.value <= 1 + percent / 100);
    return last ? [`${number(last.alpha)}${apart(curve, curves)}`] : [];
  });
  if (named.length === 0) {
    const lowest = lowestOf(ratios, (value) => `${number(value, 3)} times ${baseline}'s flow time`);
    return lowest && `The best here is ${lowest}.`;
  }
  const others = named.length < curves.length ? "; the other curves never do" : "";
  return `The largest α that stays within ${percent}\u00a0% of ${baseline} is ${some(named)}${others}${crossing(ratios)}.`;
}

/**
 * One sentence on any other measure.
 * @param {Series[]} series
 * @param {Measure} measure
 */
export function readingOf(series, { quantity, unit }) {
  const lowest = lowestOf(series, (value) => `${number(value, 3)}${unit.symbol && `\u00a0${unit.symbol}`}`);
  return lowest && `By ${quantity}, the best is ${lowest}${crossing(series)}.`;
}

/**
 * Marks a verdict that more runs may still change.
 * @param {string} sentence
 * @param {{status: string}[]} sweeps
 */
export function soFar(sentence, sweeps) {
  return sweeps.every(({ status }) => status === "done") ? sentence : sentence.replace(/\.$/, ", on the runs so far.");
}

/** @param {string[]} parts */
function some(parts) {
  return inWords([...parts.slice(0, MOST_NAMED), ...(parts.length > MOST_NAMED ? ["others below"] : [])]);
}

/**
 * What tells a curve from these others, in brackets.
 * @param {Series} curve
 * @param {Series[]} curves
 */
function apart({ label, panel }, curves) {
  const parts = [
    ...(curves.some((other) => other.label !== label) ? [label] : []),
    ...(panel ? [panel.toLowerCase()] : []),
  ];
  return parts.length ? ` (${parts.join(", ")})` : "";
}

/**
 * The lowest point of each panel.
 * @param {Series[]} series
 * @param {(value: number) => string} format
 */
function lowestOf(series, format) {
  const lowest = d3
    .groups(series, (one) => one.panel)
    .map(([panel, own]) => {
      const all = own.flatMap((one) => one.points.map((point) => ({ ...point, one })));
      const { one, alpha, value } = all[d3.minIndex(all, (point) => point.value)];
      return {
        who: `${one.label.replace(/^α/, "the α")}${one.flat ? "" : ` at α\u00a0=\u00a0${number(alpha)}`}`,
        what: `${format(value)}${panel ? ` (${panel.toLowerCase()})` : ""}`,
      };
    });
  return some(
    d3.groups(lowest, ({ who }) => who).map(([who, own]) => `${who} with ${some(own.map(({ what }) => what))}`),
  );
}

/**
 * Where a lone curve passes the best flat line that it meets.
 * @param {Series[]} series
 */
function crossing(series) {
  const [curve, ...moreCurves] = series.filter((one) => !one.flat);
  if (!curve || moreCurves.length > 0) return "";
  const flats = series.filter((one) => one.flat && one.panel === curve.panel);
  for (const { label, points } of d3.sort(flats, (one) => one.points[0].value)) {
    const beaten = curve.points.findIndex((point) => point.value >= points[0].value);
    if (beaten > 1)
      return `, and the rule beats ${label} up to α\u00a0=\u00a0${number(curve.points[beaten - 1].alpha)}`;
  }
  return "";
}
