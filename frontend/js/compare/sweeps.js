import { useRef } from "preact/hooks";
import { ApiError, get, path } from "../api/client.js";
import { inWords } from "../lib/format.js";
import { shortName } from "../state/names.js";
import { policyNamed, runsOn } from "../state/policies.js";
import { cancelAll, followToEnd, leave } from "../state/queue.js";
import { useResource } from "../state/resource.js";
import { make, supersede } from "../state/steps.js";

/** @import {Instance, Policy, Problem, Sweep} from "../api/types.js" */
/** @typedef {{sweeps: Sweep[], instances: Instance[], leftOut?: string[]}} Compared `leftOut` says which policies could not run, and why */
/** @typedef {{policies: string[], machines?: string}} Request */

/**
 * Opens the stored sweeps, or else starts the requested ones, and follows them to their end.
 * @param {string[]} storedIds
 * @param {Request[]} requests
 * @param {Policy[]} policies
 * @param {string | undefined} topic under which History lists them
 */
export function useSweeps(storedIds, requests, policies, topic) {
  const unfinishedOwn = useRef(/** @type {string[]} */ ([]));
  const starting = useRef(Promise.resolve(/** @type {Omit<Compared, "instances">} */ ({ sweeps: [] })));

  /** @param {AbortSignal} signal */
  const start = async (signal) => {
    const made = [];
    /** @type {string[]} */
    const leftOut = [];
    let whole = false;
    try {
      for (const request of requests) {
        signal.throwIfAborted();
        const one = await makeWithThoseThatRun(request, policies, leftOut);
        made.push(one);
        if (one.fresh) unfinishedOwn.current.push(one.thing.id);
      }
      whole = made.length > 0;
    } finally {
      await supersede("sweeps", whole ? topic : undefined, made);
    }
    return { sweeps: made.map(({ thing }) => thing), leftOut };
  };

  const resource = useResource(
    storedIds.length ? storedIds : requests,
    async (signal, /** @type {(data: Compared) => void} */ showSoFar) => {
      const load = async () => {
        leave("sweeps", unfinishedOwn.current.splice(0));
        return storedIds.length
          ? { sweeps: await Promise.all(storedIds.map((id) => get(path`sweeps/${id}`, signal))) }
          : start(signal);
      };
      starting.current = starting.current.then(load, load);
      const started = await starting.current;
      const instanceIds = new Set(started.sweeps.flatMap((sweep) => sweep.instanceId ?? []));
      const instances = await Promise.all([...instanceIds].map((id) => get(path`instances/${id}`, signal)));
      const sweeps = await followToEnd("sweeps", started.sweeps, signal, (soFar) =>
        showSoFar({ ...started, sweeps: soFar, instances }),
      );
      if (!signal.aborted) unfinishedOwn.current = [];
      return { ...started, sweeps, instances };
    },
  );
  return { ...resource, cancel: () => cancelAll("sweeps", resource.data?.sweeps ?? []) };
}

/**
 * A policy that cannot run on these jobs is left out, with a note, as long as another can.
 * @param {Request} request
 * @param {Policy[]} policies
 * @param {string[]} notes
 * @returns {ReturnType<typeof make>}
 */
async function makeWithThoseThatRun(request, policies, notes) {
  /** @type {(unfit: string[], why: string) => ReturnType<typeof make> | undefined} */
  const without = (unfit, why) => {
    if (unfit.length === 0 || unfit.length === request.policies.length) return undefined;
    notes.push(`${inWords(unfit.map(shortName))} ${unfit.length > 1 ? "are" : "is"} left out: ${why}`);
    return makeWithThoseThatRun(
      { ...request, policies: request.policies.filter((name) => !unfit.includes(name)) },
      policies,
      notes,
    );
  };
  const machines = Math.max(1, Number(request.machines) || 1);
  const forOne = request.policies.filter((name) => !runsOn(policyNamed(policies, name), machines));
  return (
    without(forOne, "for one machine only.") ??
    make("sweeps", request).catch((failure) => {
      const retried = failure instanceof ApiError && without(...blame(failure.problem, request.policies, policies));
      if (retried) return retried;
      throw failure;
    })
  );
}

/**
 * The policies that a refusal is about, and its reason.
 * @param {Problem} problem
 * @param {string[]} names
 * @param {Policy[]} policies
 * @returns {[string[], string]}
 */
function blame({ errors: [{ field, message }] = [{ field: "", message: "" }] }, names, policies) {
  if (!/^jobs\[\d+\]\.prediction$/.test(field))
    return [names.filter((name) => message.startsWith(`${name} `)), message];
  return [
    names.filter((name) => policyNamed(policies, name).knows === "predictions"),
    "not every job has a predicted size. To make some up, fill in “Prediction error σ”.",
  ];
}
