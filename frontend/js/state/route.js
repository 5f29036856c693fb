import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { remember } from "./memory.js";

/** @typedef {Record<string, string>} State */
/** @typedef {(changes: State) => void} Update */
/** @typedef {{view: string, state: State}} Route */

/** Browsers refuse to rewrite the address as often as a slider moves. */
const WRITE_AFTER_MS = 150;

/** Changes to one field within this time, as in typing or dragging, are one edit. */
const SAME_EDIT_MS = 1000;

/** These say where the user is looking, and Back does not stop at each of their changes. */
const NO_EDITS = ["step", "time", "claim", "job", "search", "offset", "ticked"];

let lastEdit = { fields: "", at: 0 };

/** @param {State} changes */
function beginsEdit(changes) {
  const fields = String(Object.keys(changes).filter((name) => !NO_EDITS.includes(name)));
  const continues = fields === lastEdit.fields && Date.now() - lastEdit.at < SAME_EDIT_MS;
  lastEdit = { fields, at: Date.now() };
  return Boolean(fields) && !continues;
}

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
  const query = String(new URLSearchParams(state)).replace(/%(2C|3B|2F|28|29|5B|5D|7C|3D)/g, (escaped) =>
    decodeURIComponent(escaped),
  );
  return `#/${view}${query && `?${query}`}`;
}

/** What the address will say once its pending change is written. */
let shown = "";

export function currentAddress() {
  return new URL(shown, location.href).href;
}

/**
 * The view and its state, kept in the address. Each edit adds to the browser's history, so that Back undoes it.
 * @returns {[Route, Update]}
 */
export function useRoute() {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => {
      beginsEdit({});
      setRoute(currentRoute());
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useLayoutEffect(() => {
    shown = link(route.view, route.state);
    remember(route.view, route.state);
  }, [route]);
  const [written, setWritten] = useState({ over: "", pending: false, isNew: false });
  // Not after the next paint: by then the timer of an earlier change could have written that one, and dropped this.
  useLayoutEffect(() => {
    if (!written.pending) return;
    const write = () => {
      const address = link(route.view, route.state);
      if (location.hash === written.over && address !== written.over)
        history[written.isNew ? "pushState" : "replaceState"](null, "", address);
      setWritten({ over: "", pending: false, isNew: false });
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
      const isNew = beginsEdit(changes);
      setWritten((old) => ({ over: location.hash, pending: true, isNew: isNew || old.isNew }));
    },
  ];
}
