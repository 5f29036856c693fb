import { useRef } from "preact/hooks";
import { get, path } from "../api/client.js";
import { cancelAll, followToEnd, leave } from "../state/queue.js";
import { useResource } from "../state/resource.js";
import { make, supersede } from "../state/steps.js";

/** @import {Search} from "../api/types.js" */
/** @typedef {{search: Search, climb: [number, number][]}} Followed `climb` has the record after so many restarts, as this page saw it */

/**
 * Opens a stored search, or else starts the requested one, and follows it to its end.
 * @param {string} id
 * @param {object | undefined} request without one, and without an id, nothing runs
 * @param {string} [topic] under which History lists it
 */
export function useSearch(id, request, topic) {
  const unfinishedOwn = useRef(/** @type {string[]} */ ([]));
  const resource = useResource(
    id || request,
    async (signal, /** @type {(soFar: Followed | undefined) => void} */ showSoFar) => {
      leave("searches", unfinishedOwn.current.splice(0));
      /** @type {Search | undefined} */
      let started = id ? await get(path`searches/${id}`, signal) : undefined;
      if (!started && request) {
        const made = await make("searches", request);
        started = made.thing;
        if (made.fresh && signal.aborted) leave("searches", [made.thing.id]);
        else if (made.fresh) unfinishedOwn.current.push(made.thing.id);
        await supersede("searches", signal.aborted ? undefined : topic, [made]);
      }
      if (!started) return undefined;
      /** @type {Map<number, number>} */
      const records = new Map();
      /** @type {(search: Search) => Followed} */
      const seen = (search) => {
        if (search.findings?.length)
          records.set(search.progress.done, Math.max(...search.findings.map(({ ratio }) => ratio)));
        return { search, climb: [...records] };
      };
      const [ended] = await followToEnd("searches", [started], signal, ([soFar]) => showSoFar(seen(soFar)));
      if (!signal.aborted) unfinishedOwn.current = [];
      return seen(ended);
    },
  );
  return { ...resource, cancel: () => cancelAll("searches", resource.data ? [resource.data.search] : []) };
}
