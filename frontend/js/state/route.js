import { useEffect, useState } from "preact/hooks";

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
  const [written, setWritten] = useState({ over: "", pending: false });
  useEffect(() => {
    if (!written.pending) return;
    const write = () => {
      if (location.hash === written.over) history.replaceState(null, "", link(route.view, route.state));
      setWritten({ over: "", pending: false });
    };
    const timer = setTimeout(write, WRITE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [route, written]);
  return [
    route,
    (changes) => {
      setRoute((old) => ({ ...old, state: { ...old.state, ...changes } }));
      setWritten({ over: location.hash, pending: true });
    },
  ];
}
