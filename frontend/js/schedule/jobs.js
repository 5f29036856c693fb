import { get, given, path } from "../api/client.js";
import { capitalised, decimal } from "../lib/format.js";
import { declared } from "../state/declared.js";

/** @typedef {Record<string, string>} Job its fields as typed, which the service reads exactly */

function fields() {
  return ["release", "size", "id", ...declared.jobAttributes.map(({ name }) => name)];
}

/** @param {string} cell */
function escapeCell(cell = "") {
  return cell.replace(/[%,;]/g, encodeURIComponent);
}

/**
 * The jobs as one value of the address, such as "0,40;0,20".
 * @param {Job[]} jobs
 */
export function encodeJobs(jobs) {
  return jobs
    .map((job) =>
      fields()
        .map((field) => escapeCell(job[field]))
        .join(",")
        .replace(/(?<=.),+$/, ""),
    )
    .join(";");
}

/**
 * @param {string} encoded
 * @returns {Job[]}
 */
export function decodeJobs(encoded) {
  return encoded
    .split(";")
    .filter(Boolean)
    .map((row) => {
      const cells = row.split(",");
      return Object.fromEntries(
        fields().map((field, index) => [
          field,
          (cells[index] ?? "").replace(/%(25|2C|3B)/g, (escaped) => decodeURIComponent(escaped)),
        ]),
      );
    });
}

/** @param {Job[]} jobs */
export function requestJobs(jobs) {
  return jobs.map((job) => given(job));
}

/** A preview takes no more. */
export const MOST_EDITED_JOBS = 200;

/**
 * A small stored instance's jobs, encoded, with every digit.
 * @param {string} id
 */
export async function encodeInstance(id) {
  /** @type {{items: Record<string, unknown>[]}} */
  const { items } = await get(path`instances/${id}/jobs?limit=${MOST_EDITED_JOBS}`);
  return encodeJobs(
    items.map((job, position) => ({
      ...Object.fromEntries(
        fields().map((field) => [field, decimal(String(job[`${field}Exact`] ?? job[field] ?? ""))]),
      ),
      id: job.id === String(position + 1) ? "" : String(job.id),
    })),
  );
}

/** @typedef {{id: string, release: string, size: string, flow: string}} Terms what an exercise calls these */

/**
 * The user's own headers, as one value of the address. "Arrival Time" is "Arrival".
 * @param {Record<string, string>} [columns]
 */
export function termsIn({ id, release, size } = {}) {
  return [id, release, size]
    .map((header = "") => (/^\p{L}[^,]{1,24}$/u.test(header) ? capitalised(header.replace(/[ _]time$/i, "")) : ""))
    .join();
}

/**
 * Whoever does not say "release" says "turnaround" for the flow time.
 * @param {import("../state/route.js").State} state
 * @returns {Terms}
 */
export function termsOf({ terms = "" }) {
  const [id, release, size] = terms.split(",");
  const isTextbook = release ? release !== "Release" : Boolean(size) && size !== "Size";
  return {
    id: id || "Job",
    release: release || (isTextbook ? "Arrival" : "Release"),
    size: size || "Size",
    flow: isTextbook ? "Turnaround" : "Flow",
  };
}
