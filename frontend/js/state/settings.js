// What a result was made from, in words.
import { count, decimal, number } from "../lib/format.js";
import { declared } from "./declared.js";
import { machinesInWords } from "./names.js";
import { uses } from "./options.js";
import { policyNamed } from "./policies.js";

/** @import {Instance, Option, Tuning, Workload} from "../api/types.js" */

/**
 * @param {Tuning} stored
 * @param {Option} option
 */
export function describeOption(stored, { name, label, defaultValue }) {
  const value = Reflect.get(stored, `${name}Exact`) ?? Reflect.get(stored, name) ?? defaultValue;
  if (name !== "predictions") return `${label.toLowerCase()} ${decimal(String(value))}`;
  const { model = "own predictions", sigma = undefined } = stored.predictions ?? {};
  return sigma === undefined ? model : `σ ${sigma}`;
}

/** The options that set a result apart, other than α, the machines and the seed. No quantum is the obvious one, so it is always told.
 * @param {Tuning & {policy?: string, policies?: string[]}} stored
 */
export function describeOptions(stored) {
  const policies = (stored.policies ?? [stored.policy ?? ""]).map((name) => policyNamed(declared.items, name));
  return declared.options
    .filter(({ name }) => !["alpha", "machines", "seed"].includes(name))
    .filter(({ name, defaultValue }) =>
      name === "quantum" ? uses(policies, name) : name in stored && String(Reflect.get(stored, name)) !== defaultValue,
    )
    .map((option) => (option.name === "predictions" ? "predictions: " : "") + describeOption(stored, option));
}

/** @param {Workload} workload */
export function describeWorkload({ sizes: { distribution, mean, ...parameters }, arrivals, burstiness }) {
  const given = [...Object.entries(parameters), ...(mean === undefined || mean === 1 ? [] : [["mean", mean]])];
  const within = given.map(([name, value]) => `${name} ${value}`).join(", ");
  return `${distribution}${within && ` (${within})`} sizes${arrivals === "poisson" ? "" : `, ${arrivals}${burstiness ? ` (${burstiness})` : ""} arrivals`}`;
}

/** @param {Workload} workload */
function inFull(workload) {
  const { sizes, arrivals } = workload;
  const ofMeanOne = (sizes.mean ?? 1) === 1 && !("min" in sizes || "values" in sizes);
  return `Workload: ${describeWorkload(workload).replace(" sizes", ofMeanOne ? " sizes of mean 1" : " sizes")}${arrivals === "poisson" ? ", Poisson arrivals" : ""}`;
}

/**
 * The jobs, the machines and the seeds, for a picture's caption.
 * @param {Tuning & {workload?: Workload, jobCount: number}} stored a sweep or a run
 * @param {Instance | undefined} instance its load is for one machine
 * @param {number[]} loads that were asked for
 */
export function describeJobs(stored, instance, loads) {
  const { jobCount, machines = 1 } = stored;
  const workload = instance?.workload ?? stored.workload;
  const ownLoad = workload?.arrivals === "batch" ? undefined : (workload?.load ?? instance?.load);
  const perMachine = ownLoad === undefined ? [] : [number(instance ? ownLoad / machines : ownLoad, 3)];
  const shownLoads = loads.length ? loads.map((load) => number(load)) : perMachine;
  const [seed, runSeed] = new Set([workload?.seed, stored.seed].filter((one) => one !== undefined));
  return [
    workload ? inFull(workload) : instance?.name,
    `${count(jobCount, "job")} on ${machinesInWords(machines)}`,
    shownLoads.length > 0 && `${instance && loads.length ? "rescaled to " : ""}load ${shownLoads.join(", ")}`,
    ...describeOptions(stored),
    seed !== undefined && `seed ${seed}${runSeed === undefined ? "" : ` for the jobs and ${runSeed} for the policy`}`,
  ]
    .filter(Boolean)
    .join("; ");
}
