import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { remember } from "./memory.js";

/** @typedef {Record<string, string>} State */
/** @typedef {(changes: State) => void} Update */
/** @typedef {{view: string, state: State}} Route */

/** Browsers refuse to rewrite the address as often as a slider moves. */
const WRITE_AFTER_MS = 150;

/** @returns {Route} */
function currentRoute() {
  const [, view = "", query = ""] = location.hash.match(/^#\/([^?]*)\??(.*)/) ?? [];
  return { view: view || "compare", state: Object.fromEntries(new URLSearchParams(query)) };
}

/**
 * @param {string} view
 * @param {State} state
 */
export function link(view, state = {}) {
  const query = String(new URLSearchParams(state)).replace(/%(2C|3B|2F)/g, (escaped) => decodeURIComponent(escaped));
  return `#/${view}${query && `?${query}`}`;
}

/** What the address will say once its pending change is written. */
let shown = "";

export function currentAddress() {
  return new URL(shown, location.href).href;
}

/**
 * Whether a view shows one of its examples.
 * @param {{state: State}[]} examples
 * @param {State} state
 * @param {string[]} displayOnly the fields that change nothing that is stored
 */
export function isExample(examples, state, displayOnly) {
  /** @param {State} one */
  const essence = (one) =>
    String(
      Object.entries(one)
        .filter(([name]) => !displayOnly.includes(name))
        .sort(),
    );
  return examples.some((example) => essence(example.state) === essence(state));
}

/**
 * The view and its state, kept in the address. Following a link adds to the browser's history; an update does not.
 * @returns {[Route, Update]}
 */
export function useRoute() {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useLayoutEffect(() => {
    shown = link(route.view, route.state);
    remember(route.view, route.state);
  }, [route]);
  const [written, setWritten] = useState({ over: "", pending: false });
  // Not after the next paint: by then the timer of an earlier change could have written that one, and dropped this.
  useLayoutEffect(() => {
    if (!written.pending) return;
    const write = () => {
      if (location.hash === written.over) history.replaceState(null, "", link(route.view, route.state));
      setWritten({ over: "", pending: false });
    };
    const timer = setTimeout(write, WRITE_AFTER_MS);
    // A link may be followed sooner, and Back should still find the last change.
    addEventListener("click", write, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("click", write, true);
    };
  }, [route, written]);
  return [
    route,
    (changes) => {
      setRoute((old) => ({ ...old, state: { ...old.state, ...changes } }));
      setWritten({ over: location.hash, pending: true });
    },
  ];
}
