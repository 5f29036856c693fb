import { d3 } from "../lib/d3.js";

/** @import {Piece} from "../api/types.js" */
/** @typedef {{id: string, height: number, whole: boolean, switching: boolean}} Claim what a job holds, in machines. A `whole` one shares none. */
/** @typedef {Claim & {start: number, end: number, level: number}} Box it reaches from `level` down */

/** Far below any rate that can be seen. */
const TOLERANCE = 1e-9;

/**
 * @param {Piece} piece
 * @returns {Claim[]}
 */
export function claimsOf({ jobs, rates, widths, reason }) {
  const switching = reason === "switching";
  return jobs.map((id, place) => {
    const rate = switching ? 1 : (rates?.[place] ?? 1 / jobs.length);
    return { id, height: rate * (widths?.[place] ?? 1), whole: rate === 1, switching };
  });
}

/**
 * Lays a schedule out as a textbook does, a row for each machine. A job keeps its rows while it holds whole machines, and
 * jobs that share machines divide the free rows by their rates. Pieces with the same start go on side by side.
 * @param {Piece[]} pieces
 * @returns {Box[]}
 */
export function boxesOf(pieces) {
  /** @type {Box[]} */
  const boxes = [];
  /** @type {Box[]} */
  let before = [];
  for (const [start, together] of d3.groups(pieces, (piece) => piece.start)) {
    const { end } = together[0];
    const open = before.filter((box) => box.end === start);
    const claims = together.flatMap(claimsOf);
    const staying = open.flatMap(({ id, level, height, whole }) => {
      const claim = claims.find((one) => one.id === id);
      return whole && claim?.whole ? { ...claim, level, height } : [];
    });
    const entering = claims.filter(({ id }) => !staying.some((box) => box.id === id));
    before = [...staying, ...fill(entering, staying)].map((place) => {
      const same = open.find((box) =>
        /** @type {const} */ (["id", "level", "height", "switching"]).every((field) => box[field] === place[field]),
      );
      if (same) return Object.assign(same, { end });
      boxes.push({ ...place, start, end });
      return boxes[boxes.length - 1];
    });
  }
  return boxes;
}

/**
 * What does not fit a gap goes on in the next one.
 * @param {Claim[]} claims
 * @param {{level: number, height: number}[]} taken
 */
function fill(claims, taken) {
  const ahead = d3.sort(taken, (box) => box.level);
  const placed = [];
  let level = 0;
  for (const claim of d3.sort(claims, ({ whole }) => !whole)) {
    for (let left = claim.height; left > TOLERANCE; ) {
      while (ahead[0]?.level === level) level += ahead.splice(0, 1)[0].height;
      const limit = claim.whole ? (ahead[0]?.level ?? Number.POSITIVE_INFINITY) : Math.floor(level) + 1;
      const height = Math.min(left, limit - level);
      placed.push({ ...claim, level, height });
      level = limit - level - height < TOLERANCE ? limit : level + height;
      left -= height;
    }
  }
  return placed;
}
