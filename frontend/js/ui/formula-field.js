import { useId, useState } from "preact/hooks";
import { post } from "../api/client.js";
import { RankPlot } from "../charts/rank.js";
import { html } from "../lib/html.js";
import { declared } from "../state/declared.js";
import { wordsOf } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { valueIn } from "./fields.js";

/** @import {FormulaCheck} from "../api/types.js" */
/** @typedef {{formula?: string, action: string, onUse: (formula: string) => void}} FormulaProps `formula` is the one to start from */

const TYPING_PAUSE_MS = 120;
const SAMPLE = { size: "10", prediction: "6", alpha: "0.5" };

const EXAMPLES = {
  "Least service, then least left": "rank(if(signalled, revealedSize - age, age))",
  "Share by weight": "rank(age / weight)",
  "Levels that double": "rank(level(2 * age / quantum))",
  "A prediction that bounces": "rank(min(abs(prediction - age), prediction))",
  "Limited preemption": "rank(age < 0.8 * prediction, prediction - age)",
  "Shortest first, with ageing": "rank(size + release / 2)",
};

/**
 * A policy as a formula. It stays folded until someone wants one.
 * @param {FormulaProps & {open: boolean}} props
 */
export function FormulaField({ open, ...props }) {
  const [opened, setOpened] = useState(/** @type {boolean | undefined} */ (undefined));
  return html`<details class="formula wide" open=${opened ?? open}
    onToggle=${(/** @type {Event} */ event) => setOpened(/** @type {HTMLDetailsElement} */ (event.currentTarget).open)}>
    <summary>Write a formula</summary>
    ${(opened ?? open) && html`<${Editor} ...${props} />`}
  </details>`;
}

/** @param {FormulaProps} props */
function Editor({ formula = Object.values(EXAMPLES)[0], action, onUse }) {
  const [draft, setDraft] = useState({ of: formula, text: formula });
  const text = draft.of === formula ? draft.text : formula;
  const setText = (/** @type {string} */ next) => setDraft({ of: formula, text: next });
  const id = useId();
  /** @type {(signal?: AbortSignal) => Promise<FormulaCheck & {text: string}>} */
  const check = async (signal) => ({ ...(await post("policies/check", { formula: text, ...SAMPLE }, signal)), text });
  const checked = useResource(text, check, TYPING_PAUSE_MS);
  const { problem = undefined, stretches = [], text: checkedText = "" } = checked.data ?? {};
  // The last check may be of an older text.
  const use = () =>
    check().then(
      ({ policy }) => policy && onUse(policy.name.replace(/\s+/g, " ").replace(/^rank /i, "rank")),
      checked.reload,
    );
  /** @param {KeyboardEvent} event */
  const useOnEnter = (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    use();
  };
  return html`<div class="field">
    <label for=${id}>Formula: the lowest rank runs</label>
    <textarea id=${id} rows="3" spellcheck=${false} autocapitalize="off" value=${text} aria-invalid=${Boolean(problem?.position)} aria-describedby=${`${id}-note`}
      onInput=${(/** @type {Event} */ event) => setText(valueIn(event))} onKeyDown=${useOnEnter} />
    <small id=${`${id}-note`} class="error" aria-live="polite">
      ${problem?.position && html`<${Marked} text=${checkedText} at=${problem.position - 1} />`}${checked.problem?.detail ?? problem?.message}
    </small>
    <div class="formula-actions">
      <button type="button" disabled=${Boolean(problem?.position)} onClick=${use}>${action}</button>
      <select aria-label="Example formulas" value="" onChange=${(/** @type {Event} */ event) => setText(valueIn(event) || text)}>
        <option value="">Examples…</option>
        ${Object.entries(EXAMPLES).map(([label, example]) => html`<option value=${example}>${label}</option>`)}
      </select>
    </div>
    ${stretches.length > 0 && html`<${RankPlot} stretches=${stretches} /><small>${describeSample(checkedText)}</small>`}
    <details><summary>Variables and functions</summary>
      <dl class="glossary">${declared.formulas.variables.map(({ name, description }) => html`<dt>${name}</dt><dd>${description}</dd>`)}</dl>
      <small>Use + - * /, comparisons, and, or, not, if(test, yes, no), min, max, abs, floor, and level for ⌊log₂⌋. rank(a, b) compares a first.</small>
    </details>
  </div>`;
}

/** @param {{text: string, at: number}} props */
function Marked({ text, at }) {
  return html`<code>${at > 20 && "…"}${text.slice(Math.max(0, at - 20), at)}<mark>${text[at] ?? " "}</mark>${text.slice(at + 1, at + 13)}${text.length > at + 13 && "…"}</code>`;
}

/** @param {string} text */
function describeSample(text) {
  const words = wordsOf(text);
  const predicted = words.includes("prediction") ? `, predicted as ${SAMPLE.prediction}` : "";
  const listens = declared.formulas.variables.some(({ name, knows }) => knows === "signals" && words.includes(name));
  return `For a job of size ${SAMPLE.size}${predicted}${listens ? `, at α = ${SAMPLE.alpha}` : ""}.`;
}
