import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { given, send } from "../api/client.js";
import { count, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { Notes, ProblemNotice } from "../ui/page.js";
import { changed } from "./choices.js";
import { Options } from "./options.js";
import { FirstJobs, FirstRows, Question } from "./rows.js";

/** @import {ImportResult, Problem} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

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
  const [optionsShown, setOptionsShown] = useState(false);
  const [storing, setStoring] = useState(/** @type {{busy?: boolean, problem?: Problem}} */ ({}));
  const preview = useResource(options, (signal) => upload(file, { ...options, preview: "true" }, signal));
  useLayoutEffect(() => dialog.current?.showModal(), []);

  /** @type {ImportResult} */
  const read = preview.problem ?? preview.data ?? {};
  // A refused option leaves no columns, and the fields need them to take it back.
  const columnsFound = read.columnsFound ?? preview.data?.columnsFound;
  const overloaded = (read.load ?? 0) >= 1;
  /** @param {State} changes */
  const choose = (changes) => setOptions(changed(options, changes));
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
    <${Question} read=${read} choose=${choose} />
    <${Notes} notes=${read.notes?.filter((note) => !note.startsWith("The load")) ?? []} />
    <${FirstRows} read=${{ ...read, columnsFound }} choose=${choose} />
    <${FirstJobs} read=${read} />
    ${read.skipped?.reasons.map(
      ({ reason, count: rows, lines }) => html`<p class="notice">
      ${count(rows, "row")} skipped: ${reason} (line ${lines.slice(0, 5).join(", ")}${rows > 5 && ", …"}).</p>`,
    )}
    <details open=${optionsShown || Boolean(preview.problem)} onToggle=${(/** @type {Event} */ event) => setOptionsShown(/** @type {HTMLDetailsElement} */ (event.currentTarget).open)}>
      <summary>All options</summary>
      <${Options} read=${{ ...read, columnsFound }} options=${options} choose=${choose} />
    </details>
    ${
      overloaded &&
      html`<label class="notice choice"><input type="checkbox" checked=${rescale} onChange=${() => setRescale(!rescale)} />
      <span>Rescale to load ${RESCALED_LOAD}. As it stands the load is ${number(read.load ?? 0, 3)}, more than one machine can keep up with.</span></label>`
    }
    <div class="actions">
      <button type="button" autofocus onClick=${onClose}>Cancel</button>
      <button type="button" class="primary" disabled=${!read.jobCount || preview.loading || storing.busy} onClick=${store}>Draw its curve</button>
    </div>
  </dialog>`;
}

/** @param {ImportResult} read */
function summary({ jobCount, format, load }) {
  if (jobCount === undefined) return "Nothing is stored yet.";
  return `${count(jobCount, "job")}, read as ${format}${load === undefined ? "" : `, at load ${number(load, 3)}`}.`;
}
