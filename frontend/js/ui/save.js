import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { post } from "../api/client.js";
import { shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { problemOf } from "../state/resource.js";
import { link } from "../state/route.js";
import { ProblemNotice } from "./page.js";

/** @import {Problem} from "../api/types.js" */

/**
 * Asks for a name. Enter gives it, and Escape gives none.
 * @param {{label: string, name: string, onDone: (name?: string) => void}} props
 */
export function NameForm({ label, name, onDone }) {
  const field = useRef(/** @type {HTMLInputElement | null} */ (null));
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    onDone(field.current?.value.trim());
  };
  return html`<form class="naming" onSubmit=${submit} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && onDone()}>
    <input ref=${field} type="text" aria-label=${label} maxlength="500" autocomplete="off" defaultValue=${name} /><button class="primary">Save</button>
  </form>`;
}

/**
 * Saves a view in History, with all its settings, so that no later default changes it.
 * @param {{view: string, state: import("../state/route.js").State, name: string, uses?: (string | undefined)[]}} props
 * `name` is the one to suggest, and `uses` has the ids of the stored resources that it shows
 */
export function SaveButton({ view, state, name, uses = [] }) {
  const fragment = link(view, state);
  const [progress, setProgress] = useState(/** @type {{naming?: boolean, saved?: string, problem?: Problem}} */ ({}));
  /** @param {string} [chosen] */
  const save = (chosen) => {
    setProgress({});
    if (chosen === undefined) return;
    post("views", { name: chosen, fragment, uses: uses.filter(Boolean) }).then(
      () => setProgress({ saved: fragment }),
      (failure) => setProgress({ problem: problemOf(failure) }),
    );
  };
  if (progress.naming) return html`<${NameForm} label="Name" name=${shorten(name, 120)} onDone=${save} />`;
  return html`<button type="button" onClick=${() => setProgress({ naming: true })}>Save</button>
    <span role="status">${progress.saved === fragment && html`Saved in <a href=${link("history")}>History</a>.`}</span>
    <${ProblemNotice} problem=${progress.problem} />`;
}
