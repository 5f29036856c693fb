import { d3 } from "../lib/d3.js";
import { number, timeText } from "../lib/format.js";
import { html } from "../lib/html.js";
import { declared } from "../state/declared.js";

/** @import {Table} from "../charts/tables.js" */
/** @import {Asked, Preview} from "./editor.js" */
/** @import {Terms} from "./jobs.js" */

/**
 * A mean that ends within six digits keeps them all, as it would in a worked solution.
 * @param {Preview} preview
 * @param {"waitingTime" | "flowTime"} field
 */
export function meanOf({ jobs }, field) {
  const mean = d3.mean(jobs.items, (job) => job[field]) ?? 0;
  return number(mean, number(mean, 6) === number(mean, 10) ? 6 : 4);
}

/**
 * A small table of the jobs, and one of their times under each policy. Small tables wrap where one wide one would be clipped.
 * @param {(Preview & Asked)[]} previews
 * @param {Terms} terms
 * @returns {Table[]}
 */
export function tablesOf(previews, { id, release, size, flow }) {
  /** @type {(preview: Preview, fields: string[]) => string[][]} */
  const rows = ({ jobs }, fields) => jobs.items.map((job) => [job.id, ...fields.map((field) => timeText(job, field))]);
  const typed = previews[0].request.jobs;
  const attributes = declared.jobAttributes.filter(({ name }) => typed.some((job) => job[name]));
  return [
    {
      title: "Given",
      head: [id, release, size, ...attributes.map(({ label }) => label)],
      rows: rows(previews[0], ["release", "size"]).map((row, place) => [
        ...row,
        ...attributes.map(({ name, defaultValue = "" }) => typed[place][name] ?? defaultValue),
      ]),
    },
    ...previews.map((preview) => ({
      title: preview.label,
      head: [id, "Completion", "Waiting", flow],
      rows: rows(preview, ["completion", "waitingTime", "flowTime"]),
      foot: ["Average", "", meanOf(preview, "waitingTime"), meanOf(preview, "flowTime")],
    })),
  ];
}

/** @param {{tables: Table[], terms: Terms}} props */
export function TimesTables({ tables, terms: { release, size, flow } }) {
  /** @param {string[]} cells */
  const row = ([first, ...cells]) =>
    html`<tr><th scope="row">${first}</th>${cells.map((cell) => html`<td class="number">${cell}</td>`)}</tr>`;
  return html`<div class="times">${tables.map(
    ({ title, head, rows, foot }) => html`<table>
      <caption>${title}</caption>
      <thead><tr>${head.map((cell, place) => html`<th scope="col" class=${place > 0 && "number"}>${cell}</th>`)}</tr></thead>
      <tbody>${rows.map(row)}</tbody>
      ${foot && html`<tfoot>${row(foot)}</tfoot>`}
    </table>`,
  )}</div>
    <p class="legend">${flow} = completion − ${release.toLowerCase()}. Waiting = ${flow.toLowerCase()} − ${size.toLowerCase()} at the machine's speed, so it includes any switch time.</p>`;
}
