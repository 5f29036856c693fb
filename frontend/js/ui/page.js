import { useState } from "preact/hooks";
import { describeProblem, inPageWords } from "../api/messages.js";
import { html } from "../lib/html.js";
import { problemOf } from "../state/resource.js";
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
    <span>${describeProblem(problem)}</span>
    ${mayPass && reload && html`<button type="button" onClick=${reload}>Try again</button>`}
  </div>`;
}

/** @param {{notes: string[]}} props */
export function Notes({ notes }) {
  return [...new Set(notes)].map((note) => html`<p class="notice">${inPageWords(note)}</p>`);
}

/**
 * After an error, what is still shown answers an earlier request. It fades, and nothing in it can be used.
 * @param {{problem?: Problem, children: ComponentChildren}} props
 */
export function Result({ problem, children }) {
  return html`<div class=${problem ? "result outdated" : "result"} inert=${Boolean(problem)}>${children}</div>`;
}

/**
 * Buttons of which one is pressed.
 * @param {{label: string, choices: [string, string][], chosen: string, onChoose: (value: string) => void, children?: ComponentChildren}} props
 */
export function Switch({ label, choices, chosen, onChoose, children }) {
  return html`<div class="tabs" role="group" aria-label=${label}>
    ${choices.map(([value, text]) => html`<button type="button" aria-pressed=${value === chosen} onClick=${() => onChoose(value)}>${text}</button>`)}
    ${children}
  </div>`;
}

/**
 * Give it a key that changes with what it would keep.
 * @param {{kind: string, onKeep: () => Promise<unknown>, disabled?: boolean}} props
 */
export function KeepButton({ kind, onKeep, disabled }) {
  const [done, setDone] = useState(/** @type {{kept?: boolean, problem?: Problem}} */ ({}));
  const press = () =>
    onKeep().then(
      () => setDone({ kept: true }),
      (failure) => setDone({ problem: problemOf(failure) }),
    );
  return html`<button type="button" disabled=${disabled} onClick=${press}>Keep in History</button>
    ${done.kept && html`<span role="status">Kept. <a href=${link("history", { kind })}>Name it there.</a></span>`}
    <${ProblemNotice} problem=${done.problem} />`;
}

/** @param {{figures: {label: string, value: string, meaning?: string}[]}} props */
export function Figures({ figures }) {
  return html`<dl class="figures">
    ${figures.map(({ label, value, meaning }) => html`<div><dt>${label}</dt><dd>${value}</dd>${meaning && html`<dd class="meaning">${meaning}</dd>`}</div>`)}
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
