import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { given, send } from "../api/client.js";
import { machinesFor } from "../compare/logs.js";
import { count, machinesInWords, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { valuesFor } from "../state/options.js";
import { problemOf, useResource } from "../state/resource.js";
import { valueIn } from "../ui/fields.js";
import { ProblemNotice, Warnings } from "../ui/page.js";
import { changed } from "./choices.js";
import { isExercise, toCurve, toDecision, toSchedules } from "./destinations.js";
import { Options } from "./options.js";
import { FirstJobs, FirstRows, Question } from "./rows.js";

/** @import {ImportResult, Problem} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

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
 * Shows how a file is read, asks what is left open, and then stores it and opens it. A pasted exercise that leaves no
 * doubt opens at once.
 * @param {{incoming: import("./incoming.js").Incoming, onClose: () => void}} props
 */
export function ImportDialog({ incoming, onClose }) {
  const { file, pasted } = incoming;
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [options, setOptions] = useState(/** @type {State} */ ({}));
  const [typedMachines, setMachines] = useState(/** @type {string | undefined} */ (undefined));
  const [optionsShown, setOptionsShown] = useState(false);
  const [storing, setStoring] = useState(/** @type {{busy?: boolean, problem?: Problem}} */ ({}));
  const preview = useResource(options, (signal) => upload(file, { ...options, preview: "true" }, signal));

  /** @type {ImportResult} */
  const read = preview.problem ?? preview.data ?? {};
  // A refused option leaves no columns, and the fields need them to take it back.
  const columnsFound = read.columnsFound ?? preview.data?.columnsFound;
  // That warning is for one machine, and the dialog gives the load on the chosen ones.
  const warnings = read.warnings?.filter(({ code }) => code !== "overload") ?? [];
  const exercise = isExercise(read);
  const machines = typedMachines ?? String(machinesFor(read));
  /** @param {State} changes */
  const choose = (changes) => setOptions(changed(options, changes));
  /** @param {(stored: ImportResult, machines: string) => string | Promise<string>} destination */
  const store = async (destination) => {
    setStoring({ busy: true });
    try {
      location.hash = await destination({ ...read, ...(await upload(file, options)) }, machines.trim() || "1");
      onClose();
    } catch (failure) {
      setStoring({ problem: problemOf(failure) });
      dialog.current?.showModal();
    }
  };
  /** @type {Parameters<typeof store>[0]} */
  const main = exercise ? (stored) => toSchedules(stored, incoming) : toDecision;
  useLayoutEffect(() => {
    if (dialog.current?.open || (pasted && preview.loading)) return;
    if (pasted && exercise && warnings.length === 0 && !read.skipped?.count) store(main);
    else dialog.current?.showModal();
  }, [preview.loading]);
  const unready = !read.jobCount || preview.loading || storing.busy;
  const problem = storing.problem ?? preview.problem;
  return html`<dialog ref=${dialog} class="import" onClose=${onClose} aria-labelledby="import-title" aria-busy=${preview.loading || storing.busy}>
    <h2 id="import-title">${file.name}</h2>
    <p role="status">${preview.loading ? "Reading…" : summary(read)}</p>
    <${ProblemNotice} problem=${problem && { status: problem.status, detail: problem.errors?.[0].message ?? problem.detail }} reload=${preview.reload} />
    <${Question} read=${read} choose=${choose} />
    <${Warnings} warnings=${warnings} />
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
    <div class="closing">
      ${
        read.jobCount !== undefined &&
        !exercise &&
        html`<div class="cluster">
          <label>Machines <input type="text" autocomplete="off" placeholder="1" value=${machines} aria-describedby="import-load"
            onInput=${(/** @type {Event} */ event) => setMachines(valueIn(event))} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && !unready && store(main)} /></label>
          <span id="import-load">${loadInWords(read, valuesFor("machines", machines).map(Number))}</span>
        </div>`
      }
      <div class="actions">
        <button type="button" autofocus onClick=${onClose}>Cancel</button>
        <button type="button" disabled=${unready} onClick=${() => store(toCurve)}>Draw its curve</button>
        <button type="button" class="primary" disabled=${unready} onClick=${() => store(main)}>${exercise ? "Draw the schedules" : "Rank the policies"}</button>
      </div>
    </div>
  </dialog>`;
}

/** @param {ImportResult} read */
function summary({ jobCount, format }) {
  return jobCount === undefined ? "Nothing is stored yet." : `${count(jobCount, "job")}, read as ${format}.`;
}

/**
 * @param {ImportResult} read
 * @param {number[]} counts of machines
 */
function loadInWords({ load: narrow, wideLoad: load = narrow, machines: named }, counts) {
  const [machines = 1] = counts;
  if (load === undefined || !(machines >= 1)) return "";
  const source = machines === named ? `On the file's ${count(machines, "machine")}` : `On ${machinesInWords(machines)}`;
  const verdict =
    load >= machines ? `: more work than can be done. It takes ${number(Math.floor(load) + 1)} to keep up` : "";
  return `${source} the load is ${number(load / machines, 3)}${verdict}.${counts.length > 1 ? "" : ` Give a range, such as ${machines}..${3 * machines}, to see how many it needs.`}`;
}
