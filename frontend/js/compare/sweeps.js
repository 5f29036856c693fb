import { useRef } from "preact/hooks";
import { get, path, post, postForReply, send } from "../api/client.js";
import { useResource } from "../state/resource.js";

/** @import {Instance, Sweep} from "../api/types.js" */
/** @typedef {{sweeps: Sweep[], instances: Instance[]}} Compared */

/** @param {Sweep} sweep */
export function isActive(sweep) {
  return sweep.status === "queued" || sweep.status === "running";
}

/**
 * Opens the stored sweeps, or else starts the requested ones, and follows them to their end.
 * @param {string[]} storedIds
 * @param {object[]} requests
 */
export function useSweeps(storedIds, requests) {
  const unfinishedOwn = useRef(/** @type {Set<string>} */ (new Set()));
  const starting = useRef(Promise.resolve(/** @type {Sweep[]} */ ([])));

  /** What this page started and nobody waits for any more would only hog the cores and the history. */
  const discardUnfinished = () =>
    Promise.allSettled(
      [...unfinishedOwn.current].map(
        (id) => unfinishedOwn.current.delete(id) && send(path`sweeps/${id}`, { method: "DELETE" }),
      ),
    );

  /** @param {AbortSignal} signal */
  const start = async (signal) => {
    await discardUnfinished();
    /** @type {Sweep[]} */
    const sweeps = [];
    for (const request of requests) {
      signal.throwIfAborted();
      const reply = await postForReply("sweeps?reuse=true", request);
      sweeps.push(await reply.json());
      if (reply.status === 202) unfinishedOwn.current.add(sweeps[sweeps.length - 1].id);
    }
    return sweeps;
  };

  const resource = useResource(
    storedIds.length ? storedIds : requests,
    async (signal, /** @type {(data: Compared) => void} */ showSoFar) => {
      const load = () =>
        storedIds.length ? Promise.all(storedIds.map((id) => get(path`sweeps/${id}`, signal))) : start(signal);
      starting.current = starting.current.then(load, load);
      let sweeps = await starting.current;
      const instanceIds = new Set(sweeps.flatMap((sweep) => sweep.instanceId ?? []));
      const instances = await Promise.all([...instanceIds].map((id) => get(path`instances/${id}`, signal)));
      while (sweeps.some(isActive)) {
        showSoFar({ sweeps, instances });
        sweeps = await Promise.all(
          sweeps.map((sweep) => (isActive(sweep) ? get(path`sweeps/${sweep.id}?wait=0.15`, signal) : sweep)),
        );
        for (const sweep of sweeps) if (!isActive(sweep)) unfinishedOwn.current.delete(sweep.id);
      }
      return { sweeps, instances };
    },
  );

  const cancel = () =>
    Promise.allSettled(
      (resource.data?.sweeps ?? []).filter(isActive).map((sweep) => post(path`sweeps/${sweep.id}/cancel`, {})),
    );
  return { ...resource, cancel };
}
