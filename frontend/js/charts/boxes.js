/** @import {Piece} from "../api/types.js" */
/** @typedef {{id: string, start: number, end: number, level: number, rate: number}} Box a job's service, `rate` machines high, from `level` down */

/** Far below any rate that can be seen. */
const HAIR = 1e-9;

/**
 * Lays a schedule out as a textbook does, a row for each machine. A job keeps its row while it runs at full rate, and
 * jobs that share machines divide the free rows by their rates.
 * @param {Piece[]} pieces
 * @returns {Box[]}
 */
export function boxesOf(pieces) {
  /** @type {Box[]} */
  const boxes = [];
  /** @type {Box[]} */
  let before = [];
  for (const { start, end, jobs, rates } of pieces) {
    const open = before.filter((box) => box.end === start);
    const running = jobs.map((id, place) => ({ id, rate: rates?.[place] ?? 1 / jobs.length }));
    const staying = open.filter((box) => box.rate === 1 && running.some(({ id, rate }) => id === box.id && rate === 1));
    const entering = running.filter(({ id }) => !staying.some((box) => box.id === id));
    const placed = [
      ...staying,
      ...fill(
        entering,
        staying.map((box) => box.level),
      ),
    ];
    before = placed.map(({ id, level, rate }) => {
      const same = open.find((box) => box.id === id && box.level === level && box.rate === rate);
      if (same) return Object.assign(same, { end });
      boxes.push({ id, start, end, level, rate });
      return boxes[boxes.length - 1];
    });
  }
  return boxes;
}

/**
 * A share that does not fit its row goes on in the next free one.
 * @param {{id: string, rate: number}[]} jobs
 * @param {number[]} taken
 */
function fill(jobs, taken) {
  const placed = [];
  let level = 0;
  for (const { id, rate } of jobs.toSorted((a, b) => Number(b.rate === 1) - Number(a.rate === 1))) {
    for (let left = rate; left > HAIR; ) {
      while (taken.includes(level)) level++;
      const room = Math.floor(level) + 1 - level;
      const part = Math.min(left, room);
      placed.push({ id, level, rate: part });
      level = room - part < HAIR ? Math.floor(level) + 1 : level + part;
      left -= part;
    }
  }
  return placed;
}
