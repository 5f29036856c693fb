import { capitalised, count, decimal, number } from "../lib/format.js";
import { inSentence, shortName } from "../state/names.js";
import { link } from "../state/route.js";
import { describeWorkload } from "../state/settings.js";

/** @import {Instance, LowerBound, Search, Simulation, Sweep, Workload} from "../api/types.js" */

/**
 * One kind of stored thing.
 * @template T
 * @typedef {object} Kind
 * @property {string} route
 * @property {string} title
 * @property {string} madeIn a link to the view that makes them
 * @property {(item: T) => string} describe for one that has no name, and whose instance has none
 * @property {(item: T) => Record<string, string>} facts
 * @property {(item: T) => string} open
 * @property {(ids: string) => string} [overlay]
 * @property {boolean} [hasRatio] so that several can be compared in a bar chart
 */

/** @param {{policy: string, alphaExact?: string, against?: string}} run */
function policyOf({ policy, alphaExact, against }) {
  return `${shortName(policy)}${alphaExact ? `, α = ${decimal(alphaExact)}` : ""}${against ? `, against ${inSentence(against)}` : ""}`;
}

/** @param {{workload?: Workload, jobCount: number}} item */
function jobsOf({ workload, jobCount }) {
  return workload ? capitalised(describeWorkload(workload)) : count(jobCount, "job");
}

/** @type {Kind<Sweep>} */
const SWEEPS = {
  route: "sweeps",
  title: "Comparisons",
  madeIn: link("compare"),
  describe: jobsOf,
  facts: (sweep) => ({
    Jobs: number(sweep.jobCount),
    Machines: number(sweep.machines ?? 1),
    Policies: sweep.policies.map(shortName).join(", "),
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
  madeIn: link("schedule"),
  describe: jobsOf,
  facts: (run) => ({
    Policy: policyOf(run),
    Jobs: number(run.jobCount),
    Machines: number(run.machines ?? 1),
    Ratio: number(run.ratio),
  }),
  open: ({ id }) => link("schedule", { run: id }),
  hasRatio: true,
};

/** @type {Kind<LowerBound>} */
const PLAYS = {
  route: "lower-bounds",
  title: "Lower bounds",
  madeIn: link("lower-bounds"),
  describe: ({ construction, k }) => `${construction}, k = ${k}`,
  facts: (bound) => ({
    Policy: policyOf(bound),
    Proven: `${bound.estimate ? "≈ " : ""}${number(bound.provenRatio)}`,
    Simulated: number(bound.ratio),
  }),
  open: ({ id }) => link("lower-bounds", { play: id }),
  hasRatio: true,
};

/** @type {Kind<Search>} */
const SEARCHES = {
  route: "searches",
  title: "Searches",
  madeIn: link("lower-bounds", { by: "search" }),
  describe: ({ policy }) => `Worst cases of ${inSentence(policy)}`,
  facts: (search) => ({
    Against: shortName(search.against),
    α: search.alphasExact.map(decimal).join(", ") || "none",
    Jobs: search.jobCounts.join(", "),
    Machines: number(search.machines ?? 1),
    Status: search.status,
  }),
  open: ({ id }) => link("lower-bounds", { search: id }),
};

/** @type {Kind<Instance>} */
const INSTANCES = {
  route: "instances",
  title: "Files and jobs",
  madeIn: link("compare"),
  describe: jobsOf,
  facts: ({ jobCount, load, format, workload }) => ({
    Jobs: number(jobCount),
    "Load on one machine": load === undefined ? "none" : number(load, 3),
    From: format ?? (workload ? "a workload" : "a list"),
  }),
  open: ({ id }) => link("schedule", { instance: id }),
  overlay: (instances) => link("compare", { instances, loads: "", policies: "alpha-clairvoyant" }),
};

/** @typedef {Sweep & Simulation & LowerBound & Search & Instance & {title: string}} Item whichever of them its kind lists, with what to call it */

/** @type {Kind<Item>[]} */
export const KINDS = [SWEEPS, RUNS, PLAYS, SEARCHES, INSTANCES];
