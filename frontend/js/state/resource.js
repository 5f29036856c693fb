import { useLayoutEffect, useState } from "preact/hooks";
import { ApiError } from "../api/client.js";

/** @import {Problem} from "../api/types.js" */

/**
 * @template T
 * @typedef {{data?: T, problem?: Problem, loading: boolean, reload: () => void}} Resource
 */

/**
 * @param {unknown} failure
 * @returns {Problem}
 */
export function problemOf(failure) {
  return failure instanceof ApiError ? failure.problem : { status: 0, detail: String(failure) };
}

/**
 * Loads anew whenever the key changes, and shows the old data meanwhile. What an older load says afterwards is dropped.
 * @template T
 * @param {unknown} key compared as JSON
 * @param {(signal: AbortSignal, showSoFar: (data: T) => void) => Promise<T>} load
 * @param {number} delayMs waits for a dragged control to rest
 * @returns {Resource<T>}
 */
export function useResource(key, load, delayMs = 0) {
  const [state, setState] = useState(/** @type {Omit<Resource<T>, "reload">} */ ({ loading: true }));
  const [attempt, setAttempt] = useState(0);
  useLayoutEffect(() => {
    const controller = new AbortController();
    /** @param {Partial<typeof state>} changes */
    const show = (changes) => {
      if (!controller.signal.aborted) setState((old) => ({ ...old, ...changes }));
    };
    const start = () =>
      load(controller.signal, (data) => show({ data, problem: undefined })).then(
        (data) => show({ data, problem: undefined, loading: false }),
        (failure) => show({ problem: problemOf(failure), loading: false }),
      );
    show({ loading: true });
    const timer = setTimeout(start, delayMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [JSON.stringify(key), attempt]);
  return { ...state, reload: () => setAttempt((old) => old + 1) };
}
