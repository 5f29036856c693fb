/**
 * A number for people: about so many digits, but a whole part is never rounded away.
 * @param {number} value
 */
export function number(value, digits = 4) {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return value.toExponential(2).replace("e+", "e");
  const precision = size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return value.toLocaleString("en-US", precision);
}

/**
 * The fraction where it is short enough to read, or else the decimal.
 * @param {number} value
 * @param {string} [exact]
 * @param {number} [digits]
 */
export function exactly(value, exact, digits) {
  return exact !== undefined && exact.length <= 7 ? exact : number(value, digits);
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * @param {string} text
 * @param {number} longest
 */
export function shorten(text, longest) {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** @param {string[]} parts */
export function inWords(parts) {
  return new Intl.ListFormat("en-GB").format(parts);
}

/** @param {string} text */
export function listOf(text) {
  return text.split(/[\s,;]+/).filter(Boolean);
}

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

/**
 * The unit of these instances' times, for an axis. It has a name only if all of them say the same.
 * @param {({timeUnit?: string} | undefined)[]} instances
 */
export function unitOf(instances) {
  const [unit = "", ...others] = new Set(instances.map((instance) => instance?.timeUnit));
  return (others.length === 0 && UNITS[unit]) || "the sizes' unit";
}
