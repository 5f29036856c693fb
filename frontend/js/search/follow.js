import { get, given, path } from "../api/client.js";
import { decimal } from "../lib/format.js";
import { encodeJobs } from "../schedule/jobs.js";
import { optionStateOf } from "../state/options.js";
import { followToEnd, start } from "../state/queue.js";
import { useResource } from "../state/resource.js";

/** @import {Finding, Search} from "../api/types.js" */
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

/**
 * The state of Schedule that shows a finding. Its editor gives each policy the speed, so a slower baseline needs the stored run.
 * @param {Search} search
 * @param {Finding} finding
 * @returns {import("../state/route.js").State}
 */
export function scheduleStateOf(search, { jobs, alphaExact, simulationId }) {
  const { policy, against, speed = 1 } = search;
  if (speed !== 1 && against !== "srpt") return given({ run: simulationId });
  return given({
    jobs: encoded(jobs),
    policy: against === "srpt" ? policy : `${policy},${against}`,
    ...optionStateOf(search),
    alpha: alphaExact && decimal(alphaExact),
    detail: against === "srpt" && "1",
  });
}

/** @param {Finding["jobs"]} jobs */
export function encoded(jobs) {
  return encodeJobs(
    jobs.map((job) => Object.fromEntries(Object.entries(job).map(([name, value]) => [name, String(value)]))),
  );
}
