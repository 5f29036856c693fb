import { useState } from "preact/hooks";
import { lanesOf } from "../charts/gantt.js";
import { Timeline } from "../charts/timeline.js";
import { count, exactly, inWords, number, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Figure } from "../ui/figure.js";
import { Figures } from "../ui/page.js";

/** @import {Details, Piece, Policy, Simulation} from "../api/types.js" */
/** @import {Pointed} from "../charts/timeline.js" */

const MOST_JOBS_NAMED = 6;

/**
 * A timeline, with a caption that says why the piece pointed at was chosen.
 * @param {{details: Details, policy: Policy, chart: object, tooMuch?: string}} props `chart` goes to the timeline, and the rest to the figure
 */
export function ScheduleFigure({
  details,
  policy,
  chart,
  tooMuch = "There are too many jobs here to draw one by one.",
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
    ) => html`<${Timeline} width=${width} details=${details} lanes=${lanes} policy=${policy}
      pointed=${pointed} onPoint=${setPointed} ...${chart} />`}>
    <figcaption aria-live="polite">${pointed ? explain(pointed, policy) : invitation}</figcaption>
  <//>`;
}

/**
 * @param {Pointed} pointed
 * @param {Policy} policy
 */
function explain({ optimal, piece }, policy) {
  const names =
    piece.jobs.length > MOST_JOBS_NAMED
      ? count(piece.jobs.length, "job")
      : `jobs ${inWords(piece.jobs.map((id) => shorten(id, 40)))}`;
  const who = piece.jobs.length === 1 ? `job ${shorten(piece.jobs[0], 40)} runs` : `${names} share the machine`;
  const why = optimal
    ? "The optimum always runs the job with the least work left."
    : policy.reasons.find(({ name }) => name === piece.reason)?.explanation;
  const digits = Math.min(
    15,
    4 + Math.max(0, Math.ceil(Math.log10(Math.abs(piece.end) / (piece.end - piece.start) || 1))),
  );
  return html`<strong>From ${exactly(piece.start, piece.startExact, digits)} to ${exactly(piece.end, piece.endExact, digits)}, ${who}.</strong> ${why}${rankAndRates(piece)}`;
}

/** @param {Piece} piece */
function rankAndRates({ rank, rankExact, rates, ratesExact }) {
  const parts = rank?.map((part, at) => exactly(part, rankExact?.[at])) ?? [];
  const shares =
    rates && rates.length <= MOST_JOBS_NAMED ? rates.map((rate, at) => exactly(rate, ratesExact?.[at])) : [];
  const ranked =
    parts.length > 0 ? ` The rank starts at ${parts.length > 1 ? `(${parts.join(", ")})` : parts[0]}.` : "";
  return ranked + (shares.length > 0 ? ` The shares are ${inWords(shares)}.` : "");
}

/** @param {{run: Simulation}} props */
export function Totals({ run }) {
  return html`<${Figures} figures=${[
    { label: "Total flow time", value: exactly(run.totalFlowTime, run.totalFlowTimeExact) },
    { label: "The optimum's", value: exactly(run.optimalFlowTime, run.optimalFlowTimeExact) },
    { label: "Ratio", value: number(run.ratio) },
    { label: "Peak backlog ratio", value: number(run.peakBacklogRatio) },
    { label: "Proven at most", value: run.guarantee === undefined ? "no bound" : number(run.guarantee) },
  ]} />`;
}
