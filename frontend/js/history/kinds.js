import { describeWorkload } from "../compare/series.js";
import { count, number } from "../lib/format.js";
import { link } from "../state/route.js";

/** @import {Instance, LowerBound, Simulation, Sweep} from "../api/types.js" */

/**
 * One kind of stored thing. Those without `overlay` have a ratio, and are compared in a bar chart.
 * @template T
 * @typedef {object} Kind
 * @property {string} route
 * @property {string} title
 * @property {string} madeIn the view that makes them
 * @property {(item: T) => string} describe
 * @property {(item: T) => Record<string, string>} facts
 * @property {(item: T) => string} open
 * @property {(ids: string) => string} [overlay]
 */

/** @param {{policy: string, alphaExact?: string}} run */
function policyOf({ policy, alphaExact }) {
  return alphaExact ? `${policy}, α = ${alphaExact}` : policy;
}

/** @type {Kind<Sweep>} */
const SWEEPS = {
  route: "sweeps",
  title: "Sweeps",
  madeIn: "compare",
  describe: ({ workload }) => (workload ? `${describeWorkload(workload)} sizes` : "Stored jobs"),
  facts: (sweep) => ({
    Jobs: number(sweep.jobCount),
    Policies: sweep.policies.join(", "),
    Loads: sweep.loads.map((load) => number(load)).join(", ") || "own",
    Status: sweep.status,
  }),
  open: ({ id }) => link("compare", { sweeps: id }),
  overlay: (sweeps) => link("compare", { sweeps }),
};

/** @type {Kind<Simulation>} */
const RUNS = {
  route: "simulations",
  title: "Runs",
  madeIn: "schedule",
  describe: ({ jobCount }) => count(jobCount, "job"),
  facts: (run) => ({ Policy: policyOf(run), Jobs: number(run.jobCount), Ratio: number(run.ratio) }),
  open: ({ id }) => link("schedule", { run: id }),
};

/** @type {Kind<LowerBound>} */
const PLAYS = {
  route: "lower-bounds",
  title: "Lower bounds",
  madeIn: "lower-bounds",
  describe: ({ construction, k }) => `${construction}, k = ${k}`,
  facts: (bound) => ({
    Policy: policyOf(bound),
    Proven: `${bound.estimate ? "≈ " : ""}${number(bound.provenRatio)}`,
    Simulated: number(bound.ratio),
  }),
  open: ({ id }) => link("lower-bounds", { play: id }),
};

/** @type {Kind<Instance>} */
const INSTANCES = {
  route: "instances",
  title: "Instances",
  madeIn: "compare",
  describe: ({ workload, jobCount }) => (workload ? `${describeWorkload(workload)} sizes` : count(jobCount, "job")),
  facts: ({ jobCount, load, format, workload }) => ({
    Jobs: number(jobCount),
    Load: load === undefined ? "none" : number(load, 3),
    From: format ?? (workload ? "a workload" : "a list"),
  }),
  open: ({ id }) => link("schedule", { instance: id }),
  overlay: (instances) => link("compare", { instances, loads: "", policies: "alpha-clairvoyant" }),
};

/** @typedef {Sweep & Simulation & LowerBound & Instance} Item whichever of them its kind lists */

/** @type {Kind<Item>[]} */
export const KINDS = [SWEEPS, RUNS, PLAYS, INSTANCES];
