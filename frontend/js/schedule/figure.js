import { useState } from "preact/hooks";
import { lanesOf } from "../charts/gantt.js";
import { Timeline } from "../charts/timeline.js";
import { exactly } from "../lib/format.js";
import { html } from "../lib/html.js";
import { NO_UNIT, timeIn } from "../lib/units.js";
import { inSentence } from "../state/policies.js";
import { Figure } from "../ui/figure.js";
import { rankAndRates, reasonFor, whoRuns } from "./explain.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Details, Policy} from "../api/types.js" */
/** @import {Pointed} from "../charts/timeline.js" */
/** @import {Unit} from "../lib/units.js" */

/**
 * A timeline, with a caption that says why the piece pointed at was chosen.
 * @param {{details: Details, policy: Policy, machines?: number, against?: string, chart: {unit?: Unit}, tooMuch?: string, children?: ComponentChildren}} props `chart` goes to the timeline, and the rest to the figure
 */
export function ScheduleFigure({
  details,
  policy,
  machines = 1,
  against,
  chart,
  tooMuch = "There are too many jobs here to draw one by one.",
  children,
  ...figure
}) {
  const [last, setPointed] = useState(/** @type {Pointed | undefined} */ (undefined));
  const pointed =
    last && details[last.optimal ? "optimalSchedule" : "schedule"].items.includes(last.piece) ? last : undefined;
  const lanes = lanesOf(details);
  const invitation = lanes ? "Point at a piece, or use the arrow keys, to see why it was chosen." : tooMuch;
  return html`<${Figure} name="schedule" ...${figure}
    draw=${(
      /** @type {number} */ width,
    ) => html`<${Timeline} width=${width} details=${details} lanes=${lanes} policy=${policy} machines=${machines} against=${against}
      pointed=${pointed} onPoint=${setPointed} ...${chart} />`}>
    <figcaption aria-live="polite">${pointed ? explain(pointed, policy, machines, chart.unit ?? NO_UNIT, against) : invitation}</figcaption>
    ${children}
  <//>`;
}

/**
 * @param {Pointed} pointed
 * @param {Policy} policy
 * @param {number} machines
 * @param {Unit} unit
 * @param {string} [against]
 */
function explain({ optimal, piece }, policy, machines, unit, against) {
  const ofSrpt =
    machines > 1
      ? "SRPT runs the jobs with the least work left."
      : "The optimum always runs the job with the least work left.";
  const baseline = against ? `This is the baseline, ${inSentence(against)}.` : ofSrpt;
  const digits = Math.min(
    15,
    4 + Math.max(0, Math.ceil(Math.log10(Math.abs(piece.end) / (piece.end - piece.start) || 1))),
  );
  /** @type {(time: number, exact?: string) => string} */
  const at = (time, exact) => (unit.per === 1 ? exactly(time, exact, digits) : timeIn(time, unit, digits));
  return html`<strong>From ${at(piece.start, piece.startExact)} to ${at(piece.end, piece.endExact)}, ${whoRuns(piece, machines)}.</strong> ${optimal ? baseline : reasonFor(piece, policy)}${rankAndRates(piece)}`;
}
