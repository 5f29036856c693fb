import { d3 } from "../lib/d3.js";
import { capitalised, shorten, timeText } from "../lib/format.js";
import { html } from "../lib/html.js";
import { policyNamed } from "../state/policies.js";
import { reasonFor, someJobs, whoRuns } from "./explain.js";

/** @import {Asked, Preview} from "./editor.js" */
/** @typedef {{start: number, startExact?: string, end: number, endExact?: string}} Step */

/**
 * The stretches of time within which no job is released, and no policy changes its mind.
 * @param {Preview[]} previews
 * @returns {Step[]}
 */
export function stepsOf(previews) {
  /** @type {Map<number, string | undefined>} */
  const moments = new Map();
  for (const job of previews[0].jobs.items) moments.set(job.release, Reflect.get(job, "releaseExact"));
  for (const piece of previews.flatMap(({ schedule }) => schedule.items))
    moments.set(piece.start, piece.startExact).set(piece.end, piece.endExact);
  const known = d3.min(previews, ({ schedule }) => (schedule.truncated ? schedule.items.at(-1)?.end : undefined));
  const sorted = d3.sort(moments, ([time]) => time).filter(([time]) => known === undefined || time <= known);
  return d3.pairs(sorted, ([start, startExact], [end, endExact]) => ({ start, startExact, end, endExact }));
}

/**
 * Uncovers the schedules step by step, and says what each policy does in the last step. Step 0 shows all.
 * @param {{previews: (Preview & Asked)[], steps: Step[], step: number, onStep: (step: number) => void}} props
 */
export function Stepper({ previews, steps, step, onStep }) {
  const current = steps[step - 1];
  /** @type {(label: string, next: number, usable: boolean) => unknown} */
  const button = (label, next, usable) =>
    html`<button type="button" aria-disabled=${!usable} onClick=${() => usable && onStep(next)}>${label}</button>`;
  /** @param {Preview} preview */
  const told = ({ run, schedule, jobs }) => {
    const pieces = schedule.items.filter(({ start, end }) => start <= current.start && current.start < end);
    if (pieces.length === 0) return "No job is there to run.";
    const waiting = jobs.items.filter(
      ({ id, release, completion }) =>
        release <= current.start && current.start < completion && !pieces.some((piece) => piece.jobs.includes(id)),
    );
    const waits = waiting.length
      ? `, while ${someJobs(waiting.map(({ id }) => id))} ${waiting.length > 1 ? "wait" : "waits"}`
      : "";
    const doing = pieces.map((piece) => whoRuns(piece, run.machines)).join(", and ");
    return html`${capitalised(doing)}${waits}. <span>${pieces.map((piece) => reasonFor(piece, policyNamed(run.policy))).join(" ")}</span>`;
  };
  return html`<div class="stepper" role="group" aria-label="Steps">
      ${button("Previous step", step - 1, step > 1)}${button("Next step", step + 1, step < steps.length)}${button("Show all", 0, step > 0)}
    </div>
    <div class="told" role="status">${
      current &&
      html`<strong>Step ${step} of ${steps.length}, from ${timeText(current, "start")} to ${timeText(current, "end")}</strong>
      <dl class="glossary">${previews.map((preview) => html`<dt>${shorten(preview.label, 24)}</dt><dd>${told(preview)}</dd>`)}</dl>`
    }</div>`;
}
