// What the picker shows of a formula as it is typed.
import { post } from "../api/client.js";
import { describeProblem } from "../api/messages.js";
import { LineChart } from "../charts/lines.js";
import { RankPlot } from "../charts/rank.js";
import { html } from "../lib/html.js";
import { declared } from "../state/declared.js";
import { fieldsOf, optionNamed, optionsOf, settingsIn, valuesFor } from "../state/options.js";
import { isFormula, policyNamed, wordsOf } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { describeSettings, describeWorkload } from "../state/settings.js";
import { TextField, useForm } from "./fields.js";

/** @import {FormulaCheck, SweepPoint, Workload} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {FormulaCheck & {text: string, needsSlice?: boolean}} Checked */

const SAMPLE = { size: "10", prediction: "6", alpha: "0.5" };
const LOADS = [0.1, 0.3, 0.5, 0.7, 0.8, 0.9];
const THEORY_PAUSE_MS = 250;
const USUAL_WORKLOAD = { jobCount: 1000, arrivals: "poisson", sizes: { distribution: "exponential" } };

const EXAMPLES = {
  "Least service, then least left": "rank(if(signalled, revealedSize - age, age))",
  "Share by weight": "rank(age / weight)",
  "Limited preemption": "rank(age < 0.8 * prediction, prediction - age)",
  "Shortest first, with ageing": "rank(size + release / 2)",
  "Never preempt, shortest first": "queue(size)",
  "Backfill, shortest first": "backfill(prediction, prediction)",
};

/**
 * The first value of each parameter.
 * @param {State} state
 * @returns {State}
 */
function sampleParameters(state) {
  const parameters = Object.entries(settingsIn(state)).filter(([name]) => !optionNamed(name));
  return Object.fromEntries(parameters.map(([name, text]) => [name, valuesFor(name, text)[0]]));
}

/**
 * Checks a formula, or a bare expression as the rank that it stands for.
 * @param {string} typed
 * @param {State} state
 * @param {AbortSignal} signal
 * @returns {Promise<Checked>}
 */
export async function checkFormula(typed, state, signal) {
  const tidy = typed.trim().replace(/\s+/g, " ");
  const text = isFormula(tidy) ? tidy : `rank(${tidy})`;
  const request = { formula: text, ...SAMPLE, ...fieldsOf(sampleParameters(state)) };
  /** @type {FormulaCheck} */
  const fluid = await post("policies/check", request, signal);
  const sliced = fluid.policy ? fluid : await post("policies/check", { ...request, slice: "1" }, signal);
  return { ...sliced, text, needsSlice: sliced !== fluid && Boolean(sliced.policy) };
}

/** @param {{checked: Checked, workload?: Workload, onUse: () => void}} props */
export function FormulaPreview({ checked: { text, policy, problem, stretches, needsSlice }, workload, onUse }) {
  const at = (problem?.position ?? 0) - 1;
  return html`<div class="formula">
    <div class="slider">
      <code>${at < 0 ? text : html`${text.slice(0, at)}<mark>${text[at] ?? " "}</mark>${text.slice(at + 1)}`}</code>
      <button type="button" class="primary" disabled=${!policy} onClick=${onUse}>Use this formula</button>
    </div>
    <small class="error" aria-live="polite">${problem?.message}</small>
    ${needsSlice && html`<small>This formula runs only with a slice, which you can set once it is chosen.</small>`}
    <${TextField} name="parameters" label="Parameters" placeholder="Numbers that the formula names, such as k = 0.5, or k = 0..2" />
    <div class="plots">
      ${stretches.length > 0 && html`<div><${RankPlot} stretches=${stretches} /><small>${describeSample(text)}</small></div>`}
      ${policy && !needsSlice && html`<${TheoryCurve} formula=${policy.name} workload=${workload ?? USUAL_WORKLOAD} />`}
    </div>
  </div>`;
}

/** @param {{formula: string, workload: Workload}} props */
function TheoryCurve({ formula, workload }) {
  const { state } = useForm();
  const { options } = policyNamed(formula);
  const assumed = {
    ...(options.includes("alpha") && { alpha: SAMPLE.alpha }),
    ...(options.includes("predictions") && { predictions: "1" }),
  };
  const series = [
    { policy: formula, label: "this formula" },
    { policy: "ps", label: "PS" },
    { policy: "srpt", label: "SRPT" },
  ];
  const request = {
    workload,
    series,
    loads: LOADS,
    ...optionsOf(assumed, [policyNamed(formula)]),
    ...fieldsOf(
      Object.fromEntries(Object.entries(sampleParameters(state)).filter(([name]) => wordsOf(formula).includes(name))),
    ),
  };
  const result = useResource(request, (signal) => post("theory", request, signal), THEORY_PAUSE_MS);
  /** @type {SweepPoint[]} */
  const points = result.data?.points ?? [];
  const lines = series.map(({ label }, place) => ({
    label,
    style: place ? `reference ${["neutral", "optimum"][place - 1]}` : "curve colour-0",
    bare: place > 0,
    points: points.flatMap(({ load = 0, theoryMeanFlowTime: mean, ...point }) =>
      point.label === label && mean ? [[load, mean]] : [],
    ),
  }));
  const plot = { lines, x: { label: "Load", floor: 0 }, y: { label: "Mean flow time in queueing theory", floor: 0 } };
  const why = result.problem ? describeProblem(result.problem) : result.data?.warnings[0]?.message;
  return html`<div class=${result.loading ? "theory-curve stale" : "theory-curve"} aria-busy=${result.loading}>
    ${
      lines[0].points.length > 0 && !result.problem
        ? html`<${LineChart} width=${310} height=${110} plots=${[plot]} /><small>${["One machine", describeWorkload(workload), ...describeSettings(assumed)].join(", ")}.</small>`
        : html`<small>${why}</small>`
    }
  </div>`;
}

/** @param {{onExample: (formula: string) => void}} props */
export function FormulaHelp({ onExample }) {
  return html`<details><summary>How to write a formula</summary>
    <p class="legend">The job of the lowest rank runs, and rank(a, b) compares a first. queue(…) never preempts, and backfill(estimate, …) also fills gaps.
      Use + - * /, comparisons, and, or, not, if(test, yes, no), min, max, abs, floor, sqrt, exp, log, pow, and level for ⌊log₂⌋.</p>
    <div class="chips">${Object.entries(EXAMPLES).map(([label, formula]) => html`<button type="button" onClick=${() => onExample(formula)}>${label}</button>`)}</div>
    <dl class="glossary">${declared.formulas.variables.map(({ name, description }) => html`<dt>${name}</dt><dd>${description}</dd>`)}</dl>
  </details>`;
}

/** @param {string} text */
function describeSample(text) {
  const predicted = wordsOf(text).includes("prediction") ? `, predicted as ${SAMPLE.prediction}` : "";
  return `For a job of size ${SAMPLE.size}${predicted}${policyNamed(text).options.includes("alpha") ? `, at α = ${SAMPLE.alpha}` : ""}.`;
}
