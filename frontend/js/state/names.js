import { count, shorten } from "../lib/format.js";

/**
 * The short and the full name of each policy, in the order in which a course meets them.
 * @type {Map<string, string[]>}
 */
const NAMES = new Map(
  Object.entries({
    fcfs: ["FCFS", "first come, first served"],
    sjf: ["SJF", "shortest job first"],
    psjf: ["PSJF", "preemptive shortest job first"],
    srpt: ["SRPT", "shortest remaining processing time"],
    rr: ["RR", "round robin"],
    ps: ["PS", "processor sharing"],
    "alpha-clairvoyant": ["α rule", "the α-clairvoyant rule"],
    setf: ["SETF", "shortest elapsed time first"],
    lcfs: ["LCFS", "last come, first served"],
    priority: ["Priority", "lowest priority number first"],
    mlf: ["MLF", "multi-level feedback"],
    rmlf: ["RMLF", "randomised multi-level feedback"],
    "alpha-fallback": ["α fallback", "the α rule for wrong signals"],
    gittins: ["Gittins", "the Gittins index policy"],
    spjf: ["SPJF", "shortest predicted job first"],
    pspjf: ["PSPJF", "preemptive shortest predicted job first"],
    sprpt: ["SPRPT", "shortest predicted remaining time"],
    balance: ["Balance", "balanced classes of predicted size"],
    zigzag: ["Zigzag", "marked classes of predicted size"],
    hdf: ["HDF", "highest density first"],
    wsrpt: ["WSRPT", "weighted shortest remaining time"],
    wsetf: ["WSETF", "weighted shortest elapsed time"],
    lrpt: ["LRPT", "longest remaining processing time"],
  }),
);

/** @type {Record<string, string>} */
const KNOWLEDGE = {
  nothing: "No sizes",
  signals: "Each size, once α of it has run",
  predictions: "An estimate of each size",
  sizes: "Each size, in advance",
};

/** @param {string} policy */
export function shortName(policy) {
  return NAMES.get(policy)?.[0] ?? policy;
}

/**
 * Empty for a formula.
 * @param {string} policy
 */
export function fullName(policy) {
  return NAMES.get(policy)?.[1] ?? "";
}

/** @param {string} policy */
export function inSentence(policy) {
  return shortName(policy).replace(/^α/, "the α");
}

/** @param {string} policy */
export function bothNames(policy) {
  return NAMES.get(policy)?.join(": ") ?? policy;
}

/**
 * A policy's summary, in which the policies that it builds on get their full names.
 * @param {import("../api/types.js").Policy} policy
 */
export function summaryOf({ summary }) {
  return summary.replace(/\b(SRPT|SETF)(?= among)/g, (short) => `${fullName(short.toLowerCase())} (${short})`);
}

/** @param {string[]} policies */
export function inCourseOrder(policies) {
  return [
    ...[...NAMES.keys()].filter((name) => policies.includes(name)),
    ...policies.filter((name) => !NAMES.has(name)),
  ];
}

/** @param {import("../api/types.js").Policy} policy */
export function mustKnow({ name, knows }) {
  return `${KNOWLEDGE[knows] ?? knows}${name === "gittins" ? ", and their distribution" : ""}`;
}

/**
 * What a ratio is measured against. SRPT is optimal on one machine only.
 * @param {number} [machines]
 * @param {string} [against]
 */
export function baselineName(machines = 1, against = "srpt") {
  if (against !== "srpt") return shorten(inSentence(against), 24);
  return machines > 1 ? "SRPT" : "the optimum";
}

/** @param {number} [machines] */
export function machinesInWords(machines = 1) {
  return machines > 1 ? count(machines, "machine") : "one machine";
}
