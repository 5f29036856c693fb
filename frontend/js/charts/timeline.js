import { useState } from "preact/hooks";
import { d3 } from "../lib/d3.js";
import { number, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { NO_UNIT } from "../lib/units.js";
import { baselineName, bothNames, shortName } from "../state/policies.js";
import { Backlog } from "./backlog.js";
import { Gantt, MARKS } from "./gantt.js";
import { BottomAxis, boxMark, Chart, key, LETTER, lineMark, pointerIn } from "./parts.js";

/** @import {Details, Piece, Policy} from "../api/types.js" */
/** @import {Unit} from "../lib/units.js" */
/** @typedef {[number, number]} Span */
/** @typedef {{optimal: boolean, piece: Piece}} Pointed */

const TITLE = 26;
const GAP = 14;
const SHORTEST_DRAG = 6;

/**
 * The policy's Gantt chart above the baseline's, and both backlogs, on one time axis.
 * @param {object} props
 * @param {Details} props.details
 * @param {import("./gantt.js").Lanes} [props.lanes] without them, only the backlogs are drawn
 * @param {Policy} props.policy
 * @param {Span} props.span
 * @param {number} props.width
 * @param {Pointed} [props.pointed]
 * @param {(pointed?: Pointed) => void} props.onPoint
 * @param {(span: Span) => void} [props.onZoom]
 * @param {number} [props.now] what comes after it is veiled
 * @param {string[]} [props.highlighted]
 * @param {Unit} [props.unit]
 * @param {number} props.machines
 * @param {string} [props.against] the baseline, where it is not SRPT
 */
export function Timeline({
  details,
  lanes,
  policy,
  span,
  width,
  pointed,
  onPoint,
  onZoom,
  now,
  highlighted = [],
  unit = NO_UNIT,
  machines,
  against,
}) {
  const [drag, setDrag] = useState(/** @type {Span | undefined} */ (undefined));
  const peak = d3.max(details.backlog.items, (step) => step.unfinished) ?? 0;
  const longestName = lanes?.named ? (d3.max(lanes.of.keys(), (id) => Math.min(8, id.length)) ?? 0) : 0;
  const left = 18 + LETTER * Math.max(longestName, number(peak).length);
  const right = width - 16;
  const x = d3.scaleLinear(span, [left, right]).clamp(true);
  const ganttHeight = lanes ? TITLE + lanes.count * lanes.height + GAP : 0;
  const backlogTop = 2 * ganttHeight + TITLE + 4;
  const backlogHeight = lanes ? 90 : 260;
  const bottom = backlogTop + backlogHeight;
  /** @param {string} name */
  const titleOf = (name) => shorten(bothNames(name), Math.floor(width / (LETTER + 1)));
  const sides = [
    {
      title: titleOf(policy.name),
      optimal: false,
      pieces: details.schedule.items,
      jobs: details.jobs.items,
    },
    {
      title: against || machines > 1 ? titleOf(against ?? "srpt") : "The optimum (SRPT)",
      optimal: true,
      pieces: details.optimalSchedule.items,
      jobs: details.optimalJobs.items,
    },
  ];
  /** @param {Piece} piece */
  const reasonColour = (piece) =>
    piece.reason === "switching"
      ? "neutral"
      : `reason-${
          Math.max(
            0,
            policy.reasons.findIndex(({ name }) => name === piece.reason),
          ) % 3
        }`;
  const legend = key(
    keyEntries(policy, lanes && details.schedule.items, baselineName(machines, against), reasonColour),
    width,
    bottom + 50,
  );

  /** @param {PointerEvent} event */
  const move = (event) => {
    const [across, down] = pointerIn(event);
    if (drag) setDrag([drag[0], Math.max(left, Math.min(right, across))]);
    const side = lanes && sides[Math.floor(down / ganttHeight)];
    const lane = Math.floor(((down % ganttHeight) - TITLE) / (lanes?.height ?? 1));
    const under = side?.pieces.filter(
      ({ start, end }) => x(start) <= across && across <= Math.max(x(end), x(start) + 1),
    );
    const piece = under?.find(({ jobs }) => jobs.some((id) => lanes?.of.get(id) === lane)) ?? under?.[0];
    if (piece !== pointed?.piece) onPoint(side && piece && { optimal: side.optimal, piece });
  };
  /** @param {PointerEvent} event */
  const press = (event) => {
    move(event);
    if (!onZoom) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    setDrag([pointerIn(event)[0], pointerIn(event)[0]]);
  };
  const lift = () => {
    if (drag && Math.abs(drag[0] - drag[1]) > SHORTEST_DRAG)
      onZoom?.([x.invert(Math.min(...drag)), x.invert(Math.max(...drag))]);
    setDrag(undefined);
  };
  /** @param {KeyboardEvent} event */
  const step = (event) => {
    if (!lanes || !event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const optimal = event.key === "ArrowDown" || (event.key !== "ArrowUp" && Boolean(pointed?.optimal));
    const { pieces } = sides[Number(optimal)];
    const here = pointed
      ? Math.max(
          pieces.indexOf(pointed.piece),
          pieces.findIndex(({ end }) => end > pointed.piece.start),
        )
      : -1;
    const piece = pieces[Math.max(0, here + Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft"))];
    if (piece) onPoint({ optimal, piece });
  };
  return html`<${Chart} width=${width} height=${legend.bottom} tabindex="0" label="Schedules and backlogs. The arrow keys walk through the pieces."
    onPointerMove=${move} onPointerDown=${press} onPointerUp=${lift} onPointerCancel=${() => setDrag(undefined)} onKeyDown=${step}>
    ${
      lanes &&
      sides.map(
        ({
          optimal,
          pieces,
          jobs,
        }) => html`<g data-side=${optimal ? "optimum" : "policy"} transform=${`translate(0,${Number(optimal) * ganttHeight + TITLE})`}>
      <${Gantt} pieces=${pieces} jobs=${jobs} lanes=${lanes} x=${x} highlighted=${highlighted}
        colourOf=${optimal ? () => "optimum" : reasonColour} pointed=${pointed?.optimal === optimal ? pointed.piece : undefined} />
    </g>`,
      )
    }
    <g transform=${`translate(0,${backlogTop})`}>
      <${Backlog} steps=${details.backlog.items} x=${x} height=${backlogHeight} />
    </g>
    ${
      now !== undefined &&
      html`<rect class="veil" x=${x(now)} y=${TITLE - 4} width=${width - x(now)} height=${bottom - TITLE + 4} />
      <line class="now" x1=${x(now)} x2=${x(now)} y1=${TITLE - 4} y2=${bottom} />`
    }
    ${lanes && sides.map(({ title }, index) => html`<text class="title haloed" y=${index * ganttHeight + TITLE - 10}>${title}</text>`)}
    <text class="title haloed" y=${backlogTop - 14}>Backlog: unfinished jobs</text>
    ${drag && html`<rect class="lit passing" x=${Math.min(...drag)} width=${Math.abs(drag[0] - drag[1])} height=${bottom} />`}
    ${timeAxis(x, bottom, unit)}
    ${legend.marks}
  <//>`;
}

/**
 * Far from zero, as with epoch times, the ticks count from a round origin so that they stay short and distinct.
 * @param {import("./gantt.js").TimeScale} own
 * @param {number} top
 * @param {Unit} unit
 */
function timeAxis(own, top, unit) {
  const x = own.copy().domain(own.domain().map((time) => time / unit.per));
  const [from, to] = x.domain();
  const [left, right] = x.range();
  const ticks = x.ticks(Math.max(2, (right - left) / 110));
  const origin = Math.abs(from) > 1000 * (to - from) ? (ticks[0] ?? 0) : 0;
  const label = origin ? `Time since ${origin.toLocaleString("en-US", { maximumSignificantDigits: 15 })}` : "Time";
  return html`<${BottomAxis} x=${x} ticks=${ticks} left=${left} right=${right} top=${top} label=${`${label}, in ${unit.name}`}
    format=${(/** @type {number} */ tick) => number(tick - origin, 6)} />`;
}

/**
 * @param {Policy} policy
 * @param {Piece[] | undefined} pieces undefined where only the backlogs are drawn
 * @param {string} baseline
 * @param {(piece: Piece) => string} colourOf
 */
function keyEntries(policy, pieces, baseline, colourOf) {
  const backlogs = [
    { label: pieces ? "policy's backlog" : shorten(shortName(policy.name), 34), mark: lineMark("backlog policy") },
    { label: `${baseline}${pieces ? "'s" : ""}`, mark: lineMark("backlog optimum") },
  ];
  if (!pieces) return backlogs;
  const events = /** @type {const} */ (["release", "signal", "completion"]).filter(
    (event) => event !== "signal" || policy.knows === "signals",
  );
  return [
    ...d3
      .groups(pieces, ({ reason }) => reason)
      .map(([reason, [piece]]) => ({ label: reason.replaceAll("-", " "), mark: boxMark(`piece ${colourOf(piece)}`) })),
    {
      label: pieces.some(({ widths }) => widths) ? "thinner: fewer machines" : "thinner: shared",
      mark: boxMark("piece neutral", 4),
    },
    { label: "waiting", mark: lineMark("waiting") },
    ...events.map((event) => ({
      label: event === "signal" ? "signal: size revealed" : event,
      mark: html`<path class=${`mark ${event}`} d=${`M4,0${MARKS[event](4.5)}`} />`,
    })),
    ...backlogs,
  ];
}
