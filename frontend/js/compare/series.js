import { d3 } from "../lib/d3.js";
import { number, shorten, unitOf } from "../lib/format.js";
import { declared } from "../state/declared.js";
import { optionsFor } from "../state/options.js";

import { policyLabel, policyNamed } from "../state/policies.js";

/** @import {Option, Policy, Sweep, SweepPoint, Workload} from "../api/types.js" */
/** @import {Series} from "../charts/curves.js" */
/** @import {Compared} from "./sweeps.js" */

const COLOURS = 7;

/** @type {Record<string, string>} */
const THEORY = { ratio: "theoryRatio", meanFlowTime: "theoryMeanFlowTime" };

/** @typedef {{key: string, name: string, axis: string, field: string, theory?: string}} Measure */

/**
 * The declared curves, of which the ratio is the first.
 * @param {string} unit
 * @returns {Measure[]}
 */
export function measures(unit = unitOf([])) {
  return declared.curves.map(({ name, label, description, time }) => ({
    key: label.toLowerCase(),
    name: label,
    axis: time ? `${description}, in ${unit}` : description,
    field: name,
    theory: THEORY[name],
  }));
}

/**
 * @param {Sweep} sweep
 * @param {Option} option
 */
function describeOption(sweep, { name, label, defaultValue }) {
  if (name !== "predictions") return `${label.toLowerCase()} ${Reflect.get(sweep, name) ?? defaultValue}`;
  const { model = "own predictions", sigma = undefined } = sweep.predictions ?? {};
  return sigma === undefined ? model : `σ ${sigma}`;
}

/** @param {Workload} workload */
export function describeWorkload({ sizes, arrivals }) {
  const parameter = sizes.shape ?? sizes.sigma ?? sizes.cv;
  return `${sizes.distribution}${parameter === undefined ? "" : `(${parameter})`}${arrivals === "poisson" ? "" : `, ${arrivals}`}`;
}

/**
 * What could tell one series from another. A part that does not apply to the policy is undefined.
 * @param {Sweep} sweep
 * @param {SweepPoint} point
 * @param {Compared} compared
 * @param {Policy[]} policies
 * @returns {Record<string, string | undefined>}
 */
function partsOf(sweep, point, { instances, sweeps }, policies) {
  const instance = instances.find(({ id }) => id === sweep.instanceId);
  const options = optionsFor([policyNamed(policies, point.policy)]).filter(({ name }) => name !== "seed");
  return {
    policy: policyLabel(
      point.policy,
      sweeps.flatMap((one) => one.policies),
    ),
    jobs: sweep.workload
      ? describeWorkload(sweep.workload)
      : shorten(instance?.name ?? `${number(sweep.jobCount)} jobs`, 20),
    load: point.load === undefined ? undefined : `load ${number(point.load, 3)}`,
    ...Object.fromEntries(options.map((option) => [option.name, describeOption(sweep, option)])),
  };
}

/**
 * One series for each sweep, load and policy, named by what sets it apart.
 * @param {Compared} compared
 * @param {Policy[]} policies
 * @param {Measure} measure
 * @returns {Series[]}
 */
export function seriesOf(compared, policies, { field, theory = "" }) {
  const groups = compared.sweeps.flatMap((sweep) =>
    d3
      .flatGroup(
        sweep.points ?? [],
        (point) => point.load,
        (point) => point.policy,
      )
      .map(([, , points]) => ({
        parts: partsOf(sweep, points[0], compared, policies),
        flat: points[0].alpha === undefined,
        points,
      })),
  );
  const names = ["policy", "jobs", "load", ...declared.options.map(({ name }) => name)];
  const varying = names.filter((name) => new Set(groups.flatMap((group) => group.parts[name] ?? [])).size > 1);
  const curves = groups.filter((group) => !group.flat);
  const settingOf = (/** @type {(typeof groups)[0]} */ { parts }) => `${parts.jobs} ${parts.load} ${parts.speed}`;
  const severalSettings = new Set(groups.map(settingOf)).size > 1;
  let nextColour = curves.length;
  return groups.map((group) => {
    // Where loads or instances are overlaid, a flat line takes the colour of the curve that it is to be read against.
    const partner =
      group.flat && severalSettings
        ? curves.findIndex((curve) => settingOf(curve) === settingOf(group))
        : curves.indexOf(group);
    return {
      label: varying.flatMap((name) => group.parts[name] ?? []).join(", ") || group.points[0].policy,
      colour: `colour-${(partner < 0 ? nextColour++ : partner) % COLOURS}`,
      flat: group.flat,
      points: d3
        .sort(group.points, (point) => point.alpha)
        .map((point) => ({
          alpha: point.alpha ?? 0,
          value: Reflect.get(point, field),
          low: Reflect.get(point, `${field}Low`),
          high: Reflect.get(point, `${field}High`),
          theory: Reflect.get(point, theory),
        })),
    };
  });
}
