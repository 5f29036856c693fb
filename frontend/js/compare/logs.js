// The comparison that a log starts with.
import { given } from "../api/client.js";
import { d3 } from "../lib/d3.js";
import { unitsIn } from "../lib/units.js";

/** @import {Jobs} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/** In seconds. */
const ROUND_TIMES = [3600, 600, 60, 10, 1];

/**
 * The machines that a log names, or else the fewest that keep up with it and hold its widest job.
 * @param {Jobs} jobs
 */
export function machinesFor({ machines, largestWidth = 1, load = 0, wideLoad = load }) {
  return Math.max(largestWidth, machines ?? Math.floor(wideLoad) + 1);
}

/**
 * A first guess at what preemption costs: a round slice below half the mean size, of which a resumption takes about 2 %.
 * @param {Jobs} jobs
 */
function preemptionOf({ sizes, timeUnit }) {
  const half = (sizes?.mean ?? 2) / 2;
  const onTheClock = d3.max(
    ROUND_TIMES.map((seconds) => seconds * unitsIn(timeUnit, "s")).filter(
      (time) => Number.isInteger(time) && time <= half,
    ),
  );
  const slice = onTheClock ?? Number(`1e${Math.floor(Math.log10(half))}`);
  return `slice=${slice}|resumeCost=${slice % 60 === 0 ? slice / 60 : Number((slice / 50).toPrecision(1))}`;
}

/**
 * What such a site runs today, beside what it could run with estimates, with preemption, with signals, and knowing all.
 * @param {Jobs & {id?: string}} jobs
 * @param {string} [machines] as typed
 * @returns {State}
 */
export function decisionFor(jobs, machines = String(machinesFor(jobs))) {
  const wide = jobs.largestWidth !== undefined;
  const estimated = jobs.jobAttributes?.includes("prediction");
  const withoutPreemption =
    wide && estimated
      ? ["easy[baseline=1]", "backfill(prediction, prediction)[label=Shortest-first+EASY]"]
      : ["fcfs[baseline=1]", estimated ? "spjf" : "sjf"];
  const costs = preemptionOf(jobs);
  return given({
    instances: jobs.id,
    machines,
    wide: wide && "true",
    policies: [
      ...withoutPreemption,
      `setf[${costs}|label=SETF]`,
      `alpha-clairvoyant[${costs}|label=α+rule]`,
      "srpt",
    ].join(","),
    alpha: "0.5",
    measure: "meanWaitingTime",
  });
}
