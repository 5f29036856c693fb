// Sweeps and searches: work that is queued, followed and stopped.
import { get, path, post } from "../api/client.js";
import { make } from "./stored.js";

/** @typedef {{id: string, status: string}} Queued */

/** The service takes this page for a follower until 2 seconds after its last request. */
const LEAVE_AFTER_MS = 2600;

/** The ids of the work that this page has started, and has not seen end. */
const unfinished = new Set();

/** @param {Queued} work */
export function isActive({ status }) {
  return status === "queued" || status === "running";
}

/**
 * Starts work, or finds it done. What this page starts and then leaves would only hog the cores, so it is stopped, unless
 * another tab or client waits for it.
 * @param {string} route
 * @param {object} request
 * @param {AbortSignal} signal fires when the page leaves it
 */
export async function start(route, request, signal) {
  const { resource, fresh } = await make(route, request);
  const stop = () => post(path`${route}/${resource.id}/cancel?unlessFollowed=true`, {}).catch(() => {});
  const leave = () => unfinished.has(resource.id) && setTimeout(stop, LEAVE_AFTER_MS);
  if (fresh) unfinished.add(resource.id);
  if (signal.aborted) leave();
  else signal.addEventListener("abort", leave);
  return resource;
}

/**
 * @template {Queued} T
 * @param {string} route
 * @param {T} started
 * @param {AbortSignal} signal
 * @param {(soFar: T) => void} show
 */
export async function followToEnd(route, started, signal, show) {
  let work = started;
  while (isActive(work)) {
    show(work);
    work = await get(path`${route}/${work.id}?wait=0.15`, signal);
  }
  unfinished.delete(work.id);
  return work;
}

/**
 * @param {string} route
 * @param {Queued} work
 */
export function cancel(route, { id }) {
  return post(path`${route}/${id}/cancel`, {}).catch(() => {});
}
