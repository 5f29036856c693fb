import { number } from "./format.js";

/** @type {Record<string, string>} */
export const UNITS = {
  ns: "nanoseconds",
  us: "microseconds",
  ms: "milliseconds",
  s: "seconds",
  min: "minutes",
  h: "hours",
  d: "days",
};

/** @type {Record<string, number>} */
const NANOSECONDS = { ns: 1, us: 1e3, ms: 1e6, s: 1e9, min: 60e9, h: 3600e9, d: 86400e9 };

/** @typedef {{name: string, symbol: string, per: number}} Unit the one shown, which is `per` of the jobs' own */

/** @type {Unit} */
export const NO_UNIT = { name: "the sizes' unit", symbol: "", per: 1 };

/**
 * The jobs' unit as it is.
 * @param {string} [own]
 * @returns {Unit}
 */
export function ownUnit(own = "") {
  return Object.hasOwn(UNITS, own) ? { name: UNITS[own], symbol: own.replace("us", "µs"), per: 1 } : NO_UNIT;
}

/**
 * Hours, or the largest smaller unit that the longest time to be shown fills.
 * @param {string | undefined} own
 * @param {number} longest in the jobs' own unit
 * @returns {Unit}
 */
export function unitFor(own, longest) {
  if (!own || !Object.hasOwn(UNITS, own)) return NO_UNIT;
  const shown = ["h", "min", "s", "ms", "us"].find((unit) => longest * NANOSECONDS[own] >= NANOSECONDS[unit]) ?? "ns";
  return { ...ownUnit(shown), per: NANOSECONDS[shown] / NANOSECONDS[own] };
}

/**
 * How many of the second unit make one of the first, or NaN unless both are known.
 * @param {string} [one]
 * @param {string} [other]
 */
export function unitsIn(one = "", other = "") {
  return NANOSECONDS[one] / NANOSECONDS[other];
}

/**
 * @param {number} time in the jobs' own unit
 * @param {Unit} unit
 * @param {number} [digits]
 */
export function timeIn(time, { symbol, per }, digits) {
  return `${number(time / per, digits)}${symbol && `\u00a0${symbol}`}`;
}
