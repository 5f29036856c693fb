import { capitalised, exactly, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { NO_UNIT, timeIn } from "../lib/units.js";
import { baselineName, isFormula } from "../state/policies.js";
import { Figures } from "../ui/page.js";

/** @param {{run: import("../api/types.js").Simulation, unit?: import("../lib/units.js").Unit}} props */
export function Totals({ run, unit = NO_UNIT }) {
  const { machines = 1, against, guarantee, lowerBound, weightedRatio } = run;
  const baseline = baselineName(machines, against);
  const atSpeedOne = (run.speed ?? 1) === 1 ? "" : " at speed 1";
  const ofSrpt = machines > 1 ? "not optimal on several machines" : `the least possible${atSpeedOne}`;
  /** @type {(value: number, exact?: string) => string} */
  const total = (value, exact) => (unit.symbol ? timeIn(value, unit) : exactly(value, exact));
  return html`<${Figures} figures=${[
    {
      label: "Total flow time",
      value: total(run.totalFlowTime, run.totalFlowTimeExact),
      meaning: "summed over the jobs",
    },
    {
      label: `${against && isFormula(against) ? baseline : capitalised(baseline)}'s`,
      value: total(run.optimalFlowTime, run.optimalFlowTimeExact),
      meaning: against
        ? `the chosen baseline${atSpeedOne}`
        : ofSrpt + (run.preemptions === undefined ? "" : ", with free preemption"),
    },
    { label: "Ratio", value: number(run.ratio), meaning: "of these two totals" },
    { label: "Peak backlog ratio", value: number(run.peakBacklogRatio), meaning: `unfinished jobs ÷ ${baseline}'s` },
    weightedRatio !== undefined && {
      label: "Weighted ratio",
      value: number(weightedRatio),
      meaning: "with the weights, ÷ WSRPT's",
    },
    machines > 1 &&
      lowerBound !== undefined && {
        label: "Lower bound",
        value: total(lowerBound, run.lowerBoundExact),
        meaning: `no total is lower${atSpeedOne}`,
      },
    run.preemptions !== undefined && { label: "Preemptions", value: number(run.preemptions), meaning: "in this run" },
    machines === 1 && {
      label: "Proven limit of the ratio",
      value: guarantee === undefined ? "none" : number(guarantee),
      meaning: guarantee === undefined ? "is known for this run" : "on any jobs at all",
    },
  ].filter(Boolean)} />`;
}
