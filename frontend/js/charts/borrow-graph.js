import { d3 } from "../lib/d3.js";
import { exactly, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { Chart, key, lineMark } from "./parts.js";

/** @import {Analysis} from "../api/types.js" */
/** @typedef {[number, number]} Point */

/** Past this many jobs the edges would be one smear, so only those of the lit jobs are drawn. */
export const MOST_JOBS_WITH_ALL_EDGES = 30;

const BEND = { "non-clairvoyant": 0.1, clairvoyant: 0.24, flow: -0.06 };

/**
 * The jobs on a circle, with the borrowed work on the edges that carry it, and the other edges if they are wanted.
 * @param {{analysis: Analysis, lit: string[], allEdges: boolean, onPick: (id: string) => void, width: number}} props
 */
export function BorrowGraph({ analysis, lit, allEdges, onPick, width }) {
  const { jobs, edges, paths, segments } = analysis;
  const size = Math.min(width, jobs.length <= 8 ? 400 : 620);
  const ring = size / 2 - 52;
  const radius = Math.max(2.5, Math.min(19, (ring * Math.PI) / jobs.length / 1.7));
  /** @type {(index: number, distance: number) => Point} */
  const around = (index, distance) => {
    const angle = (2 * Math.PI * index) / jobs.length;
    return [width / 2 + distance * Math.sin(angle), size / 2 - distance * Math.cos(angle)];
  };
  const places = new Map(jobs.map((job, index) => [job.id, around(index, ring)]));
  const bottlenecks = new Set(
    [...segments, ...analysis.layers.flatMap((target) => target.layers)].map((part) => part.bottleneck),
  );
  /** @param {string} id */
  const isLit = (id) => lit.length === 0 || lit.includes(id);
  /** @type {(edge: {from: string, to: string}, bend: number, head: number) => ReturnType<typeof arrow>} */
  const between = ({ from, to }, bend, head) =>
    arrow(/** @type {Point} */ (places.get(from)), /** @type {Point} */ (places.get(to)), bend, radius + 7, head);
  /** @type {(kind: "clairvoyant" | "non-clairvoyant", bright: boolean) => unknown} */
  const edgesOf = (kind, bright) => {
    if (!allEdges && lit.length === 0) return null;
    if (jobs.length > MOST_JOBS_WITH_ALL_EDGES && (!bright || lit.length === 0)) return null;
    const arrows = edges
      .filter((edge) => edge.kind === kind && (allEdges || bright) && (isLit(edge.from) && isLit(edge.to)) === bright)
      .map((edge) => between(edge, BEND[kind], 7));
    return html`<g class=${`${kind}${bright ? "" : " dim"}`} data-edges=${kind}>
      <path class="edge" d=${arrows.map((one) => one.shaft).join("")} /><path class="head" d=${arrows.map((one) => one.head).join("")} />
    </g>`;
  };
  const legend = key(keyEntries(allEdges || lit.length > 0), width, size + 4);
  const flows = edgeFlows(paths).map((pair) => ({
    ...pair,
    ...between(pair, BEND.flow, 14),
    classes: `flow${isLit(pair.from) && isLit(pair.to) ? "" : " dim"}`,
  }));
  return html`<${Chart} role="group" width=${width} height=${legend.bottom} label="The borrow graph">
    ${[false, true].map((bright) => [edgesOf("non-clairvoyant", bright), edgesOf("clairvoyant", bright)])}
    ${flows.map((flow) => html`<g class=${flow.classes}><path class="edge" d=${flow.shaft} /><path class="head" d=${flow.head} /></g>`)}
    ${flows.length <= 12 && flows.map((flow) => html`<text class=${`amount haloed centred middle ${flow.classes}`} x=${flow.label[0]} y=${flow.label[1]}>${exactly(flow.amount, flow.amountExact)}</text>`)}
    ${jobs.map(({ id }, index) => {
      const segment = segments.findIndex((one) => one.jobs.includes(id));
      const inside = id.length <= 3 && radius >= 12;
      const outside = [...(inside ? [] : [shorten(id, 10)]), ...(segment < 0 ? [] : [`S${segment + 1}`])].join(" · ");
      const [x, y] = around(index, ring);
      const [outX, outY] = around(index, ring + radius + 20);
      return html`<g class=${`node${isLit(id) ? "" : " dim"}`} data-job=${id} role="button" tabindex="0"
        onClick=${() => onPick(id)} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && onPick(id)}>
        <title>Job ${id}</title>
        <g transform=${`translate(${x},${y})`}>
          ${segment >= 0 && html`<circle class="segment" r=${radius + 8} />`}
          ${analysis.optimal.includes(id) && shape("ring", radius + 4, bottlenecks.has(id))}
          ${shape(`body ${kindOf(analysis, id)}`, radius, bottlenecks.has(id))}
          ${inside && html`<text class="centred middle title">${id}</text>`}
        </g>
        ${(radius >= 8 || lit.includes(id)) && html`<text class="centred middle" x=${outX} y=${outY}>${outside}</text>`}
      </g>`;
    })}
    ${legend.marks}
  <//>`;
}

/**
 * The work on each edge that carries some.
 * @param {Analysis["paths"]} paths
 */
export function edgeFlows(paths) {
  const steps = paths.flatMap(({ jobs, ...amount }) => d3.pairs(jobs, (from, to) => ({ from, to, ...amount })));
  return d3
    .groups(steps, ({ from, to }) => JSON.stringify([from, to]))
    .map(([, [first, ...more]]) =>
      more.length
        ? { ...first, amount: d3.sum([first, ...more], (step) => step.amount), amountExact: undefined }
        : first,
    );
}

/**
 * @param {Analysis} analysis
 * @param {string} id
 */
export function kindOf({ nonClairvoyant, clairvoyant }, id) {
  if (nonClairvoyant.includes(id)) return "non-clairvoyant";
  return clairvoyant.includes(id) ? "clairvoyant" : "completed";
}

/** @type {(classes: string, radius: number, isBottleneck?: boolean) => import("preact").ComponentChildren} */
const shape = (classes, radius, isBottleneck) =>
  isBottleneck
    ? html`<path class=${classes} d=${`M0,${-1.25 * radius}L${1.25 * radius},0L0,${1.25 * radius}L${-1.25 * radius},0z`} />`
    : html`<circle class=${classes} r=${radius} />`;

/**
 * An arrow that bends to its own right, so that the two directions between a pair of jobs stay apart.
 * @param {Point} from
 * @param {Point} to
 * @param {number} bend
 * @param {number} clearance
 * @param {number} headLength
 */
function arrow(from, to, bend, clearance, headLength) {
  /** @type {Point} */
  const control = [(from[0] + to[0]) / 2 - bend * (to[1] - from[1]), (from[1] + to[1]) / 2 + bend * (to[0] - from[0])];
  /** @type {(end: Point, along: number, aside?: number) => Point} */
  const near = (end, along, aside = 0) => {
    const angle = Math.atan2(control[1] - end[1], control[0] - end[0]);
    return [
      end[0] + along * Math.cos(angle) - aside * Math.sin(angle),
      end[1] + along * Math.sin(angle) + aside * Math.cos(angle),
    ];
  };
  const neck = clearance + headLength;
  return {
    shaft: `M${near(from, clearance)}Q${control} ${near(to, neck)}`,
    head: `M${near(to, clearance)}L${near(to, neck, headLength / 2)}L${near(to, neck, -headLength / 2)}z`,
    // Arrows cross at their middles, so a label goes nearer the start.
    label: near(from, 0.36 * Math.hypot(to[0] - from[0], to[1] - from[1])),
  };
}

/** @param {boolean} withEdges */
function keyEntries(withEdges) {
  return [
    { label: "N(t): size unknown", mark: shape("body non-clairvoyant", 7) },
    { label: "C(t): size known", mark: shape("body clairvoyant", 7) },
    { label: "completed", mark: shape("body completed", 7) },
    { label: "O(t): left in the optimum", mark: [shape("ring", 8), shape("body", 5)] },
    { label: "bottleneck", mark: shape("body", 6, true) },
    { label: "in a segment S", mark: shape("segment", 9) },
    { label: "edge with borrowed work", mark: lineMark("edge flow") },
    ...(withEdges
      ? ["non-clairvoyant", "clairvoyant"].map((kind) => ({ label: `${kind} edge`, mark: lineMark(`edge ${kind}`) }))
      : []),
  ];
}
