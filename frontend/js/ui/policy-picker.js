import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../lib/html.js";
import { declared } from "../state/declared.js";
import { useResource } from "../state/resource.js";
import { useForm, valueIn } from "./fields.js";
import { checkFormula, FormulaHelp, FormulaPreview } from "./formula.js";

/** @import {Policy} from "../api/types.js" */

const TYPING_PAUSE_MS = 150;

const GROUPS = {
  nothing: "Knows no sizes",
  predictions: "Knows an estimate of each size",
  signals: "Learns each size once a fraction α has run",
  sizes: "Knows each size in advance",
};

/** @param {Policy} policy */
function namesOf({ name, label, aliases }) {
  return [name, label.toLowerCase(), ...aliases];
}

/**
 * A dialog that finds a policy by any of its names, or takes a formula.
 * @param {{start?: string, offered?: string[], workload?: object, onPick: (policy: string) => void, onClose: () => void}} props
 * `workload` is the one for a formula's theory
 */
export function PolicyPicker({ start = "", offered, workload, onPick, onClose }) {
  const { state } = useForm();
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [text, setText] = useState(start);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const sought = text.trim().toLowerCase();
  const matches = declared.items
    .filter(({ name, deprecated }) => !deprecated && (offered?.includes(name) ?? true))
    .filter((policy) =>
      sought.split(/\s+/).every((word) => `${namesOf(policy)} ${policy.fullName}`.toLowerCase().includes(word)),
    );
  const named = matches.find((policy) => namesOf(policy).includes(sought));
  const check = (/** @type {AbortSignal} [signal] */ signal) =>
    sought && !named ? checkFormula(text, state, signal) : Promise.resolve(undefined);
  const checked = useResource([text, state.parameters], check, TYPING_PAUSE_MS);
  /** @param {string} [policy] */
  const pick = (policy) => {
    if (!policy) return;
    dialog.current?.close();
    onPick(policy);
  };
  // The last check may be of an older text.
  const pickTyped = () =>
    check(new AbortController().signal).then(
      (formula) => pick(named?.name ?? formula?.policy?.name ?? matches[0]?.name),
      checked.reload,
    );
  return html`<dialog ref=${dialog} class="picker" onClose=${onClose} aria-labelledby="picker-title" aria-busy=${checked.loading}>
    <h2 id="picker-title">Choose a policy</h2>
    <div class="slider">
      <input type="text" aria-label="Name or formula" placeholder="A name, or a formula such as size / weight" autocomplete="off" autocapitalize="off" spellcheck=${false}
        value=${text} onInput=${(/** @type {Event} */ event) => setText(valueIn(event))}
        onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && sought && [event.preventDefault(), pickTyped()]} />
      <button type="button" onClick=${() => dialog.current?.close()}>Cancel</button>
    </div>
    <${FormulaHelp} onExample=${setText} />
    ${checked.problem && html`<p class="error" role="alert">${checked.problem.detail}</p>`}
    ${checked.data && (checked.data.policy || matches.length === 0) && html`<${FormulaPreview} checked=${checked.data} workload=${workload} onUse=${pickTyped} />`}
    <div class="groups">${Object.entries(GROUPS).map(([knows, title]) => {
      const group = matches.filter((policy) => policy.knows === knows);
      return (
        group.length > 0 &&
        html`<section><h3>${title}</h3>${group.map(
          ({ name, label, fullName, summary }) =>
            html`<button type="button" class="quiet" title=${summary} onClick=${() => pick(name)}><b>${label}</b> ${fullName}</button>`,
        )}</section>`
      );
    })}</div>
  </dialog>`;
}
