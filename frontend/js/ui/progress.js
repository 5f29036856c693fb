import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { cancel, isActive } from "../state/queue.js";

/** @import {ComponentChildren} from "preact" */
/** @typedef {import("../state/queue.js").Queued & {progress: {done: number, total: number}, waitingFor?: string}} Work */

/**
 * How far some queued work has come.
 * @param {{route: string, work?: Work, noun: string, reload: () => void, children?: ComponentChildren}} props `children` end the sentence once it is done
 */
export function Progress({ route, work, noun, reload, children }) {
  if (!work) return html`<div class="progress" />`;
  const { done, total } = work.progress;
  const soFar = `${number(done)} of ${number(total)} ${noun}`;
  if (isActive(work)) {
    const waiting = done === 0 && work.waitingFor;
    return html`<div class="progress"><progress aria-label="Progress" value=${done} max=${total} /><span>${soFar}${waiting && `. Waiting for: ${waiting.toLowerCase()}`}</span>
      <button type="button" onClick=${() => cancel(route, work)}>Cancel</button></div>`;
  }
  if (work.status === "cancelled") {
    return html`<div class="progress"><span>Cancelled after ${soFar}.</span><button type="button" onClick=${reload}>Run again</button></div>`;
  }
  return html`<div class="progress"><span>${soFar}${children}</span></div>`;
}
