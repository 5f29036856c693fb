// What a result was made from, in words.
import { labelOf } from "../api/messages.js";
import { count, machinesInWords, number, typedValue } from "../lib/format.js";
import { timeIn, unitFor } from "../lib/units.js";
import { isFlag, optionNamed, settingsOf, TIMES } from "./options.js";
import { policyNamed } from "./policies.js";

/** @import {Instance, Tuning, Workload} from "../api/types.js" */

/**
 * @param {string} name of an option, the load or a parameter
 * @param {string} text
 */
export function describeSetting(name, text) {
  const label = name === "load" || optionNamed(name) ? labelOf(name)?.toLowerCase() : undefined;
  if (name === "predictions") return /^[a-z]/i.test(text) ? `${text} predictions` : `σ = ${text}`;
  if (isFlag(name)) return text === "true" ? `${label}` : `no ${label}`;
  return name === "alpha" || !label ? `${label ?? name} = ${text}` : `${label} ${text}`;
}

/**
 * @param {import("./route.js").State} settings
 * @param {string} [timeUnit]
 */
export function describeSettings(settings, timeUnit) {
  return Object.entries(settings).map(([name, text]) => {
    const time = timeUnit && TIMES.includes(name) && typedValue(text);
    return describeSetting(name, time ? timeIn(time, unitFor(timeUnit, time)) : text);
  });
}

/**
 * The options that set a result apart, other than the machines and the seed. No quantum is the obvious one, so a run's is always told.
 * @param {Tuning & {policy?: string}} stored
 * @param {string} [timeUnit]
 */
export function describeOptions(stored, timeUnit) {
  const settings = Object.entries(settingsOf(stored)).filter(
    ([name, text]) => !["machines", "seed"].includes(name) && text !== optionNamed(name)?.defaultValue,
  );
  const quantum = policyNamed(stored.policy ?? "").options.includes("quantum") && optionNamed("quantum")?.defaultValue;
  return describeSettings({ ...(quantum && { quantum }), ...Object.fromEntries(settings) }, timeUnit);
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
 * @param {{name: string, values: number[]}[]} [varied]
 */
export function describeJobs(stored, instance, loads, varied = []) {
  const { jobCount, machines = 1, wide } = stored;
  const counts = varied.find(({ name }) => name === "machines")?.values ?? [machines];
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const workload = instance?.workload ?? stored.workload;
  const ofFile = (wide && instance?.wideLoad) || instance?.load;
  const ownLoad = workload?.arrivals === "batch" ? undefined : instance ? ofFile : workload?.load;
  const perMachine =
    ownLoad === undefined || (instance && fewest < most) ? [] : [number(instance ? ownLoad / most : ownLoad, 3)];
  const shownLoads = loads.length ? loads.map((load) => number(load)) : perMachine;
  const [seed, runSeed] = new Set([workload?.seed, stored.seed].filter((one) => one !== undefined));
  return [
    workload ? inFull(workload) : instance?.name,
    `${count(jobCount, "job")} on ${fewest < most ? `${number(fewest)} to ` : ""}${machinesInWords(most)}`,
    shownLoads.length > 0 && `${instance && loads.length ? "rescaled to " : ""}load ${shownLoads.join(", ")}`,
    ...describeOptions(stored, instance?.timeUnit),
    seed !== undefined && `seed ${seed}${runSeed === undefined ? "" : ` for the jobs and ${runSeed} for the policy`}`,
  ]
    .filter(Boolean)
    .join("; ");
}
