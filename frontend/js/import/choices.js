/** @import {ImportResult} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/** What a column can hold, by the option that chooses it. */
export const ROLES = {
  release: "Release",
  size: "Size",
  start: "Start",
  end: "End",
  gaps: "Gaps",
  date: "Date",
  id: "Id",
  prediction: "Prediction",
  signalAt: "Signal at",
  weight: "Weight",
  priority: "Priority",
  width: "Width",
  wait: "Recorded wait",
};

/**
 * The label of each option's field.
 * @type {Record<string, string>}
 */
export const LABELS = {
  ...ROLES,
  releaseUnit: "Release unit",
  sizeUnit: "Size unit",
  clock: "Clock, as in 9:04",
  dateOrder: "Date order",
  decimal: "Decimal mark",
  format: "Format",
  delimiter: "Delimiter",
  where: "Only rows where",
  skip: "Lines to skip",
  header: "Header line",
  sheet: "Sheet or list",
  encoding: "Encoding",
};

/** Options that change what the columns are, so that those chosen before may be gone. */
const RESHAPING = ["format", "delimiter", "sheet", "header", "skip"];

/**
 * The options after a change, without earlier ones that it contradicts: a release and a size can each be given in
 * several ways, but in only one at a time.
 * @param {State} options
 * @param {State} changes
 * @returns {State}
 */
export function changed(options, changes) {
  const merged = { ...options, ...changes };
  /** @param {string} name */
  const isSet = (name) => Boolean(merged[name]) && (name === "release" || merged[name] !== "none");
  /** @param {string} name */
  const isNew = (name) => name in changes && isSet(name);
  const dropped = [
    ...(RESHAPING.some((name) => name in changes) ? [...Object.keys(ROLES), "where"] : []),
    ...(isNew("release") && isSet("gaps") ? ["gaps"] : []),
    ...(isNew("gaps") ? ["release"] : []),
    ...(isNew("start") ? ["size"] : []),
    ...(isNew("size") && isSet("start") ? ["start", "end"] : []),
    ...(isSet("size") && (isNew("release") || isNew("gaps")) ? ["end"] : []),
    ...(isNew("size") && (isSet("release") || isSet("gaps")) ? ["end"] : []),
    ...(isNew("end") && isSet("size") ? ["release", "gaps"] : []),
  ];
  return Object.fromEntries(Object.entries(merged).filter(([name]) => name in changes || !dropped.includes(name)));
}

/**
 * The roles that a column has.
 * @param {ImportResult} read
 * @param {string} column
 */
export function rolesOf({ columns = {} }, column) {
  return Object.keys(columns).filter((role) => columns[role] === column);
}
