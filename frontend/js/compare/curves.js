import { useState } from "preact/hooks";
import { given } from "../api/client.js";
import { pointsAt, withInterval } from "../charts/curve-panel.js";
import { CurveChart } from "../charts/curves.js";
import { suitsLog } from "../charts/value-scale.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { count, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { scheduleStateOf } from "../search/findings.js";
import { useSearch } from "../search/follow.js";
import { baselineName, bothNames, fullName } from "../state/names.js";
import { link } from "../state/route.js";
import { describeJobs } from "../state/settings.js";
import { valueIn } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { DataTable, ProblemNotice, Switch } from "../ui/page.js";
import { Progress } from "../ui/progress.js";
import { reading, readingOf, soFar } from "./reading.js";
import { runStateOf } from "./requests.js";
import { measures, mostMachines, seriesOf } from "./series.js";
import { bounded, boundedPanels, worstRequest, worstSeries } from "./worst.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Policy} from "../api/types.js" */
/** @import {PointedCurve} from "../charts/curves.js" */
/** @import {State, Update} from "../state/route.js" */
/** @import {Measure, SweepSeries} from "./series.js" */
/** @import {Compared} from "./sweeps.js" */

/**
 * @typedef {object} ResultProps
 * @property {Compared} compared
 * @property {Policy[]} policies
 * @property {State} state
 * @property {Update} update
 * @property {string} command
 * @property {string} waiting what to say while there are no points
 * @property {ComponentChildren} progress
 */

const LOWER_ONLY = "The worst found is a lower bound on the worst case, and no upper bound: more jobs can do worse.";

/** The others are in a menu. */
const MEASURES_IN_VIEW = 4;

/** @param {ResultProps} props */
export function Curves({ compared, policies, state, update, command, waiting, progress }) {
  const [pointed, setPointed] = useState(/** @type {PointedCurve | undefined} */ (undefined));
  const all = measures(compared);
  const measure = all.find(({ key }) => key === state.measure) ?? all[0];
  const isRatio = measure === all[0];
  const series = seriesOf(compared, policies, measure);
  const machines = mostMachines(compared);
  const hasBounds = isRatio && boundedPanels(series).length > 0;
  const showBounds = hasBounds && state.bounds !== "";
  const attacked = showBounds && state.worst ? bounded(series) : [];
  const found = useSearch("", attacked[0] && worstRequest(attacked[0]));
  const search = attacked.length > 0 ? found.data?.search : undefined;
  const drawn = [...series, ...(search ? worstSeries(search, attacked) : [])];
  const values = series.flatMap((one) => one.points.map((point) => point.value));
  const fitsLog = values.every((value) => value > 0);
  const log = fitsLog && (state.axis ? state.axis === "log" : showBounds || suitsLog(values));
  const sentence = isRatio
    ? reading(series, Number(state.within) || 25, baselineName(machines))
    : readingOf(series, measure);
  /** @param {PointedCurve} target */
  const open = ({ id, alpha }) => {
    const typical = pointsAt(series, alpha).find((one) => one.series.id === id);
    const finding = search?.findings?.find((one) => one.alpha === alpha);
    if (typical) location.hash = runLink(typical.series, typical.series.points.indexOf(typical.point));
    else if (search && finding) location.hash = link("schedule", scheduleStateOf(search, finding));
  };
  const aimed = pointed && pointsAt(drawn, pointed.alpha).find((one) => one.series.id === pointed.id);
  const replicated = series.some(({ id, sweep }) => id === pointed?.id && sweep.replications > 1);
  return html`
    <p class="reading" role="status">${soFar(sentence, compared.sweeps) || waiting}</p>
    <div class="toolbar">
      <${MeasureChoice} all=${all} chosen=${measure} onChoose=${(/** @type {string} */ key) => update({ measure: key })} />
      ${fitsLog && html`<${Switch} label="Axis" choices=${[["linear", "Linear"], ["log", "Log"]]} chosen=${log ? "log" : "linear"} onChoose=${(/** @type {string} */ axis) => update({ axis })} />`}
      ${hasBounds && html`<label><input type="checkbox" checked=${showBounds} onChange=${() => update({ bounds: state.bounds ? "" : "on" })} /> Proven bounds</label>`}
      ${showBounds && html`<label><input type="checkbox" checked=${Boolean(state.worst)} onChange=${() => update({ worst: state.worst ? "" : "on" })} /> Worst found</label>`}
      </div>
    <div class="status-line">${progress}${isRatio && html`<${GoodEnough} percent=${state.within} onChoose=${(/** @type {string} */ within) => update({ within })} />`}
      ${measure.field === "p99FlowTime" && html`<span>99\u00a0% of the jobs take no longer than p99.</span>`}</div>
    ${attacked.length > 0 && html`<div aria-busy=${found.loading}><${ProblemNotice} ...${found} />${search && search.status !== "done" && html`<${Progress} work=${[search]} noun="restarts of the search" ...${found} />`}</div>`}
    <${Figure} name="compare" command=${command} about=${[...about(compared), ...(search ? [LOWER_ONLY] : [])]}
      downloads=${[{ label: "CSV", file: "compare.csv", make: () => csvFile([...rowsOf(series, measure), ...(search?.findings ?? []).map(({ alpha, ratio }) => ({ series: "worst found", alpha, ratio }))]) }]}
      draw=${(
        /** @type {number} */ width,
      ) => html`<${CurveChart} width=${width} series=${drawn} label=${measure.axis} floor=${Number(isRatio)} log=${log}
        boundsIn=${showBounds ? boundedPanels(series) : []} pointed=${pointed} onPoint=${setPointed} onOpen=${open} />`}>
      <figcaption class="brief" aria-live="polite">
        ${
          aimed
            ? html`<strong>${[aimed.series.label, aimed.series.panel.toLowerCase(), !aimed.series.flat && `α = ${number(aimed.point.alpha)}`].filter(Boolean).join(", ")}: ${withInterval(aimed.point)}.</strong>
              ${` Click or press Enter to open ${replicated ? "its first replication" : "this run"}.`}`
            : `Click a point to open its run, with the slowdown by size and the tail. ${search ? LOWER_ONLY : ""}`
        }
      </figcaption>
    <//>
    <details><summary>The numbers</summary>
      <${DataTable} label="The numbers" rows=${series.flatMap((one) =>
        one.points.map((point, index) => ({
          Series: html`<a href=${runLink(one, index)}>${one.label}</a>`,
          ...given({ Panel: one.panel }),
          α: one.flat ? "" : number(point.alpha),
          [measure.axis]: withInterval(point),
          ...given({ Theory: point.theory && number(point.theory) }),
        })),
      )} />
    </details>`;
}

/**
 * @param {SweepSeries} series
 * @param {number} index of the point
 */
export function runLink({ sweep, origins }, index) {
  return link("schedule", runStateOf(sweep, origins[index]));
}

/** @param {{all: Measure[], chosen: Measure, onChoose: (key: string) => void}} props */
function MeasureChoice({ all, chosen, onChoose }) {
  const more = all.slice(MEASURES_IN_VIEW);
  return html`<${Switch} label="Measure" choices=${all.slice(0, MEASURES_IN_VIEW).map(({ key, name }) => [key, name])} chosen=${chosen.key} onChoose=${onChoose}>
    ${
      more.length > 0 &&
      html`<select aria-label="Other measures" class=${more.includes(chosen) && "chosen"} value=${more.includes(chosen) ? chosen.key : ""}
        onChange=${(/** @type {Event} */ event) => onChoose(valueIn(event))}>
        <option value="" hidden>More</option>${more.map(({ key, name }) => html`<option value=${key}>${name}</option>`)}
      </select>`
    }
  <//>`;
}

/** @param {{percent: string, onChoose: (percent: string) => void}} props */
function GoodEnough({ percent, onChoose }) {
  return html`<label>Good enough: <select value=${percent} onChange=${(/** @type {Event} */ event) => onChoose(valueIn(event))}>
    ${["5", "10", "25", "50", "100"].map((choice) => html`<option value=${choice}>+${choice} %</option>`)}
  </select></label>`;
}

/**
 * All that a reader needs to make the figure again.
 * @param {Compared} compared
 */
function about({ sweeps, instances }) {
  const settings = sweeps.map((sweep) => {
    const [least = 0, most = 0] = d3.extent(sweep.points ?? [], (point) => point.replications);
    const replications =
      sweep.replications > 1 ? `; means of ${least < most ? `${least} to ` : ""}${count(most, "replication")}` : "";
    const jobs = describeJobs(
      sweep,
      instances.find(({ id }) => id === sweep.instanceId),
      sweep.loads,
    );
    return `${jobs}${replications}${sweep.status === "done" ? "" : "; unfinished"}.`;
  });
  const names = [...new Set(sweeps.flatMap((sweep) => sweep.policies))].filter(fullName).map(bothNames);
  return [...new Set(settings), ...(names.length ? [`${names.join(". ")}.`] : [])];
}

/**
 * @param {SweepSeries[]} series
 * @param {Measure} measure
 */
function rowsOf(series, { field, unit }) {
  return series.flatMap(({ id, flat, points, policy, origins, sweep }) =>
    points.map(({ alpha, value, ...others }) => ({
      series: id,
      alpha: flat ? undefined : alpha,
      [field]: value,
      ...given(others),
      ...given({ policy, load: origins[0].load, machines: sweep.machines, unit: unit.symbol }),
    })),
  );
}
