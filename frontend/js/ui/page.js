import { html } from "../lib/html.js";
import { link } from "../state/route.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Problem} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {{label: string, state: State}} Example */

/** @param {{title: string, children: ComponentChildren}} props */
export function Heading({ title, children }) {
  return html`<h1>${title}</h1><p class="lead">${children}</p>`;
}

/** @param {{view: string, examples: Example[], current: State}} props */
export function Examples({ view, examples, current }) {
  return html`<nav class="examples" aria-label="Examples">
    <span>Try</span>
    ${examples.map(
      ({ label, state }) => html`<a href=${link(view, state)}
      aria-current=${link(view, state) === link(view, current)}>${label}</a>`,
    )}
  </nav>`;
}

/** @param {{problem?: Problem, reload?: () => void}} props */
export function ProblemNotice({ problem, reload }) {
  if (!problem) return null;
  const mayPass = problem.status === 0 || problem.status === 429 || problem.status >= 500;
  return html`<div class="notice problem" role="alert">
    <span>${problem.detail}</span>
    ${mayPass && reload && html`<button type="button" onClick=${reload}>Try again</button>`}
  </div>`;
}

/** @param {{notes: string[]}} props */
export function Notes({ notes }) {
  return [...new Set(notes)].map((note) => html`<p class="notice">${note}</p>`);
}

/** @param {{figures: {label: string, value: string}[]}} props */
export function Figures({ figures }) {
  return html`<dl class="figures">
    ${figures.map(({ label, value }) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}
  </dl>`;
}

/** @param {{label: string, rows: Record<string, ComponentChildren>[]}} props */
export function DataTable({ label, rows }) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return html`<div class="scrolls" tabindex="0" role="region" aria-label=${label}><table>
    <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${columns.map((column) => html`<td>${row[column]}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}
