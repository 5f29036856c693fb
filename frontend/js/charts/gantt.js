import { d3 } from "../lib/d3.js";
import { shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { claimsOf } from "./boxes.js";

/** @import {Details, JobResult, Piece} from "../api/types.js" */
/** @typedef {import("d3").ScaleLinear<number, number>} TimeScale */
/** @typedef {{of: Map<string, number>, count: number, height: number, named: boolean, widest: number}} Lanes */

const MOST_JOBS = 220;
const MOST_WAITING_JOBS = 40;
const MOST_NAMED_LANES = 16;

/**
 * Gives each job a lane, the same for the policy and the optimum. Many jobs share lanes where their lifetimes allow.
 * @param {Details} details
 * @returns {Lanes | undefined} undefined where there is too much to draw
 */
export function lanesOf({ jobs, optimalJobs, schedule, optimalSchedule }) {
  /** @type {Map<string, [number, number]>} */
  const spans = new Map();
  /** @type {(id: string, start: number, end: number) => void} */
  const widen = (id, start, end) => {
    const [oldStart, oldEnd] = spans.get(id) ?? [start, end];
    spans.set(id, [Math.min(start, oldStart), Math.max(end, oldEnd)]);
  };
  const running = new Set([...schedule.items, ...optimalSchedule.items].flatMap((piece) => piece.jobs));
  if (schedule.truncated || optimalSchedule.truncated || running.size > MOST_JOBS) return undefined;
  // Under a long backlog, the jobs that only wait are left out.
  const showsWaiting = jobs.total <= MOST_WAITING_JOBS;
  const end = optimalSchedule.items.at(-1)?.end ?? 0;
  for (const job of [...jobs.items, ...optimalJobs.items]) {
    if ((showsWaiting && job.release < end) || running.has(job.id)) widen(job.id, job.release, job.completion);
  }
  for (const piece of [...schedule.items, ...optimalSchedule.items]) {
    for (const id of piece.jobs) widen(id, piece.start, piece.end);
  }
  const named = spans.size <= MOST_NAMED_LANES;
  /** @type {number[]} */
  const freeFrom = [];
  const of = new Map();
  for (const [id, [start, end]] of named ? spans : d3.sort(spans, ([, span]) => span[0])) {
    const free = named ? -1 : freeFrom.findIndex((time) => time < start);
    const lane = free < 0 ? freeFrom.length : free;
    freeFrom[lane] = end;
    of.set(id, lane);
  }
  const count = Math.max(1, freeFrom.length);
  const widest = d3.max([...schedule.items, ...optimalSchedule.items].flatMap(({ widths = [] }) => widths)) ?? 1;
  return { of, count, named, widest, height: Math.max(named ? 15 : 2, Math.min(28, 210 / count)) };
}

/**
 * One side's schedule. A bar's thickness is the machines that the job holds, as a share of the widest job's.
 * @param {object} props
 * @param {Piece[]} props.pieces
 * @param {JobResult[]} props.jobs
 * @param {Lanes} props.lanes
 * @param {TimeScale} props.x
 * @param {(piece: Piece) => string} props.colourOf
 * @param {Piece} [props.pointed]
 * @param {string[]} props.highlighted
 */
export function Gantt({ pieces, jobs, lanes, x, colourOf, pointed, highlighted }) {
  const [from, to] = x.domain();
  const [left, right] = x.range();
  const full = lanes.height * 0.72;
  const size = Math.min(4.5, lanes.height * 0.36);
  /** @param {string} id */
  const middle = (id) => ((lanes.of.get(id) ?? 0) + 0.5) * lanes.height;
  /** @param {Piece} piece */
  const bars = (piece) => {
    const length = Math.max(0.6, x(piece.end) - x(piece.start));
    return claimsOf(piece)
      .map(({ id, height }) => {
        const thickness = Math.max(Math.min(1.5, full), (full * height) / lanes.widest);
        return `M${x(piece.start)},${middle(id) - thickness / 2}h${length}v${thickness}h${-length}z`;
      })
      .join("");
  };
  const shown = jobs.filter((job) => lanes.of.has(job.id));
  /** @param {"release" | "signal" | "completion"} event */
  const marks = (event) =>
    shown
      .flatMap((job) => {
        const time = job[event];
        return time === undefined || time < from || time > to
          ? []
          : [`M${x(time)},${middle(job.id)}${MARKS[event](size)}`];
      })
      .join("");
  return html`
    ${highlighted
      .filter((id) => lanes.named && lanes.of.has(id))
      .map(
        (id) => html`<rect class="lit" x=${left} width=${right - left}
      y=${middle(id) - lanes.height / 2} height=${lanes.height} />`,
      )}
    ${lanes.named && [...lanes.of.keys()].map((id) => html`<text class="end middle" x=${left - 10} y=${middle(id)}>${shorten(id, 8)}</text>`)}
    ${pointed && html`<rect class="lit passing" x=${x(pointed.start)} width=${Math.max(2, x(pointed.end) - x(pointed.start))} height=${lanes.count * lanes.height} />`}
    <path class="waiting" d=${shown.map((job) => `M${x(job.release)},${middle(job.id)}H${x(job.completion)}`).join("")} />
    ${pieces.map((piece) => html`<path class=${`piece ${colourOf(piece)}`} d=${bars(piece)} />`)}
    ${Object.keys(MARKS).map((event) => html`<path class=${`mark ${event}`} d=${marks(/** @type {keyof typeof MARKS} */ (event))} />`)}`;
}

/** The shape of each event, as a path from its centre. */
export const MARKS = {
  release: (/** @type {number} */ r) => `m0,0l${-1.3 * r},${-r}v${2 * r}z`,
  signal: (/** @type {number} */ r) => `m0,${-r}l${r},${r}l${-r},${r}l${-r},${-r}z`,
  completion: (/** @type {number} */ r) => `m${-0.75 * r},0a${0.75 * r},${0.75 * r} 0 1 0 0,-0.01z`,
};
