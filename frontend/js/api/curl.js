import { currentToken } from "./token.js";

/** @param {string} text */
function quoted(text) {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function program() {
  return currentToken() ? 'curl -s -H "Authorization: Bearer $FLOWTIME_TOKEN"' : "curl -s";
}

/** @param {string} path */
function address(path) {
  return new URL(path, location.href).href;
}

/**
 * @param {string} path
 * @param {object} [body]
 */
export function curl(path, body) {
  const start = `${program()} ${quoted(address(path))}`;
  return body ? `${start} -H 'Content-Type: application/json' \\\n  -d ${quoted(JSON.stringify(body))}` : start;
}

/**
 * Stores something, and then reads from it.
 * @param {string} path
 * @param {object} body
 * @param {string} rest what follows its id in the second address
 */
export function curlThenRead(path, body, rest) {
  return `id=$(${curl(path, body)} | jq -r .id)\n${program()} ${quoted(address(`${path}/`))}"$id"${quoted(rest)}`;
}
