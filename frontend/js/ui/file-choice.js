import { html } from "../lib/html.js";

/** @param {{title: string, onFile: (file: File) => void, children: import("preact").ComponentChildren}} props */
export function FileChoice({ title, onFile, children }) {
  /** @param {Event} event */
  const pick = (event) => {
    const input = /** @type {HTMLInputElement} */ (event.currentTarget);
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = "";
  };
  return html`<label class="drop"><input type="file" onChange=${pick} /><strong>${title}</strong><small>${children}</small></label>`;
}
