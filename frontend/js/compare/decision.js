// A ranking's rows, what each policy needs, and which of them to choose.
import { d3 } from "../lib/d3.js";
import { inWords, number, typedValue } from "../lib/format.js";
import { wordsOf } from "../state/policies.js";
import { readingAt } from "./figure-data.js";
import { asSubject } from "./reading.js";
import { settingsAt } from "./requests.js";

/** @import {Policy, SweepPoint} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @import {Measure} from "./figure-data.js" */
/** @typedef {import("../state/series.js").LabelledSeries & {point: SweepPoint, value: number, rank: number, needs: string[], gain?: number}} Row */

/** Means that differ by rounding alone share a rank. */
const TIE = 1e-9;

/** A smaller gain, in per cent, is no reason to change a scheduler. */
const LEAST_GAIN = 1;

/**
 * @param {Policy} policy
 * @param {State} settings
 */
function needsOf({ name, knows, options, preemptive }, settings) {
  const isPaid = ["switchCost", "resumeCost"].some((cost) => typedValue(settings[cost] ?? "") > 0);
  return [
    knows === "sizes" && "exact sizes",
    (knows === "predictions" || wordsOf(name).includes("prediction")) && "estimates",
    options.includes("alpha") && "signals",
    preemptive && (isPaid ? "preemption" : "free preemption"),
  ].filter((need) => typeof need === "string");
}

/**
 * From best to worst. A gain is the share of the baseline's value that is saved, in per cent.
 * @param {import("./follow.js").Compared} compared
 * @param {Measure} measure
 * @returns {Row[]}
 */
export function rowsOf({ sweep, series }, measure) {
  const rows = series.flatMap((one, place) => {
    const point = sweep.points?.find(({ label }) => label === sweep.series[place].label);
    return point && measure.field in point
      ? { ...one, point, value: readingAt(point, measure).value, needs: needsOf(one.policy, settingsAt(sweep, point)) }
      : [];
  });
  // Less is better in every measure but this one.
  const today = measure.field !== "utilisation" && rows.find(({ baseline }) => baseline)?.value;
  return d3
    .sort(rows, ({ value }) => value)
    .map((row) => ({
      ...row,
      rank: 1 + rows.filter(({ value }) => value < row.value * (1 - TIE)).length,
      gain: today ? 100 * (1 - row.value / today) : undefined,
    }));
}

/** @param {number} [gain] */
export function perCent(gain = 0) {
  return `${number(Math.abs(gain) < 10 ? Math.round(gain * 10) / 10 + 0 : Math.round(gain)).replace("-", "−")}\u00a0%`;
}

/**
 * The headline, and what else bears on the choice. With a baseline, the winner is a policy that could take its place: one
 * that needs no more than it does, but for estimates.
 * @param {Row[]} rows
 * @param {Measure} measure
 * @param {Measure} [largestWait]
 * @returns {{winner?: Row, sentences: string[]}}
 */
export function decide(rows, { quantity }, largestWait) {
  const today = rows.find(({ baseline, gain }) => baseline && gain !== undefined);
  const best = rows.filter(({ rank }) => rank === 1);
  if (rows.length < 2) return { sentences: [] };
  if (best.length === rows.length) return { sentences: [`All have the same ${quantity}.`] };
  if (!today) {
    const leaders =
      best.length > 2
        ? `${best.length} policies`
        : inWords(best.map(({ label }, place) => (place ? label : asSubject(label))));
    return { sentences: [`${leaders} ${best.length > 1 ? "share" : "has"} the lowest ${quantity}.`] };
  }
  /** @param {Row} row */
  const lacking = ({ needs }) =>
    needs.filter((need) => need !== "estimates" && !today.needs.some((had) => had.endsWith(need)));
  const better = rows.filter(({ gain = 0 }) => gain >= LEAST_GAIN);
  const winner = better.find((row) => lacking(row).length === 0);
  const withinReach = better.find((row) => lacking(row).join() === "preemption" && row.value < (winner ?? today).value);
  /** @param {Row} row */
  const price = ({ point }) => {
    const [own, old] = [point, today.point].map((one) => (largestWait ? readingAt(one, largestWait).value : 0));
    return own > 1.1 * old ? `, but the largest wait grows ${number(own / old, 2)} times` : "";
  };
  return {
    winner,
    sentences: [
      winner
        ? `${asSubject(winner.label)} cuts the ${quantity} by ${perCent(winner.gain)}.`
        : `None of these beats ${today.label} without needing more.`,
      winner && `It is the best that could take the place of ${today.label}${price(winner)}.`,
      withinReach &&
        `If jobs can be preempted at the cost given, ${withinReach.label} cuts it by ${perCent(withinReach.gain)}${price(withinReach)}.`,
    ].filter((sentence) => typeof sentence === "string"),
  };
}
