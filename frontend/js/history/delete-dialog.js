import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { path, send } from "../api/client.js";
import { html } from "../lib/html.js";
import { forgetStored } from "../state/memory.js";
import { problemOf } from "../state/resource.js";
import { ProblemNotice } from "../ui/page.js";

/** @import {Problem} from "../api/types.js" */

/**
 * Asks before deleting, and asks again where results would go too.
 * @param {{route: string, ids: string[], title?: string, onDeleted: () => void, onClose: () => void}} props `title` is the first one's
 */
export function DeleteDialog({ route, ids, title, onDeleted, onClose }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const [busy, setBusy] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const inUse = problem?.status === 409;
  /** @param {MouseEvent} event */
  const remove = async (event) => {
    // The second half of a double click must not answer the second question.
    if (busy || event.detail > 1) return;
    setBusy(true);
    try {
      await send(path`${route}?ids=${ids.join(",")}` + (inUse ? "&withResults=true" : ""), { method: "DELETE" });
      forgetStored();
      onDeleted();
      dialog.current?.close();
    } catch (failure) {
      setProblem(problemOf(failure));
    }
    setBusy(false);
  };
  return html`<dialog ref=${dialog} onClose=${onClose} aria-labelledby="delete-title" aria-busy=${busy}>
    <h2 id="delete-title">Delete ${ids.length === 1 && title ? `“${title}”` : `${ids.length} ticked`}?</h2>
    <p>This cannot be undone.</p>
    ${inUse ? html`<p class="notice" role="alert">Stored results still use ${ids.length > 1 ? "them" : "it"}, such as recent runs or those of a saved view.</p>` : html`<${ProblemNotice} problem=${problem} />`}
    <div class="actions">
      <button type="button" autofocus onClick=${() => dialog.current?.close()}>Cancel</button>
      <button type="button" class="primary" onClick=${remove}>${inUse ? "Delete with the results" : "Delete"}</button>
    </div>
  </dialog>`;
}
