import { path, table } from "../api/client.js";
import { BarChart } from "../charts/bars.js";
import { d3 } from "../lib/d3.js";
import { capitalised, digitsApart, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { uses } from "../state/options.js";
import { link } from "../state/route.js";
import { parseSeries, seriesText } from "../state/series.js";
import { describeSettings } from "../state/settings.js";
import { Takeaways } from "../ui/takeaways.js";
import { decide, perCent, rowsOf } from "./decision.js";
import { captionOf, describeSweep, measuresOf, readingAt } from "./figure-data.js";
import { runStateOf } from "./requests.js";

/** @import {Recorded} from "../api/types.js" */
/** @import {Measure} from "./figure-data.js" */

const OF_LOGS = ["meanWaitingTime", "p99WaitingTime", "maxWaitingTime"];
const OF_WORKLOADS = ["meanFlowTime", "p99FlowTime", "meanSlowdown"];

/**
 * What a log says happened, with the fields of a point. Its slowdown is not bounded, so a floor takes that away.
 * @param {Recorded} recorded
 * @param {boolean} bounded
 */
function asPoint({ waitingTime, flowTime, slowdown }, bounded) {
  return {
    meanWaitingTime: waitingTime.mean,
    p99WaitingTime: waitingTime.p99,
    maxWaitingTime: waitingTime.max,
    meanFlowTime: flowTime.mean,
    p99FlowTime: flowTime.p99,
    ...(!bounded && { meanSlowdown: slowdown.mean }),
  };
}

/**
 * The columns of a ranking: the usual ones for its jobs, and the chosen measure.
 * @param {import("./follow.js").Compared} compared
 * @param {Measure} measure
 */
export function columnsOf(compared, { field }) {
  const usual = compared.instance ? OF_LOGS : OF_WORKLOADS;
  return measuresOf(compared).filter((measure) => [field, ...usual].includes(measure.field));
}

/**
 * The policies from best to worst, each with its bar and what it needs.
 * @param {import("./curves.js").ResultProps & {rerun: import("../state/route.js").Update}} props
 */
export function Ranking({ compared, measure, state, update, rerun, command, measureChoice, progress, save }) {
  const { sweep, instance } = compared;
  const columns = columnsOf(compared, measure);
  const rows = rowsOf(compared, measure);
  const today = rows.find(({ baseline, gain }) => baseline && gain !== undefined);
  const { winner = undefined, sentences = [] } =
    sweep.status === "done"
      ? decide(
          rows,
          measure,
          columns.find(({ field }) => field === "maxWaitingTime"),
        )
      : {};
  const recorded =
    instance?.recorded && sweep.loads.length === 0 ? asPoint(instance.recorded, "slowdownFloor" in sweep) : undefined;
  const bars = [
    ...(recorded && measure.field in recorded
      ? [{ label: "As recorded", style: "neutral", ...readingAt(recorded, measure) }]
      : []),
    ...rows.map(({ label, colour, point }) => ({ label, style: `colour-${colour % 7}`, ...readingAt(point, measure) })),
  ];
  const longest = d3.max(bars, ({ value }) => value) || 1;
  const digits = digitsApart(d3.groups(rows, ({ rank }) => rank).map(([, [first]]) => first.value));
  /** @param {object} point */
  const cells = (point) =>
    columns.map((column) => {
      const { value, low, high } = readingAt(point, column);
      const isChosen = column.field === measure.field;
      if (Number.isNaN(value)) return html`<td />`;
      return html`<td class=${isChosen ? "number ranked" : "number"} data-measure=${column.field}>
        ${isChosen && html`<svg class="bar" aria-hidden="true"><rect class="piece" width=${`${(100 * value) / longest}%`} height="100%" /></svg>`}
        <span>${number(value, isChosen ? digits : 4)}</span>
        ${low !== undefined && high !== undefined && html`<small>${number(low, 3)} to ${number(high, 3)}</small>`}</td>`;
    });
  /** @param {Measure} column */
  const header = ({
    field,
    name,
    unit,
  }) => html`<th scope="col" class="number" aria-sort=${field === measure.field ? "ascending" : undefined}>
    <button type="button" class="quiet" onClick=${() => update({ measure: field })}>${name.replace("waiting time", "wait")}${unit.symbol && `\u00a0(${unit.symbol})`}</button></th>`;
  const overAlpha = () => {
    const series = parseSeries(state.policies).map(({ own: { alpha: _, ...own }, ...one }) => ({ ...one, own }));
    rerun({ policies: seriesText(series), alpha: instance ? "0..1 by 0.1" : "0..1" });
  };
  return html`
    <p class="reading" role="status">${sentences[0]}</p>
    <p class="legend">${sentences.slice(1).join(" ")}</p>
    <div class="toolbar">
      ${measureChoice}
      ${
        uses(
          compared.series.map(({ policy }) => policy),
          "alpha",
        ) && html`<button type="button" onClick=${overAlpha}>Draw the curve over α</button>`
      }
    </div>
    ${progress}
    <div class="scrolls whole" tabindex="0" role="region" aria-label="Ranking"><table class="ranking">
      <thead><tr><th scope="col">Policy</th>${columns.map(header)}${today && html`<th scope="col" class="number">Gain over ${today.label}</th>`}<th scope="col">Needs</th></tr></thead>
      <tbody>
        ${
          recorded &&
          html`<tr class="recorded neutral"><th scope="row">As recorded<small>by the log${instance?.recorded?.jobCount !== sweep.jobCount && `, for ${number(instance?.recorded?.jobCount ?? 0)} jobs`}</small></th>
            ${cells(recorded)}${today && html`<td />`}<td /></tr>`
        }
        ${rows.map(
          (row) => html`<tr key=${row.label} class=${`colour-${row.colour % 7}${row === winner ? " winner" : ""}`}>
            <th scope="row"><a href=${link("schedule", runStateOf(sweep, row.point))}>${row.label}</a>
              <small>${[row.policy.fullName ?? row.policy.name, ...describeSettings(row.own, instance?.timeUnit)].filter((part) => !row.label.includes(part)).join(", ")}</small></th>
            ${cells(row.point)}
            ${today && html`<td class="number gain">${row === today ? "baseline" : row.gain !== undefined && perCent(row.gain)}</td>`}
            <td>${capitalised(row.needs.join(", ") || "nothing")}</td>
          </tr>`,
        )}
      </tbody>
    </table></div>
    <p class="legend">${describeSweep(compared)}</p>
    <p class="legend">Click a heading to rank by it, or a policy to see its run. 99\u00a0% of the jobs stay within p99.
      ${recorded && " A simulation has no outages or quotas, and is usually kinder than the log. So measure the policies against each other."}</p>
    <${Takeaways} name="ranking" command=${command} about=${captionOf(compared)} actions=${save()}
      picture=${(/** @type {number} */ width) => html`<${BarChart} width=${width} bars=${bars} label=${measure.axis} />`}
      downloads=${[{ label: "CSV", file: "points.csv", make: () => table(path`sweeps/${sweep.id}/points.csv`) }]} />`;
}
