// Sweeps and searches: work that is queued, followed and stopped.
import { get, path, post } from "../api/client.js";

/** @typedef {{id: string, status: string}} Queued */

/** The service takes this page for a follower until 2 seconds after its last request. */
const LEAVE_AFTER_MS = 2600;

/** @param {Queued} work */
export function isActive({ status }) {
  return status === "queued" || status === "running";
}

/**
 * @template {Queued} T
 * @param {string} route
 * @param {T[]} started
 * @param {AbortSignal} signal
 * @param {(soFar: T[]) => void} show
 */
export async function followToEnd(route, started, signal, show) {
  let all = started;
  while (all.some(isActive)) {
    show(all);
    all = await Promise.all(all.map((one) => (isActive(one) ? get(path`${route}/${one.id}?wait=0.15`, signal) : one)));
  }
  return all;
}

/**
 * @param {string} route
 * @param {Queued[]} all
 */
export function cancelAll(route, all) {
  return Promise.allSettled(all.filter(isActive).map(({ id }) => post(path`${route}/${id}/cancel`, {})));
}

/**
 * Work that this page started and has left would only hog the cores, unless another tab or client waits for it.
 * @param {string} route
 * @param {string[]} ids
 */
export function leave(route, ids) {
  for (const id of ids) {
    setTimeout(() => post(path`${route}/${id}/cancel?unlessFollowed=true`, {}).catch(() => {}), LEAVE_AFTER_MS);
  }
}
