// What the figure shows of a sweep: its measures, its axes, and a line for each series in each panel.
import { labelOf } from "../api/messages.js";
import { lineStyle } from "../charts/parts.js";
import { d3 } from "../lib/d3.js";
import { capitalised, count, number } from "../lib/format.js";
import { NO_UNIT, ownUnit, unitFor } from "../lib/units.js";
import { declared } from "../state/declared.js";
import { TIMES } from "../state/options.js";
import { baselineName } from "../state/policies.js";
import { describeJobs, describeSetting, describeSettings } from "../state/settings.js";
import { settingNamed } from "./requests.js";

/** @import {SweepPoint} from "../api/types.js" */
/** @import {Across, Line} from "../charts/curves.js" */
/** @import {Unit} from "../lib/units.js" */
/** @import {Compared} from "./follow.js" */
/** @typedef {{field: string, name: string, quantity: string, axis: string, unit: Unit}} Measure */
/** @typedef {Line & {policy: string, origins: SweepPoint[]}} SweepLine */

/** @type {Record<string, string>} */
const THEORY = { ratio: "theoryRatio", meanFlowTime: "theoryMeanFlowTime" };

/** @type {Record<string, string>} */
const AXES = {
  alpha: "α: the fraction of a job that runs before its size is known",
  load: "Load: the share of time that a machine is busy",
};

/** @param {Compared} compared */
export function baselineOf({ sweep, series }) {
  const machines = [sweep, ...sweep.series, ...(sweep.points ?? []).map((point) => point.settings)].map(
    (one) => one.machines,
  );
  return series.find(({ baseline }) => baseline)?.label ?? baselineName(d3.max(machines, (count) => count));
}

/**
 * The declared curves that a sweep has. The unit of time follows the jobs alone, so that a typed target keeps its meaning.
 * @param {Compared} compared
 * @returns {Measure[]}
 */
export function measuresOf(compared) {
  const { points = [] } = compared.sweep;
  const unit = unitFor(compared.instance?.timeUnit, compared.instance?.sizes.mean ?? 0);
  return declared.curves
    .filter(({ name }) => points.length === 0 || points.some((point) => name in point))
    .map(({ name, description, time }) => {
      const meaning = name === "ratio" ? `Total flow time ÷ ${baselineOf(compared)}'s` : description;
      const title = name === "ratio" ? meaning : meaning.replace(/:.*/, "");
      return {
        field: name,
        name: title,
        quantity:
          name === "ratio" ? "total flow time" : title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()),
        axis: time ? `${title}, in ${unit.name}` : meaning,
        unit: time ? unit : NO_UNIT,
      };
    });
}

/**
 * The settings that have several values, of which the first is the x axis: the preferred one, or else the one with the most.
 * @param {Compared} compared
 * @param {string} [preferred]
 * @returns {Across[]}
 */
export function axesOf({ sweep: { vary, points = [] }, instance }, preferred) {
  const { name: unit, symbol } = ownUnit(instance?.timeUnit);
  const axes = vary
    .filter(
      ({ name, values }) =>
        values.length > 1 && (points.length === 0 || points.some((point) => name in point.settings)),
    )
    .map(({ name, values }) => {
      const short = labelOf(name) ?? name;
      const inUnit = symbol && TIMES.includes(name) ? `, in ${unit}` : "";
      return { name, short, label: AXES[name] ?? short + inUnit, values: d3.sort(values) };
    });
  return d3.sort(
    axes,
    ({ name }) => name !== preferred,
    ({ values }) => -values.length,
  );
}

/**
 * @param {string} name of what is varied
 * @param {number} value
 */
export function describeValue(name, value) {
  return name === "machines" ? count(value, "machine") : describeSetting(settingNamed(name), number(value, 6));
}

/**
 * A series that does not read the x axis is flat, and one that does not read what makes the panels is in each of them.
 * @param {Compared} compared
 * @param {Across[]} axes
 * @param {Measure} measure
 * @returns {SweepLine[]}
 */
export function linesOf({ sweep, series }, [across, ...others], measure) {
  const panels = others.reduce(
    (made, { name, values }) => d3.cross(made, values, (settings, value) => [...settings, { name, value }]),
    /** @type {{name: string, value: number}[][]} */ ([[]]),
  );
  return d3.cross(panels, d3.range(series.length)).flatMap(([settings, place]) => {
    const { label, colour, policy } = series[place];
    const own = (sweep.points ?? []).filter(
      (point) =>
        point.label === sweep.series[place].label &&
        measure.field in point &&
        settings.every(({ name, value }) => (point.settings[name] ?? value) === value),
    );
    if (own.length === 0) return [];
    const origins = d3.sort(own, (point) => point.settings[across.name]);
    const panel = settings.map(({ name, value }) => describeValue(name, value)).join(", ");
    const flat = !(across.name in origins[0].settings);
    return {
      id: panel ? `${label}, ${panel}` : label,
      label,
      panel: others.some(({ name }) => labelOf(name)) ? capitalised(panel) : panel,
      style: lineStyle(colour, flat ? colour : Math.floor(colour / 7)),
      flat,
      policy: policy.name,
      origins,
      points: origins.map((point) => ({ x: point.settings[across.name] ?? 0, ...readingAt(point, measure) })),
    };
  });
}

/**
 * A measure at a point, in the unit that is shown.
 * @param {object} point
 * @param {Measure} measure
 */
export function readingAt(point, { field, unit }) {
  const [value, low, high, theory] = [field, `${field}Low`, `${field}High`, THEORY[field]].map((name) =>
    name in point ? Reflect.get(point, name) / unit.per : undefined,
  );
  return { value: value ?? Number.NaN, low, high, theory };
}

/**
 * The jobs, the machines and the replications, in one sentence.
 * @param {Compared} compared
 */
export function describeSweep({ sweep, instance }) {
  const [least = 0, most = 0] = d3.extent(sweep.points ?? [], (point) => point.replications);
  const replications =
    sweep.replications > 1 ? `; means of ${least < most ? `${least} to ` : ""}${count(most, "replication")}` : "";
  return `${describeJobs(sweep, instance, sweep.loads, sweep.vary)}${replications}${sweep.status === "done" ? "" : "; unfinished"}.`;
}

/**
 * All that a reader needs to make the figure again.
 * @param {Compared} compared
 */
export function captionOf(compared) {
  const legend = compared.series.flatMap(({ label, policy, own }) => {
    const meaning = [policy.fullName ?? policy.name, ...describeSettings(own, compared.instance?.timeUnit)].filter(
      (part) => !label.includes(part),
    );
    return meaning.length ? `${label}: ${meaning.join(", ")}.` : [];
  });
  return [describeSweep(compared), legend.join(" ")];
}
