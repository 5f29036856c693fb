// A piece of a schedule, in words.
import { d3 } from "../lib/d3.js";
import { count, exactly, inWords, shorten } from "../lib/format.js";

/** @import {Piece, Policy} from "../api/types.js" */

const MOST_JOBS_NAMED = 6;

/** @param {string[]} ids */
export function someJobs(ids) {
  if (ids.length > MOST_JOBS_NAMED) return count(ids.length, "job");
  return `job${ids.length > 1 ? "s" : ""} ${inWords(ids.map((id) => shorten(id, 40)))}`;
}

/**
 * @param {Piece} piece
 * @param {number} [machines]
 */
export function whoRuns({ jobs, rates, widths = [], reason }, machines = 1) {
  const verb = jobs.length > 1 ? "" : "s";
  if (reason === "switching") return `${someJobs(jobs)} pay${verb} the switch time`;
  if (widths.some((width) => width > 1)) return `${someJobs(jobs)} run${verb} on ${count(d3.sum(widths), "machine")}`;
  if (jobs.length === 1) return `${someJobs(jobs)} runs`;
  if (rates?.every((rate) => rate === 1)) return `${someJobs(jobs)} run, each on a machine`;
  return `${someJobs(jobs)} share the machine${machines > 1 ? "s" : ""}`;
}

/**
 * @param {Piece} piece
 * @param {Policy} policy
 */
export function reasonFor({ reason }, { reasons }) {
  return reasons.find(({ name }) => name === reason)?.explanation ?? "";
}

/** @param {Piece} piece */
export function rankAndRates({ rank, rankExact, rates, ratesExact }) {
  const parts = rank?.map((part, at) => exactly(part, rankExact?.[at])) ?? [];
  const worthTelling = rates && rates.length <= MOST_JOBS_NAMED && rates.some((rate) => rate !== 1 && rate > 0);
  const shares = worthTelling ? rates.map((rate, at) => exactly(rate, ratesExact?.[at])) : [];
  const ranked =
    parts.length > 0 ? ` The rank starts at ${parts.length > 1 ? `(${parts.join(", ")})` : parts[0]}.` : "";
  return ranked + (shares.length > 0 ? ` Their shares of a machine are ${inWords(shares)}.` : "");
}
