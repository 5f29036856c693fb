import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { given } from "../api/client.js";
import { html } from "../lib/html.js";
import { UNITS } from "../lib/units.js";
import { DataTable } from "../ui/page.js";
import { ROLES, rolesOf } from "./choices.js";
import { SumField } from "./sum.js";

/** @import {ImportResult} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {{read: ImportResult, choose: (changes: State) => void}} Props */

const SUGGESTIONS = 6;

/**
 * The first rows as they were split. A click on a header answers the open question, or else asks what the column holds.
 * @param {Props} props
 */
export function FirstRows({ read, choose }) {
  const { columnsFound = [], rows = [], question } = read;
  const [picked, setPicked] = useState("");
  const region = useRef(/** @type {HTMLElement | null} */ (null));
  const asked = question && question.option in ROLES ? question : undefined;
  const inFocus = asked?.choices[0] ?? read.columns?.release;
  useLayoutEffect(() => {
    const header = region.current?.querySelectorAll("th")[columnsFound.indexOf(inFocus ?? "")];
    if (header && region.current) region.current.scrollLeft = header.offsetLeft - region.current.clientWidth / 3;
  }, [inFocus]);
  if (rows.length === 0) return null;
  /** @param {State} changes */
  const give = (changes) => {
    setPicked("");
    choose(changes);
  };
  /** @param {string} column */
  const header = (column) => html`<th scope="col">
    ${rolesOf(read, column).length > 0 && html`<mark>${rolesOf(read, column).join(", ")}</mark>`}
    <button type="button" aria-label=${`Column ${column}`} aria-pressed=${column === picked}
      onClick=${() => (asked ? give({ [asked.option]: column }) : setPicked(column === picked ? "" : column))}>${column}</button>
  </th>`;
  return html`<h3>The file <small>Click a header to ${asked ? `use it as the ${asked.option}` : "say what it holds"}.</small></h3>
    <div class="scrolls first-rows" ref=${region} tabindex="0" role="region" aria-label="First rows"><table>
      <thead><tr>${columnsFound.map(header)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
    </table></div>
    ${
      columnsFound.includes(picked) &&
      html`<div class="notice question chips" role="group" aria-label=${`Use ${picked} as`}>
        <span>Use “${picked}” as</span>
        ${Object.entries(ROLES).map(([role, label]) => html`<button type="button" onClick=${() => give({ [role]: picked })}>${label}</button>`)}
      </div>`
    }`;
}

/**
 * What must be settled first, with its likeliest answers. A column is shown with its first cell, as it may have no name.
 * @param {Props} props
 */
export function Question({ read: { question, columnsFound = [], rows = [] }, choose }) {
  if (!question) return null;
  const { option, message, choices } = question;
  const forColumn = option in ROLES;
  const offered = forColumn ? [...choices.slice(0, SUGGESTIONS), ...(option === "release" ? ["none"] : [])] : choices;
  /** @param {string} choice */
  const example = (choice) => {
    const column = columnsFound.indexOf(choice);
    return column < 0 ? "all at 0" : rows.map((row) => row[column]).find(Boolean);
  };
  return html`<div class="notice question">
    <span>${forColumn ? `Which column holds the ${option}?` : message}</span>
    <div class="chips">${[...new Set(offered)].map(
      (choice) => html`<button type="button" onClick=${() => choose({ [option]: choice })}>
        ${choice}${forColumn && html` <small>${example(choice)}</small>`}</button>`,
    )}</div>
    ${option === "size" && choices.length > 1 && html`<${SumField} columns=${choices} choose=${choose} />`}
  </div>`;
}

/**
 * The first jobs as they will be stored, and the unit taken for each column.
 * @param {{read: ImportResult}} props
 */
export function FirstJobs({ read: { firstJobs = [], meanings = [], timeUnit = "" } }) {
  if (firstJobs.length === 0) return null;
  const rows = firstJobs.map(({ id, release, size, prediction, weight, priority, width, wait }) => ({
    Id: id,
    Release: release,
    Size: size,
    ...given({ Prediction: prediction, Weight: weight, Priority: priority, Width: width, "Recorded wait": wait }),
  }));
  return html`<h3>The jobs <small>${timeUnit ? `In ${UNITS[timeUnit]}.` : "In the file's own unit."}</small></h3>
    <div class="first-jobs">
      <${DataTable} label="First jobs" rows=${rows} />
      <ul aria-label="Units">${meanings.map(
        ({ role, column, unit, reason }) =>
          html`<li><mark>${role}</mark> ${column}${unit && html`, in <b>${UNITS[unit]}</b>`}: ${reason}.</li>`,
      )}</ul>
    </div>`;
}
