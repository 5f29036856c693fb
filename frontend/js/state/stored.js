import { get, path, send } from "../api/client.js";

/**
 * The stored answer to a request, made only if there is none yet. It is scratch, which goes unless a saved view uses it.
 * @param {string} route
 * @param {object} request
 */
export async function make(route, request) {
  const headers = { "Content-Type": "application/json", "Flowtime-Scratch": "true" };
  const reply = await send(`${route}?reuse=true`, { method: "POST", headers, body: JSON.stringify(request) });
  return { resource: await reply.json(), fresh: reply.status !== 200 };
}

/**
 * The stored resource with this id, or without an id the one that answers the request.
 * @param {string} route
 * @param {string} id
 * @param {object} request
 * @param {AbortSignal} signal
 */
export async function openOrMake(route, id, request, signal) {
  return id ? get(path`${route}/${id}`, signal) : (await make(route, request)).resource;
}
