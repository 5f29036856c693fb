import { get, path } from "../api/client.js";
import { followToEnd, start } from "../state/queue.js";
import { useResource } from "../state/resource.js";

/** @import {Search} from "../api/types.js" */
/** @typedef {{search: Search, climb: [number, number][]}} Followed `climb` has the record after so many restarts, as this page saw it */

/**
 * Opens a stored search, or else starts the requested one, and follows it to its end.
 * @param {string} id
 * @param {object | undefined} request without one, and without an id, nothing runs
 */
export function useSearch(id, request) {
  return useResource(id || request, async (signal, /** @type {(soFar: Followed | undefined) => void} */ showSoFar) => {
    /** @type {Search | undefined} */
    const started = id
      ? await get(path`searches/${id}`, signal)
      : request && (await start("searches", request, signal));
    if (!started) return undefined;
    /** @type {Map<number, number>} */
    const records = new Map();
    /** @type {(search: Search) => Followed} */
    const seen = (search) => {
      if (search.findings?.length)
        records.set(search.progress.done, Math.max(...search.findings.map(({ ratio }) => ratio)));
      return { search, climb: [...records] };
    };
    return seen(await followToEnd("searches", started, signal, (soFar) => showSoFar(seen(soFar))));
  });
}
