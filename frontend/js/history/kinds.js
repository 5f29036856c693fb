import { labelOf } from "../api/messages.js";
import { decisionFor } from "../compare/logs.js";
import { isExercise } from "../import/destinations.js";
import { capitalised, count, decimal, number } from "../lib/format.js";
import { inSentence, shortName } from "../state/policies.js";
import { link } from "../state/route.js";
import { describeWorkload } from "../state/settings.js";

/** @import {Instance, LowerBound, Search, Simulation, Sweep, View, Workload} from "../api/types.js" */

/**
 * One kind of stored resource.
 * @template T
 * @typedef {object} Kind
 * @property {string} route
 * @property {string} title
 * @property {string} noun for one of them
 * @property {(item: T) => string} describe for one that has no name, and whose instance has none
 * @property {(item: T) => Record<string, string>} facts
 * @property {(item: T) => string} open
 */

/** @param {{policy: string, alphaExact?: string, against?: string}} run */
function policyOf({ policy, alphaExact, against }) {
  return `${shortName(policy)}${alphaExact ? `, α = ${decimal(alphaExact)}` : ""}${against ? `, against ${inSentence(against)}` : ""}`;
}

/** @param {{workload?: Workload, jobCount: number}} item */
function jobsOf({ workload, jobCount }) {
  return workload ? capitalised(describeWorkload(workload)) : count(jobCount, "job");
}

/** @type {Kind<View>} */
const VIEWS = {
  route: "views",
  title: "Saved",
  noun: "View",
  describe: () => "Unnamed",
  facts: ({ fragment }) => ({ View: capitalised(fragment.slice(2).split("?")[0].replace("-", " ")) }),
  open: ({ fragment }) => fragment,
};

/** @type {Kind<Sweep>} */
const SWEEPS = {
  route: "sweeps",
  title: "Comparisons",
  noun: "Comparison",
  describe: jobsOf,
  facts: (sweep) => ({
    Jobs: number(sweep.jobCount),
    Policies: sweep.series.map(({ policy }) => shortName(policy)).join(", "),
    Varied: sweep.vary.flatMap(({ name, values }) => (values.length > 1 ? (labelOf(name) ?? name) : [])).join(", "),
    Status: sweep.status,
  }),
  open: ({ id }) => link("compare", { sweeps: id }),
};

/** @type {Kind<Simulation>} */
const RUNS = {
  route: "simulations",
  title: "Runs",
  noun: "Run",
  describe: jobsOf,
  facts: (run) => ({
    Policy: policyOf(run),
    Jobs: number(run.jobCount),
    Machines: number(run.machines ?? 1),
    Ratio: number(run.ratio),
  }),
  open: ({ id }) => link("schedule", { run: id }),
};

/** @type {Kind<LowerBound>} */
const PLAYS = {
  route: "lower-bounds",
  title: "Lower bounds",
  noun: "Lower bound",
  describe: ({ construction, k }) => `${construction}, k = ${k}`,
  facts: (bound) => ({
    Policy: policyOf(bound),
    Proven: `${bound.estimate ? "≈ " : ""}${number(bound.provenRatio)}`,
    Simulated: number(bound.ratio),
  }),
  open: ({ id }) => link("lower-bounds", { play: id }),
};

/** @type {Kind<Search>} */
const SEARCHES = {
  route: "searches",
  title: "Searches",
  noun: "Search",
  describe: ({ policy }) => `Worst cases of ${inSentence(policy)}`,
  facts: (search) => ({
    Policy: shortName(search.policy),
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
  noun: "File",
  describe: jobsOf,
  facts: ({ jobCount, load, format, workload }) => ({
    Jobs: number(jobCount),
    "Load on one machine": load === undefined ? "none" : number(load, 3),
    From: format ?? (workload ? "a workload" : "a list"),
  }),
  open: (file) => (isExercise(file) ? link("schedule", { instance: file.id }) : link("compare", decisionFor(file))),
};

/** @typedef {View & Sweep & Simulation & LowerBound & Search & Instance & {title: string}} Item whichever of them its kind lists, with what to call it */

/** @type {Kind<Item>[]} */
export const RESULTS = [SWEEPS, RUNS, PLAYS, SEARCHES];

/** @type {Kind<Item>[]} */
export const KINDS = [VIEWS, INSTANCES, ...RESULTS];

/** @param {Item} item */
export function storedAt({ createdAt }) {
  return new Date(createdAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
