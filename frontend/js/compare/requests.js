// Between the state of Compare and a sweep.
import { given } from "../api/client.js";
import { decimal, listOf } from "../lib/format.js";
import { fieldsOf, formStateOf, settingsIn, settingsOf, uses, valuesFor } from "../state/options.js";
import { policyNamed } from "../state/policies.js";
import { seriesText, usualLabel } from "../state/series.js";

/** @import {Sweep, SweepPoint} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @import {LabelledSeries, Series} from "../state/series.js" */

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

/**
 * The chosen state, with what it leaves open.
 * @param {State} chosen
 * @returns {State}
 */
export function withDefaults(chosen) {
  const { sizes = "weibull", instances } = chosen;
  const workload = { sizes, ...DISTRIBUTIONS[sizes], arrivals: "poisson", jobCount: "10000", loads: "0.7" };
  // A noisy signal needs an α strictly between the ends.
  const alpha = chosen.signalNoise ? "0.05..0.95" : "0..1";
  return { ...(!instances && workload), policies: "alpha-clairvoyant,ps,fcfs", alpha, ...chosen };
}

/**
 * Whether a distribution takes a mean. The others have theirs from their range or their values.
 * @param {string} sizes
 */
export function takesMean(sizes) {
  return !["min", "values"].some((name) => name in (DISTRIBUTIONS[sizes] ?? {}));
}

/** @param {State} state */
export function workloadOf(state) {
  const parameters = Object.keys(DISTRIBUTIONS[state.sizes] ?? {}).map((name) => [
    name,
    name === "values" ? listOf(state[name]) : state[name],
  ]);
  return {
    jobCount: state.jobCount.replaceAll(",", ""),
    ...given({ arrivals: state.arrivals, burstiness: state.arrivals === "bursty" && (state.burstiness || "0.5") }),
    ...(state.wide && state.widths && { widths: listOf(state.widths) }),
    sizes: {
      distribution: state.sizes,
      ...given({ ...Object.fromEntries(parameters), mean: takesMean(state.sizes) && state.mean }),
    },
  };
}

/** A sweep varies the σ of the predictions, where the page has one setting for their whole model. */
const SIGMA = "predictions.sigma";

/** @param {string} varied */
export function settingNamed(varied) {
  return varied === SIGMA ? "predictions" : varied;
}

/**
 * A setting with several values is varied. One that no series reads is left out, so it never becomes an axis.
 * @param {State} state
 * @param {LabelledSeries[]} series
 */
export function sweepRequest(state, series) {
  const read = Object.entries(settingsIn(state))
    .filter(([name]) => series.some(({ policy, own }) => !(name in own) && uses([policy], name)))
    .map(([name, text]) => ({ name, values: valuesFor(name, text) }));
  const fixed = read.filter(({ values }) => values.length === 1).map(({ name, values }) => [name, values[0]]);
  const vary = read
    .filter(({ values }) => values.length > 1)
    .map(({ name, values }) => ({ name: name === "predictions" ? SIGMA : name, values }));
  const loads = state.instances || state.arrivals !== "batch" ? valuesFor("load", state.loads) : [];
  return {
    ...(state.instances ? { instanceId: state.instances } : { workload: workloadOf(state) }),
    series: series.map(({ policy, label, own }) => ({ policy: policy.name, label, ...fieldsOf(own) })),
    ...(vary.length > 0 && { vary }),
    ...(loads.length > 0 && { loads }),
    ...fieldsOf(Object.fromEntries(fixed)),
    ...given({
      against: series.find(({ baseline }) => baseline)?.label,
      replications: state.replications,
      arithmetic: state.arithmetic,
    }),
  };
}

/**
 * A stored sweep's series. A label is kept only if someone chose it, as any other would not follow the options.
 * @param {Sweep} sweep
 * @returns {Series[]}
 */
export function seriesOf(sweep) {
  return sweep.series.map((stored, colour) => {
    const series = {
      policy: policyNamed(stored.policy),
      own: settingsOf(stored),
      colour,
      baseline: stored.label === sweep.against,
    };
    const isChosen = stored.label !== usualLabel(series) && !stored.label.startsWith(stored.policy);
    return { ...series, label: isChosen ? stored.label : undefined };
  });
}

/**
 * The form that would ask for a sweep like this one.
 * @param {Sweep} sweep
 * @returns {State}
 */
export function stateOf(sweep) {
  const {
    sizes: { distribution = "", ...parameters } = {},
    load: ownLoad = "",
    seed: _,
    ...workload
  } = sweep.workload ?? {};
  const varied = sweep.vary.map(({ name, valuesExact }) => [settingNamed(name), valuesExact.map(decimal).join(", ")]);
  const { load = ownLoad, ...settings } = { ...settingsOf(sweep), ...Object.fromEntries(varied) };
  const fields = {
    ...workload,
    ...parameters,
    ...formStateOf(settings),
    sizes: distribution,
    instances: sweep.instanceId,
    policies: seriesText(seriesOf(sweep)),
    replications: sweep.replications,
    arithmetic: sweep.arithmetic !== (sweep.workload ? "fast" : "auto") && sweep.arithmetic,
  };
  return {
    ...Object.fromEntries(Object.entries(given(fields)).map(([name, value]) => [name, String(value)])),
    loads: String(load),
  };
}

/**
 * All that a point's runs were given, as it would be typed.
 * @param {Sweep} sweep
 * @param {SweepPoint} point
 * @returns {State}
 */
export function settingsAt(sweep, { label, settingsExact }) {
  const own = sweep.series.find((series) => series.label === label) ?? {};
  const varied = Object.entries(settingsExact).map(([name, exact]) => [settingNamed(name), decimal(exact)]);
  return { ...settingsOf(sweep), ...settingsOf(own), ...Object.fromEntries(varied) };
}

/**
 * The state of Schedule that runs a point's first replication again.
 * @param {Sweep} sweep
 * @param {SweepPoint} point
 * @returns {State}
 */
export function runStateOf(sweep, point) {
  const { workload, instanceId: instance, arithmetic } = sweep;
  const { load = workload && point.load?.toString(), ...settings } = settingsAt(sweep, point);
  return given({
    instance,
    workload: workload && JSON.stringify({ ...workload, load: undefined, seed: undefined }),
    load,
    policy: point.policy,
    ...formStateOf(settings),
    arithmetic: arithmetic !== "auto" && arithmetic,
  });
}
