import { describeFault } from "../api/messages.js";
import { html } from "../lib/html.js";
import { declared } from "../state/declared.js";
import { wordsOf } from "../state/policies.js";
import { valueIn } from "../ui/fields.js";

/** @import {Policy, Problem} from "../api/types.js" */
/** @import {Job, Terms} from "./jobs.js" */

/** @param {{jobs: Job[], terms: Terms, policies: Policy[], wide: boolean, problem?: Problem, onChange: (jobs: Job[]) => void}} props */
export function JobTable({ jobs, terms, policies, wide, problem, onChange }) {
  const read = [...policies.flatMap((policy) => wordsOf(policy.formula ?? "")), ...(wide ? ["width"] : [])];
  const known = [
    ...policies.map((policy) => policy.knows),
    ...declared.formulas.variables.filter(({ name }) => read.includes(name)).map(({ knows }) => knows),
  ];
  const columns = [
    .../** @type {const} */ (["id", "release", "size"]).map((name) => ({ name, label: terms[name] })),
    ...declared.jobAttributes.filter(
      ({ name, knows }) =>
        jobs.some((job) => job[name]) || (knows === "nothing" ? read.includes(name) : known.includes(knows)),
    ),
  ];
  const error = problem?.errors?.find(({ field }) => field.startsWith("jobs"));

  /** @type {(job: Job, row: number, column: {name: string, label: string, defaultValue?: string}) => unknown} */
  const cell = (
    job,
    row,
    { name: column, label, defaultValue },
  ) => html`<td><input type="text" autocomplete="off" value=${job[column]}
    aria-label=${`${label} of job ${row + 1}`} aria-invalid=${error?.field === `jobs[${row}].${column}`}
    placeholder=${column === "id" ? row + 1 : defaultValue}
    onInput=${(/** @type {Event} */ event) => onChange(jobs.with(row, { ...job, [column]: valueIn(event) }))} /></td>`;
  return html`<fieldset>
    <legend>Jobs</legend>
    <div class="scrolls job-table"><table>
      <thead><tr>${columns.map(({ label }) => html`<th scope="col">${label}</th>`)}<td /></tr></thead>
      <tbody>${jobs.map(
        (job, row) => html`
        <tr>
          ${columns.map((column) => cell(job, row, column))}
          <td><button type="button" class="quiet" aria-label=${`Remove job ${row + 1}`} disabled=${jobs.length === 1}
            onClick=${() => onChange(jobs.toSpliced(row, 1))}>×</button></td>
        </tr>
        ${error?.field.startsWith(`jobs[${row}]`) && html`<tr><td colspan=${columns.length + 1}><small class="error">${describeFault(error)}</small></td></tr>`}`,
      )}
      </tbody>
    </table></div>
    <button type="button" onClick=${() => onChange([...jobs, { release: jobs.at(-1)?.release ?? "0", size: "5" }])}>Add a job</button>
    <small>Fractions such as 1/3 are exact. The browser's Back undoes an edit.</small>
  </fieldset>`;
}
