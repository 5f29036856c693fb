import { lineStyle } from "../charts/parts.js";
import { d3 } from "../lib/d3.js";
import { capitalised, count, number, toldApart } from "../lib/format.js";
import { NO_UNIT, unitFor, unitsIn } from "../lib/units.js";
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

/** Of times that cannot be brought to one unit, as only some of the jobs name theirs. */
const MIXED = { ...NO_UNIT, name: "each panel's own unit" };

const JOBS = ["jobs", "jobCount"];
const SETTINGS = ["load", "machines"];

/** @param {Compared} compared */
export function mostMachines({ sweeps }) {
  return d3.max(sweeps, (sweep) => sweep.machines) ?? 1;
}

/** @type {(sweep: Sweep | undefined, compared: Compared) => string | undefined} */
const unitOf = (sweep, { instances }) => instances.find(({ id }) => id === sweep?.instanceId)?.timeUnit;

/**
 * How many of a sweep's units of time make one of the first sweep's.
 * @type {(sweep: Sweep, compared: Compared) => number}
 */
const scaleOf = (sweep, compared) => unitsIn(unitOf(compared.sweeps[0], compared), unitOf(sweep, compared)) || 1;

/**
 * The unit in which all times are shown. Its `per` is that of the first sweep.
 * @param {Compared} compared
 */
function shownUnit(compared) {
  const own = compared.sweeps.map((sweep) => unitOf(sweep, compared));
  if (own.some(Boolean) && !own.every(Boolean)) return MIXED;
  const means = compared.sweeps.flatMap((sweep) =>
    (sweep.points ?? []).map((point) => point.meanFlowTime / scaleOf(sweep, compared)),
  );
  return unitFor(own[0], d3.max(means) ?? Number.POSITIVE_INFINITY);
}

/**
 * The declared curves that these sweeps have, of which the ratio is the first.
 * @param {Compared} compared
 * @returns {Measure[]}
 */
export function measures(compared) {
  const points = compared.sweeps.flatMap((sweep) => sweep.points ?? []);
  const unit = shownUnit(compared);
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
 * @param {boolean} [jobsApart] whether different jobs make panels too
 * @returns {SweepSeries[]}
 */
export function seriesOf(compared, policies, measure, jobsApart = measure.unit === MIXED) {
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
  const others = ["policy", ...JOBS, ...declared.options.map(({ name }) => name)].filter(
    (name) => !SETTINGS.includes(name),
  );
  const apart = jobsApart ? JOBS : [];
  const within = others.filter((name) => !apart.includes(name));
  /** @type {(parts: Record<string, string | undefined>, names: string[]) => string} */
  const telling = (parts, names) =>
    names
      .filter((name) => new Set(groups.flatMap((group) => group.parts[name] ?? [])).size > 1)
      .flatMap((name) => parts[name] ?? [])
      .join(", ");
  const ids = toldApart(groups.map(({ parts, policy }) => telling(parts, [...others, ...SETTINGS]) || policy));
  const named = groups.map((group, index) => ({
    ...group,
    id: ids[index],
    panel: [capitalised(telling(group.parts, SETTINGS)), telling(group.parts, apart)].filter(Boolean).join(", "),
    label: telling({ ...group.parts, policy: shortName(group.parts.policy ?? "") }, within) || shortName(group.policy),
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
      const per = measure.unit.symbol ? measure.unit.per * scaleOf(one.sweep, compared) : 1;
      const place = labels.indexOf(one.label);
      return {
        ...one,
        style: lineStyle(place, one.flat ? place - curveCount : Math.floor(place / 7)),
        points: one.origins.map((point) => plotted(point, measure, per)),
      };
    });
}

/**
 * @param {SweepPoint} point
 * @param {Measure} measure
 * @param {number} per of the point's units in one that is shown
 */
function plotted(point, { field, theory = "" }, per) {
  /** @param {string} name */
  const read = (name) => (name in point ? Reflect.get(point, name) / per : undefined);
  return {
    alpha: point.alpha ?? 0,
    value: read(field) ?? 0,
    low: read(`${field}Low`),
    high: read(`${field}High`),
    theory: read(theory),
  };
}
