import { given } from "../api/client.js";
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
export function packJobs(jobs) {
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
 * @param {string} packed
 * @returns {Job[]}
 */
export function unpackJobs(packed) {
  return packed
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

/**
 * Reads rows copied from a spreadsheet or typed: "release size", "id release size", or any columns under a header.
 * @param {string} text
 * @returns {Job[] | string} the jobs, or what is wrong
 */
export function parsePasted(text) {
  const separator = [/\t/, /;/, /,/].find((candidate) => candidate.test(text)) ?? / +/;
  const rows = text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) =>
      line
        .replace(/^ +| +$/g, "")
        .split(separator)
        .map((cell) => cell.trim()),
    );
  const named = (rows[0] ?? []).map(
    (cell) => fields().find((field) => field.toLowerCase() === cell.toLowerCase()) ?? "",
  );
  const hasHeader = named.includes("release") && named.includes("size");
  const unnamed = rows[0]?.length === 3 ? ["id", "release", "size"] : ["release", "size"];
  const columns = hasHeader ? named : unnamed;
  const jobs = rows.slice(Number(hasHeader));
  if (
    jobs.length === 0 ||
    jobs.some((row) => (hasHeader ? row.length > columns.length : row.length !== columns.length))
  ) {
    return "Paste rows of release and size, or of id, release and size, or put a header with those names above them.";
  }
  return jobs.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index] ?? ""])));
}
