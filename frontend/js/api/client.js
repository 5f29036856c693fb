import { askForToken, currentToken } from "./token.js";

/** @import {Problem} from "./types.js" */

export const UNREACHABLE = { status: 0, detail: "The service cannot be reached. Is it still running?" };

const JSON_BODY = { "Content-Type": "application/json" };

export class ApiError extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * A header carries bytes, so the token goes as its UTF-8.
 * @param {string} token
 */
function bearer(token) {
  return `Bearer ${String.fromCharCode(...new TextEncoder().encode(token))}`;
}

/**
 * @param {string} path relative to the page, so that the service can sit under a prefix
 * @param {RequestInit} options
 * @returns {Promise<Response>}
 */
export async function send(path, options = {}) {
  const token = currentToken();
  const headers = { ...options.headers, ...(token && { Authorization: bearer(token) }) };
  const reply = await fetch(path, { ...options, headers }).catch((failure) => {
    if (options.signal?.aborted) throw failure;
    throw new ApiError(UNREACHABLE);
  });
  if (reply.status === 401) {
    if (token === currentToken()) await askForToken();
    return send(path, options);
  }
  if (reply.ok) return reply;
  throw new ApiError(
    await reply.json().catch(() => ({ status: reply.status, detail: `The service answered ${reply.status}.` })),
  );
}

/**
 * A path whose interpolated parts cannot reach another route.
 * @param {TemplateStringsArray} fixed
 * @param {(string | number)[]} parts
 */
export function path(fixed, ...parts) {
  return String.raw(fixed, ...parts.map(encodeURIComponent));
}

/**
 * @param {string} address
 * @param {AbortSignal} [signal]
 */
export async function get(address, signal) {
  return (await send(address, { signal })).json();
}

/**
 * @param {string} address
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
export async function post(address, body, signal) {
  return (await send(address, { method: "POST", headers: JSON_BODY, body: JSON.stringify(body), signal })).json();
}

/**
 * @param {string} route
 * @param {string} id
 * @param {{name: string}} changes
 */
export function change(route, id, changes) {
  return send(path`${route}/${id}`, { method: "PATCH", headers: JSON_BODY, body: JSON.stringify(changes) });
}

/** @param {string} address */
export async function table(address) {
  return (await send(address)).blob();
}

/**
 * An empty field of a form means "not given".
 * @template T
 * @param {Record<string, T | "" | undefined | false>} fields
 */
export function given(fields) {
  return /** @type {Record<string, T>} */ (
    Object.fromEntries(
      Object.entries(fields).filter(([, value]) => value !== "" && value !== undefined && value !== false),
    )
  );
}
