// What each view last showed in this tab, so that a visit to another loses nothing.

/** @import {State} from "./route.js" */

const KEY = "flowtime-views";

/** @returns {Record<string, State | undefined>} */
function all() {
  return JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
}

/** @param {string} place */
export function recall(place) {
  return all()[place];
}

/**
 * @param {string} place
 * @param {State} state
 */
export function remember(place, state) {
  sessionStorage.setItem(KEY, JSON.stringify({ ...all(), [place]: state }));
}

/** After a deletion, which may have taken results along, no view goes back to a stored resource. */
export function forgetStored() {
  const kept = Object.entries(all()).filter(([, state]) => !/[0-9a-f]{8}-[0-9a-f-]{27}/.test(JSON.stringify(state)));
  sessionStorage.setItem(KEY, JSON.stringify(Object.fromEntries(kept)));
}
