import { useState } from "preact/hooks";
import { html } from "../lib/html.js";
import { valueIn } from "./fields.js";

/** @typedef {(file: File, pasted?: boolean) => void} OnFile */

/** @param {{title: string, onFile: OnFile, children?: import("preact").ComponentChildren}} props */
export function FileChoice({ title, onFile, children }) {
  /** @param {Event} event */
  const pick = (event) => {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = "";
  };
  return html`<label class="drop wide"><input type="file" onChange=${pick} /><strong>${title}</strong><small>${children}</small></label>`;
}

/**
 * Rows that are pasted into the empty box are read at once, and any others on a click.
 * @param {{onFile: OnFile}} props
 */
export function PasteBox({ onFile }) {
  const [text, setText] = useState("");
  const read = (/** @type {string} */ rows) => onFile(new File([rows], "Pasted jobs"), true);
  /** @param {InputEvent} event */
  const take = (event) => {
    const rows = valueIn(event);
    if (event.inputType === "insertFromPaste" && (!text || !rows.includes(text))) read(rows);
    setText(rows);
  };
  return html`<div class="field paste">
    <label for="rows">Paste an exercise</label>
    <textarea id="rows" rows="3" spellcheck=${false} placeholder=${"Process, Arrival, Burst\nP1, 0, 8\nP2, 1, 4"} value=${text} onInput=${take} />
    <div class="chips">
      <button type="button" disabled=${!text.trim()} onClick=${() => read(text)}>Use these rows</button>
      <${FileChoice} title="Choose a file" onFile=${onFile} />
    </div>
  </div>`;
}
