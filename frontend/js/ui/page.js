import { describeProblem, describeWarning, labelOf } from "../api/messages.js";
import { d3 } from "../lib/d3.js";
import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { link } from "../state/route.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Problem, Warning} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {{label: string, state: State}} Example */

/** @param {{title: string, children: ComponentChildren}} props */
export function Heading({ title, children }) {
  return html`<h1>${title}</h1><p class="lead">${children}</p>`;
}

/** @param {{view: string, examples: Example[], current: State, folded?: boolean}} props folded ones are a menu beside the heading */
export function Examples({ view, examples, current, folded }) {
  const links = examples.map(
    ({ label, state }) =>
      html`<a href=${link(view, state)} aria-current=${link(view, state) === link(view, current)}>${label}</a>`,
  );
  return folded
    ? html`<details class="ways menu" key=${link(view, current)}><summary>Examples</summary><nav class="examples" aria-label="Examples">${links}</nav></details>`
    : html`<nav class="examples" aria-label="Examples"><span>Try</span>${links}</nav>`;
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
  return [...new Set(notes)].map((note) => html`<p class="notice">${note}</p>`);
}

/**
 * A sweep can give one warning for many of its points. The first is shown, and the others are folded.
 * @param {{warnings: Warning[], measures?: string[]}} props where only some measures are shown, warnings about others are not
 */
export function Warnings({ warnings, measures }) {
  const relevant = warnings.filter(({ measure }) => !measure || (measures?.includes(measure) ?? true));
  /** @param {Warning} warning */
  const told = (warning) => {
    const settings = Object.entries(warning.settings ?? {}).map(
      ([name, value]) => `${labelOf(name) ?? name} = ${number(value)}`,
    );
    const points = [...(warning.labels ?? []), ...settings].join("; ");
    return html`<p class="notice">${points && html`<b>${points}: </b>`}${describeWarning(warning)}</p>`;
  };
  return d3
    .groups(relevant, (warning) =>
      warning.labels || warning.settings ? `${warning.code} ${warning.option}` : warning.message,
    )
    .map(([, [first, ...alike]]) => {
      const others = alike.filter(({ labels, settings }) => labels || settings);
      return html`${told(first)}${others.length > 0 && html`<details><summary>${others.length} more of this kind</summary>${others.map(told)}</details>`}`;
    });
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
 * @param {{label: string, choices: [string, string][], chosen: string, onChoose: (value: string) => void}} props
 */
export function Switch({ label, choices, chosen, onChoose }) {
  return html`<div class="tabs" role="group" aria-label=${label}>
    ${choices.map(([value, text]) => html`<button type="button" aria-pressed=${value === chosen} onClick=${() => onChoose(value)}>${text}</button>`)}
  </div>`;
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
