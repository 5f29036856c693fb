import { get, path } from "../api/client.js";

/** @import {Details} from "../api/types.js" */
/** @import {Span} from "../charts/timeline.js" */

const MOST_PIECES = 1200;
const MOST_JOBS = 2000;
const NONE = { items: [], total: 0 };

/**
 * What a stored run did within a span of time, or else in all of it.
 * @param {string} id
 * @param {Span | undefined} asked
 * @param {AbortSignal} signal
 * @returns {Promise<{details: Details, span: Span}>}
 */
export async function loadDetails(id, asked, signal) {
  const [from, to] = asked ?? ["", ""];
  /** @type {(part: string, query: string) => ReturnType<typeof get>} */
  const read = (part, query) => get(`${path`simulations/${id}/${part}?from=${from}&to=${to}`}&${query}`, signal);
  const [backlog, schedule, optimalSchedule] = await Promise.all([
    read("backlog", "points=2000"),
    read("schedule", `limit=${MOST_PIECES}`),
    read("schedule", `limit=${MOST_PIECES}&of=optimum`),
  ]);
  const [jobs, optimalJobs] = schedule.truncated
    ? [NONE, NONE]
    : await Promise.all([read("jobs", `limit=${MOST_JOBS}`), read("jobs", `limit=${MOST_JOBS}&of=optimum`)]);
  const details = { backlog, schedule, optimalSchedule, jobs, optimalJobs };
  return { details, span: asked ?? wholeSpan(details) };
}

/**
 * @param {Details} details
 * @returns {Span}
 */
export function wholeSpan({ backlog: { items } }) {
  return [items[0].time, items[items.length - 1].time];
}
