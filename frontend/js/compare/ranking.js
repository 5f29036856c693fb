import { given } from "../api/client.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { digitsApart, inWords, number, typedValue } from "../lib/format.js";
import { html } from "../lib/html.js";
import { baselineName, fullName, mustKnow } from "../state/names.js";
import { policyNamed } from "../state/policies.js";
import { describeJobs } from "../state/settings.js";
import { Takeaways } from "../ui/takeaways.js";
import { runLink } from "./curves.js";
import { ranks } from "./ranks.js";
import { soFar } from "./reading.js";
import { measures, mostMachines } from "./series.js";

/** @import {Policy} from "../api/types.js" */
/** @import {Row} from "./ranks.js" */
/** @import {Measure} from "./series.js" */

const COLUMNS = ["meanFlowTime", "p99FlowTime", "meanSlowdown", "ratio", "weightedRatio"];

/**
 * The policies from best to worst, each with what it must know.
 * @param {import("./curves.js").ResultProps} props
 */
export function Ranking({ compared, policies, state, update, command, waiting, progress }) {
  const all = measures(compared);
  const columns = COLUMNS.flatMap((field) => all.filter((measure) => measure.field === field));
  const by = columns.find(({ key, field }) => key === state.measure && field !== "ratio") ?? columns[0];
  const tables = ranks(compared, policies, columns, by, typedValue(state.alpha));
  const settings = compared.sweeps.map((sweep) =>
    describeJobs(
      { ...sweep, seed: undefined },
      compared.instances.find(({ id }) => id === sweep.instanceId),
      sweep.loads,
    ),
  );
  /** @param {Measure} column */
  const header = (column) => {
    const title = `${column.name}${column.unit.symbol && `, ${column.unit.name}`}`;
    return html`<th scope="col" class="number" aria-sort=${column === by ? "ascending" : undefined}>
      ${column.field === "ratio" ? title : html`<button type="button" class="quiet" onClick=${() => update({ measure: column.key })}>${title}</button>`}
    </th>`;
  };
  /** @param {[string, Row[]]} table */
  const table = ([
    panel,
    rows,
  ]) => html`<div key=${panel} class="scrolls whole" tabindex="0" role="region" aria-label=${`Ranking ${panel}`}><table class="ranking">
    ${panel && html`<caption>${panel}</caption>`}
    <thead><tr><th scope="col">Rank</th><th scope="col">Policy</th>${columns.map(header)}<th scope="col">Must know</th></tr></thead>
    <tbody>${rows.map(
      (row) => html`<tr key=${row.series.id}>
        <td>${row.rank}</td>
        <th scope="row"><a href=${runLink(row.series, row.index)}>${nameOf(row)}</a><small>${fullName(row.series.policy)}</small></th>
        ${columns.map(({ field }) => cell(row, rows, field, field === by.field ? digitsOf(rows, field) : undefined))}
        <td>${mustKnow(policyNamed(policies, row.series.policy))}</td>
      </tr>`,
    )}</tbody>
  </table></div>`;
  const exported = () =>
    csvFile(
      tables
        .flatMap(([, rows]) => rows)
        .map(({ series, index, rank, cells }) => ({
          rank,
          series: series.id,
          policy: series.policy,
          alpha: series.origins[index].alpha,
          knows: policyNamed(policies, series.policy).knows,
          ...Object.fromEntries(columns.map(({ field }) => [field, cells[field]?.value])),
          ...given({ unit: columns[0].unit.symbol, load: series.origins[index].load, machines: series.sweep.machines }),
        })),
    );
  return html`
    <p class="reading" role="status">${
      soFar(
        tables
          .slice(0, 3)
          .map((one) => verdict(one, by, policies))
          .join(" "),
        compared.sweeps,
      ) || waiting
    }</p>
    ${[...new Set(settings)].map((setting) => html`<small>${setting}.</small>`)}
    ${progress}
    ${tables.map(table)}
    <p class="legend">
      Mean and p99 are of flow times: 99\u00a0% of the jobs take no longer than p99. Slowdown is the mean of flow time ÷ size, and Ratio is the
      mean ÷ ${baselineName(mostMachines(compared))}'s. Click a heading to rank by it, or a policy to see its run.
    </p>
    <${Takeaways} name="ranking" command=${command} downloads=${[{ label: "CSV", file: "ranking.csv", make: exported }]} />`;
}

/** @param {Row} row */
function nameOf({ series, index }) {
  return `${series.label}${series.flat ? "" : ` at α\u00a0=\u00a0${number(series.points[index].alpha)}`}`;
}

/**
 * Enough digits to show why the ranks differ.
 * @param {Row[]} rows
 * @param {string} field
 */
function digitsOf(rows, field) {
  return digitsApart(d3.groups(rows, (row) => row.rank).map(([, [first]]) => first.cells[field]?.value ?? 0));
}

/** @type {(row: Row, rows: Row[], field: string, digits?: number) => unknown} */
const cell = (row, rows, field, digits) => {
  const { value = undefined, low = undefined, high = undefined } = row.cells[field] ?? {};
  if (value === undefined) return html`<td />`;
  const best = number(value, digits) === number(d3.min(rows, (other) => other.cells[field]?.value) ?? 0, digits);
  return html`<td class=${best ? "number best" : "number"}>${number(value, digits)}
    ${low !== undefined && high !== undefined && html`<small>${number(low, 3)} to ${number(high, 3)}</small>`}</td>`;
};

/**
 * @param {[string, Row[]]} table
 * @param {Measure} by
 * @param {Policy[]} policies
 */
function verdict([panel, rows], { field, quantity, unit }, policies) {
  /** @param {Row[]} some */
  const leaders = (some) => {
    const tied = some.filter(({ rank }) => rank === some[0].rank);
    const value = `${number(some[0].cells[field]?.value ?? 0, digitsOf(rows, field))}${unit.symbol && `\u00a0${unit.symbol}`}`;
    return `${inWords(tied.map(nameOf))} ${tied.length > 1 ? "are" : "is"} best, with ${value}`;
  };
  const start = panel ? `${panel}: by` : "By";
  if (rows.length > 1 && rows.every(({ rank }) => rank === 1)) return `${start} ${quantity}, all these policies tie.`;
  const blind = rows.filter(({ series }) => policyNamed(policies, series.policy).knows === "nothing");
  const rest =
    blind.length > 0 && blind[0].rank > 1 && !panel ? ` Of those that need no sizes, ${leaders(blind)}.` : "";
  return `${start} ${quantity}, ${leaders(rows)}.${rest}`;
}
