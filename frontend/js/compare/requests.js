import { given } from "../api/client.js";
import { decimal, listOf } from "../lib/format.js";
import { optionStateOf, optionsFor, optionsOf, uses } from "../state/options.js";
import { isFormula, policyList, policyNamed } from "../state/policies.js";

/** @import {Policy, Sweep, SweepPoint} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/**
 * The parameters of each distribution, with a value that suits it.
 * @type {Record<string, State>}
 */
export const DISTRIBUTIONS = {
  exponential: {},
  weibull: { shape: "0.5" },
  lognormal: { sigma: "1" },
  hyperexponential: { cv: "2" },
  "bounded-pareto": { shape: "1.5", min: "1", max: "1000" },
  uniform: { min: "1", max: "10" },
  deterministic: {},
  empirical: { values: "2, 14" },
};

export const DEFAULTS = {
  sweeps: "",
  instances: "",
  sizes: "weibull",
  shape: "0.5",
  sigma: "1",
  cv: "2",
  min: "1",
  max: "1000",
  values: "2, 14",
  arrivals: "poisson",
  burstiness: "0.5",
  jobCount: "10000",
  loads: "0.7",
  replications: "",
  policies: "alpha-clairvoyant,psjf,ps,fcfs",
  measure: "ratio",
  bounds: "",
  within: "25",
  axis: "",
  show: "",
  alpha: "0.5",
};

/** The fields that change how a result is shown, and not what is run. */
export const DISPLAY_ONLY = ["measure", "bounds", "within", "axis", "worst"];

/** What a ranking starts with: policies of every kind of knowledge that need no option. */
export const RANKED = "fcfs,sjf,psjf,srpt,ps,alpha-clairvoyant,setf,lcfs";

/** The service's own, for a sweep that names none. */
const USUAL_ALPHAS = Array.from({ length: 21 }, (_, step) => step / 20).join();

/**
 * Whether a distribution takes a mean. The others have theirs from their range or their values.
 * @param {string} sizes
 */
export function takesMean(sizes) {
  return !["min", "values"].some((name) => name in (DISTRIBUTIONS[sizes] ?? {}));
}

/** @param {State} state */
function workloadOf(state) {
  const parameters = Object.keys(DISTRIBUTIONS[state.sizes] ?? {}).map((name) => [
    name,
    name === "values" ? listOf(state[name]) : state[name],
  ]);
  return {
    jobCount: state.jobCount.replaceAll(",", ""),
    ...given({ arrivals: state.arrivals, burstiness: state.arrivals === "bursty" && state.burstiness }),
    sizes: {
      distribution: state.sizes,
      ...given({ ...Object.fromEntries(parameters), mean: takesMean(state.sizes) && state.mean }),
    },
  };
}

/**
 * @param {State} state
 * @param {Policy[]} policies
 */
export function chosenPolicies(state, policies) {
  const names = policyList(state.policies);
  return [
    ...policies.filter(({ name }) => names.includes(name)),
    ...names.filter(isFormula).map((formula) => policyNamed(policies, formula)),
  ];
}

/**
 * One sweep for each source of jobs, and one more for each further value of an option, with the policies that use it.
 * @param {State} state
 * @param {Policy[]} policies
 * @returns {{policies: string[], instanceId?: string}[]}
 */
export function sweepRequests(state, policies) {
  const chosen = chosenPolicies(state, policies);
  const lists = optionsFor(chosen)
    .filter(({ name }) => name !== "seed")
    .map(({ name }) => ({ option: name, values: listOf(state[name] ?? "") }));
  const first = { ...state, ...Object.fromEntries(lists.map(({ option, values }) => [option, values[0] ?? ""])) };
  const variants = [
    { policies: chosen, state: first },
    ...lists.flatMap(({ option, values }) =>
      values.slice(1).map((value) => ({
        policies: chosen.filter((policy) => uses([policy], option)),
        state: { ...first, [option]: value },
      })),
    ),
  ].filter((variant) => variant.policies.length > 0);
  const sources = state.instances
    ? listOf(state.instances).map((instanceId) => ({ instanceId }))
    : [{ workload: workloadOf(state) }];
  const loads = state.instances || state.arrivals !== "batch" ? listOf(state.loads) : [];
  const alphas = state.show === "ranking" ? [state.alpha] : listOf(state.alphas ?? "");
  return sources.flatMap((source) =>
    variants.map((variant) => ({
      ...source,
      policies: variant.policies.map((policy) => policy.name),
      ...(loads.length > 0 && { loads }),
      ...(alphas.length > 0 && uses(variant.policies, "alpha") && { alphas }),
      ...given({ replications: state.replications, arithmetic: state.arithmetic }),
      ...optionsOf(variant.state, variant.policies),
    })),
  );
}

/**
 * The form that would ask for a sweep like this one.
 * @param {Sweep} sweep
 * @returns {State}
 */
export function stateOf(sweep) {
  const { distribution, ...parameters } = sweep.workload?.sizes ?? { distribution: undefined };
  const fields = {
    ...sweep.workload,
    ...parameters,
    sizes: distribution,
    instances: sweep.instanceId,
    policies: sweep.policies,
    replications: sweep.replications,
  };
  const known = Object.entries(given(/** @type {Record<string, unknown>} */ (fields))).filter(
    ([name]) => name in DEFAULTS,
  );
  const alphas = sweep.alphasExact.map(decimal).join();
  const mean = sweep.workload?.sizes.mean ?? 1;
  return {
    ...Object.fromEntries(known.map(([name, value]) => [name, String(value)])),
    ...optionStateOf(sweep),
    // Only the API sets these, and the form shows them only where it did.
    ...given({
      mean: mean !== 1 && String(mean),
      alphas: sweep.alphasExact.length > 1 && alphas !== USUAL_ALPHAS && alphas,
      arithmetic: sweep.arithmetic !== (sweep.workload ? "fast" : "auto") && sweep.arithmetic,
    }),
    ...(sweep.alphasExact.length === 1 && { alpha: decimal(sweep.alphasExact[0]) }),
    loads: sweep.loadsExact.map(decimal).join(",") || String(sweep.workload?.load ?? ""),
  };
}

/**
 * The state of Schedule that runs a point's first replication again.
 * @param {Sweep} sweep
 * @param {SweepPoint} point
 * @returns {State}
 */
export function runStateOf(sweep, { policy, alphaExact, load }) {
  const { workload, instanceId: instance } = sweep;
  const rescaled = sweep.loadsExact[sweep.loads.indexOf(load ?? 0)];
  return given({
    ...(workload
      ? {
          workload: JSON.stringify({ ...workload, load: undefined, seed: undefined }),
          load: rescaled ? decimal(rescaled) : load?.toString(),
        }
      : { instance, load: rescaled && decimal(rescaled) }),
    policy,
    alpha: alphaExact && decimal(alphaExact),
    ...optionStateOf(sweep),
    arithmetic: sweep.arithmetic !== "auto" && sweep.arithmetic,
  });
}
