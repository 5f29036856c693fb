import { lineStyle } from "../charts/parts.js";
import { d3 } from "../lib/d3.js";
import { capitalised, count, number, toldApart } from "../lib/format.js";
import { NO_UNIT, sharedUnit, unitFor } from "../lib/units.js";
import { declared } from "../state/declared.js";
import { baselineName, machinesInWords, shortName } from "../state/names.js";
import { optionsFor } from "../state/options.js";
import { policyLabel, policyNamed } from "../state/policies.js";
import { describeOption, describeWorkload } from "../state/settings.js";

/** @import {Policy, Sweep, SweepPoint} from "../api/types.js" */
/** @import {Series} from "../charts/curves.js" */
/** @import {Unit} from "../lib/units.js" */
/** @import {Compared} from "./sweeps.js" */
/** @typedef {{key: string, name: string, quantity: string, axis: string, field: string, unit: Unit, theory?: string}} Measure */
/** @typedef {Series & {policy: string, sweep: Sweep, origins: SweepPoint[]}} SweepSeries */

/** @type {Record<string, string>} */
const THEORY = { ratio: "theoryRatio", meanFlowTime: "theoryMeanFlowTime" };

/** @param {Compared} compared */
export function mostMachines({ sweeps }) {
  return d3.max(sweeps, (sweep) => sweep.machines) ?? 1;
}

/**
 * The declared curves that these sweeps have, of which the ratio is the first. All times share one unit.
 * @param {Compared} compared
 * @returns {Measure[]}
 */
export function measures(compared) {
  const points = compared.sweeps.flatMap((sweep) => sweep.points ?? []);
  const own = sharedUnit(compared.sweeps.map((sweep) => compared.instances.find(({ id }) => id === sweep.instanceId)));
  const unit = unitFor(own, d3.max(points, (point) => point.meanFlowTime) ?? Number.POSITIVE_INFINITY);
  return declared.curves
    .filter(({ name }, index) => index < 4 || points.some((point) => name in point))
    .map(({ name, label, description, time }) => {
      const meaning = description.replace("÷ SRPT's", `÷ ${baselineName(mostMachines(compared))}'s`);
      return {
        key: label.toLowerCase(),
        name: label,
        quantity: meaning.replace(/:.*/, "").replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()),
        axis: time ? `${meaning}, in ${unit.name}` : meaning,
        field: name,
        unit: time ? unit : NO_UNIT,
        theory: THEORY[name],
      };
    });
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
  const names = toldApart(instances.map(({ name, jobCount }) => name || count(jobCount, "job")));
  const options = optionsFor([policyNamed(policies, point.policy)]);
  return {
    ...Object.fromEntries(options.map((option) => [option.name, describeOption(sweep, option)])),
    policy: policyLabel(
      point.policy,
      sweeps.flatMap((one) => one.policies),
    ),
    jobs: sweep.workload
      ? describeWorkload(sweep.workload)
      : names[instances.findIndex(({ id }) => id === sweep.instanceId)],
    jobCount: sweep.workload && count(sweep.jobCount, "job"),
    // Traces at their own loads are overlaid, as their names tell them apart.
    load:
      point.load === undefined || !(sweep.workload || sweep.loads?.length)
        ? undefined
        : `load ${number(point.load, 6)}`,
    machines: machinesInWords(sweep.machines),
  };
}

/**
 * One series for each sweep, load and policy, named by what sets it apart. Loads and machines make panels.
 * @param {Compared} compared
 * @param {Policy[]} policies
 * @param {Measure} measure
 * @returns {SweepSeries[]}
 */
export function seriesOf(compared, policies, measure) {
  const groups = compared.sweeps.flatMap((sweep) =>
    d3
      .flatGroup(
        sweep.points ?? [],
        (point) => point.load,
        (point) => point.policy,
      )
      .map(([, policy, points]) => ({
        sweep,
        policy,
        origins: d3.sort(points, (point) => point.alpha),
        flat: points[0].alpha === undefined,
        parts: partsOf(sweep, points[0], compared, policies),
      })),
  );
  const settings = ["load", "machines"];
  const others = ["policy", "jobs", "jobCount", ...declared.options.map(({ name }) => name)].filter(
    (name) => !settings.includes(name),
  );
  /** @type {(parts: Record<string, string | undefined>, names: string[]) => string} */
  const telling = (parts, names) =>
    names
      .filter((name) => new Set(groups.flatMap((group) => group.parts[name] ?? [])).size > 1)
      .flatMap((name) => parts[name] ?? [])
      .join(", ");
  const ids = toldApart(groups.map(({ parts, policy }) => telling(parts, [...others, ...settings]) || policy));
  const named = groups.map((group, index) => ({
    ...group,
    id: ids[index],
    panel: capitalised(telling(group.parts, settings)),
    label: telling({ ...group.parts, policy: shortName(group.parts.policy ?? "") }, others) || shortName(group.policy),
  }));
  for (const panel of d3.group(named, (one) => one.panel).values()) {
    toldApart(panel.map((one) => one.label)).forEach((label, index) => {
      panel[index].label = label;
    });
  }
  const labels = [...new Set(d3.sort(named, (one) => one.flat).map((one) => one.label))];
  const curveCount = new Set(named.filter((one) => !one.flat).map((one) => one.label)).size;
  return named
    .filter(({ origins }) => origins.every((point) => measure.field in point))
    .map((one) => {
      const place = labels.indexOf(one.label);
      return {
        ...one,
        style: lineStyle(place, one.flat ? place - curveCount : Math.floor(place / 7)),
        points: one.origins.map((point) => plotted(point, measure)),
      };
    });
}

/**
 * @param {SweepPoint} point
 * @param {Measure} measure
 */
function plotted(point, { field, theory = "", unit }) {
  /** @param {string} name */
  const read = (name) => (name in point ? Reflect.get(point, name) / unit.per : undefined);
  return {
    alpha: point.alpha ?? 0,
    value: read(field) ?? 0,
    low: read(`${field}Low`),
    high: read(`${field}High`),
    theory: read(theory),
  };
}
