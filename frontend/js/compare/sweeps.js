import { useRef } from "preact/hooks";
import { ApiError, get, path } from "../api/client.js";
import { inWords } from "../lib/format.js";
import { shortName } from "../state/names.js";
import { machineCount } from "../state/options.js";
import { policyNamed, runsOn } from "../state/policies.js";
import { cancelAll, followToEnd, leave } from "../state/queue.js";
import { useResource } from "../state/resource.js";
import { make, supersede } from "../state/steps.js";

/** @import {Instance, Policy, Problem, Sweep} from "../api/types.js" */
/** @typedef {{sweeps: Sweep[], instances: Instance[], leftOut?: string[]}} Compared `leftOut` says which policies could not run, and why */
/** @typedef {{policies: string[], machines?: string}} Request */
/** @typedef {[string[], string]} Blame policies that cannot run, and why */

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

  /**
   * @param {AbortSignal} signal
   * @param {Blame[]} blamed
   */
  const start = async (signal, blamed) => {
    const made = [];
    /** @type {string[]} */
    const leftOut = [];
    let whole = false;
    try {
      for (const request of requests) {
        signal.throwIfAborted();
        const one = await makeWithThoseThatRun(request, policies, blamed, leftOut);
        made.push(one);
        if (one.fresh) unfinishedOwn.current.push(one.thing.id);
      }
      whole = made.length > 0;
    } finally {
      await supersede("sweeps", whole ? topic : undefined, made);
    }
    return { sweeps: made.map(({ thing }) => thing), leftOut };
  };

  /** @type {(signal: AbortSignal, showSoFar: (data: Compared) => void, blamed?: Blame[]) => Promise<Compared>} */
  const compare = async (signal, showSoFar, blamed = []) => {
    const load = async () => {
      leave("sweeps", unfinishedOwn.current.splice(0));
      return storedIds.length
        ? { sweeps: await Promise.all(storedIds.map((id) => get(path`sweeps/${id}`, signal))) }
        : start(signal, blamed);
    };
    starting.current = starting.current.then(load, load);
    const started = await starting.current;
    const instanceIds = new Set(started.sweeps.flatMap((sweep) => sweep.instanceId ?? []));
    const instances = await Promise.all([...instanceIds].map((id) => get(path`instances/${id}`, signal)));
    const sweeps = await followToEnd("sweeps", started.sweeps, signal, (soFar) =>
      showSoFar({ ...started, sweeps: soFar, instances }),
    );
    signal.throwIfAborted();
    unfinishedOwn.current = [];
    const isNew = (/** @type {Blame} */ [[name]]) => !blamed.some(([[earlier]]) => earlier === name);
    const culprits = storedIds.length ? [] : sweeps.flatMap(culpritOf).filter(isNew);
    return culprits.length ? compare(signal, showSoFar, [...blamed, ...culprits]) : { ...started, sweeps, instances };
  };

  const resource = useResource(storedIds.length ? storedIds : requests, compare);
  return { ...resource, cancel: () => cancelAll("sweeps", resource.data?.sweeps ?? []) };
}

/**
 * A policy that cannot run on these jobs is left out, with a note, as long as another can.
 * @param {Request} request
 * @param {Policy[]} policies
 * @param {Blame[]} blamed those that have failed in a run
 * @param {string[]} notes
 * @returns {ReturnType<typeof make>}
 */
async function makeWithThoseThatRun(request, policies, blamed, notes) {
  /** @type {(blame: Blame) => ReturnType<typeof make> | undefined} */
  const without = ([unfit, why]) => {
    if (unfit.length === 0 || unfit.length === request.policies.length) return undefined;
    notes.push(`${inWords(unfit.map(shortName))} ${unfit.length > 1 ? "are" : "is"} left out: ${why}`);
    return makeWithThoseThatRun(
      { ...request, policies: request.policies.filter((name) => !unfit.includes(name)) },
      policies,
      blamed,
      notes,
    );
  };
  const forOne = request.policies.filter(
    (name) => !runsOn(policyNamed(policies, name), machineCount(request.machines)),
  );
  const failed = blamed.find(([[name]]) => request.policies.includes(name));
  return (
    without([forOne, "for one machine only."]) ??
    (failed && without(failed)) ??
    make("sweeps", request).catch((failure) => {
      const retried = failure instanceof ApiError && without(blame(failure.problem, request.policies, policies));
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
 * @returns {Blame}
 */
function blame({ errors: [{ field, message }] = [{ field: "", message: "" }] }, names, policies) {
  if (!/^jobs\[\d+\]\.prediction$/.test(field))
    return [names.filter((name) => message.startsWith(`${name} `)), message];
  return [
    names.filter((name) => policyNamed(policies, name).knows === "predictions"),
    "not every job has a predicted size. To make some up, fill in “Prediction error σ”.",
  ];
}

/**
 * The policy that made a sweep fail, where the others could do without it.
 * @param {Sweep} sweep
 * @returns {Blame[]}
 */
function culpritOf({ error = "", policies }) {
  const name = policies.find((one) => error.startsWith(`${one}: `) || error.startsWith(`${one} at alpha `));
  return name && policies.length > 1 ? [[[name], error.slice(name.length).replace(/^:? /, "")]] : [];
}
