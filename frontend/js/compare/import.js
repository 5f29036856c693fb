import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { given, send } from "../api/client.js";
import { count, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { Form, SelectField } from "../ui/fields.js";
import { Notes, ProblemNotice } from "../ui/page.js";

/** @import {ImportResult, Problem} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

const COLUMNS = { release: "Release", size: "Size", id: "Id", prediction: "Prediction" };
const RESCALED_LOAD = "0.9";

/** @param {(file: File) => void} onFile */
export function useDroppedFile(onFile) {
  useEffect(() => {
    for (const type of /** @type {const} */ (["dragover", "drop"])) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        if (type === "drop" && event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
      });
    }
  }, []);
}

/**
 * @param {File} file
 * @param {State} options
 * @param {AbortSignal} [signal]
 * @returns {Promise<ImportResult>}
 */
async function upload(file, options, signal) {
  const body = new FormData();
  body.append("file", file);
  return (
    await send(`instances/import?${new URLSearchParams(given(options))}`, { method: "POST", body, signal })
  ).json();
}

/**
 * Shows how a file is read, asks what is left open, and then stores it and draws its curve.
 * @param {{file: File, onClose: () => void}} props
 */
export function ImportDialog({ file, onClose }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [options, setOptions] = useState(/** @type {State} */ ({}));
  const [rescale, setRescale] = useState(true);
  const [storing, setStoring] = useState(/** @type {{busy?: boolean, problem?: Problem}} */ ({}));
  const preview = useResource(options, (signal) => upload(file, { ...options, preview: "true" }, signal));
  useLayoutEffect(() => dialog.current?.showModal(), []);

  /** @type {ImportResult} */
  const read = preview.problem ?? preview.data ?? {};
  const overloaded = (read.load ?? 0) >= 1;
  /** @param {State} changes */
  const choose = (changes) => setOptions({ ...options, ...changes });
  const store = async () => {
    setStoring({ busy: true });
    try {
      const { id = "" } = await upload(file, options);
      location.hash = link("compare", { instances: id, loads: overloaded && rescale ? RESCALED_LOAD : "" });
      onClose();
    } catch (failure) {
      setStoring({ problem: problemOf(failure) });
    }
  };
  return html`<dialog ref=${dialog} class="import" onClose=${onClose} aria-labelledby="import-title" aria-busy=${preview.loading}>
    <h2 id="import-title">${file.name}</h2>
    <p role="status">${preview.loading ? "Reading…" : summary(read)}</p>
    <${ProblemNotice} problem=${storing.problem ?? preview.problem} reload=${preview.reload} />
    <${FirstRows} read=${read} />
    ${
      read.question &&
      html`<div class="notice question">
      <span>${read.question.message}</span>
      <div class="chips">${read.question.choices.map(
        (choice) => html`<button type="button"
        onClick=${() => choose({ [read.question?.option ?? ""]: choice })}>${choice}</button>`,
      )}</div>
    </div>`
    }
    ${
      Boolean(read.columnsFound?.length) &&
      html`<details open=${Boolean(preview.problem)}><summary>Choose other columns</summary>
      <${Form} label="Columns" state=${{ release: "", size: "", id: "", prediction: "", ...options }} update=${choose}><div class="fields">
        ${Object.entries(COLUMNS).map(
          ([name, label]) =>
            html`<${SelectField} name=${name} label=${label} options=${[
              ["", read.columns?.[name] ?? "not chosen"],
              ...(read.columnsFound ?? []).map((column, index) => [String(index + 1), column]),
            ]} />`,
        )}
      </div><//>
    </details>`
    }
    ${read.skipped?.reasons.map(
      ({ reason, count: rows, lines }) => html`<p class="notice">
      ${count(rows, "row")} skipped: ${reason} (line ${lines.slice(0, 5).join(", ")}${rows > 5 && ", …"}).</p>`,
    )}
    <${Notes} notes=${read.notes?.filter((note) => !note.startsWith("The load")) ?? []} />
    ${
      overloaded &&
      html`<label class="notice choice"><input type="checkbox" checked=${rescale} onChange=${() => setRescale(!rescale)} />
      <span>Rescale to load ${RESCALED_LOAD}. As it stands the load is ${number(read.load ?? 0, 3)}, more than one machine can keep up with.</span></label>`
    }
    <div class="actions">
      <button type="button" onClick=${onClose}>Cancel</button>
      <button type="button" class="primary" disabled=${!read.jobCount || preview.loading || storing.busy} onClick=${store}>Draw its curve</button>
    </div>
  </dialog>`;
}

/** @param {ImportResult} read */
function summary({ jobCount, format, load }) {
  if (jobCount === undefined) return "Nothing is stored yet.";
  return `${count(jobCount, "job")}, read as ${format}${load === undefined ? "" : `, at load ${number(load, 3)}`}.`;
}

/** @param {{read: ImportResult}} props */
function FirstRows({ read: { columnsFound = [], rows = [], columns = {} } }) {
  if (rows.length === 0) return null;
  /** @param {string} column */
  const role = (column) =>
    Object.keys(columns)
      .filter((name) => columns[name] === column)
      .join(", ");
  return html`<div class="scrolls" tabindex="0" role="region" aria-label="First rows"><table>
    <thead><tr>${columnsFound.map((column) => html`<th scope="col">${role(column) && html`<mark>${role(column)}</mark>`}${column}</th>`)}</tr></thead>
    <tbody>${rows.slice(0, 5).map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}
