import { d3 } from "../lib/d3.js";
import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { isActive } from "../state/queue.js";

/** @import {ComponentChildren} from "preact" */
/** @typedef {import("../state/queue.js").Queued & {progress: {done: number, total: number}, waitingFor?: string}} Work */

/**
 * How far some queued work has come.
 * @param {{work: Work[], noun: string, cancel: () => void, reload: () => void, children?: ComponentChildren}} props `children` end the sentence once it is done
 */
export function Progress({ work, noun, cancel, reload, children }) {
  const done = d3.sum(work, (one) => one.progress.done);
  const total = d3.sum(work, (one) => one.progress.total);
  const soFar = `${number(done)} of ${number(total)} ${noun}`;
  if (work.some(isActive)) {
    const waiting = done === 0 && work[0].waitingFor;
    return html`<div class="progress"><progress aria-label="Progress" value=${done} max=${total} /><span>${soFar}${waiting && `. Waiting for: ${waiting.toLowerCase()}`}</span>
      <button type="button" onClick=${cancel}>Cancel</button></div>`;
  }
  if (work.some(({ status }) => status === "cancelled")) {
    return html`<div class="progress"><span>Cancelled after ${soFar}.</span><button type="button" onClick=${reload}>Run again</button></div>`;
  }
  return html`<div class="progress">${total > 0 && html`<span>${soFar}${children}</span>`}</div>`;
}
