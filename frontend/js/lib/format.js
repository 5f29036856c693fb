/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/**
 * As toLocaleString, which builds its format anew for each number and so slows a table that follows a slider.
 * @param {number} value
 * @param {Intl.NumberFormatOptions} precision
 */
function grouped(value, precision) {
  const key = JSON.stringify(precision);
  const format = formats.get(key) ?? new Intl.NumberFormat("en-US", precision);
  formats.set(key, format);
  return format.format(value);
}

/**
 * A number for people: about so many digits, but a whole part is never rounded away.
 * @param {number} value
 */
export function number(value, digits = 4) {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return value.toExponential(2).replace(/\.?0*e\+?/, "e");
  const precision = size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return grouped(value, precision);
}

/**
 * The fewest digits, from 4 to 7, with which these numbers all read differently.
 * @param {number[]} values
 */
export function digitsApart(values) {
  return [4, 5, 6].find((digits) => new Set(values.map((value) => number(value, digits))).size === values.length) ?? 7;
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
 * A fraction as the decimal that it is, where there is one: "9/10" is "0.9", and "1/3" stays.
 * @param {string} exact
 */
export function decimal(exact) {
  const [, sign, top, bottom] = exact.match(/^(-?)(\d+)\/(\d+)$/) ?? [];
  for (let places = 1; bottom && places <= 24; places++) {
    const scaled = BigInt(top) * 10n ** BigInt(places);
    if (scaled % BigInt(bottom) !== 0n) continue;
    const digits = String(scaled / BigInt(bottom)).padStart(places + 1, "0");
    return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }
  return exact;
}

/**
 * A time of a reply, as a worked exercise writes it: exact where that is short, and a decimal before a fraction.
 * @param {object} item
 * @param {string} field
 */
export function timeText(item, field) {
  const [value, exact] = [Reflect.get(item, field), Reflect.get(item, `${field}Exact`)];
  const asDecimal = exact && decimal(exact);
  if (/^-?\d{1,3}\/\d{1,3}$/.test(asDecimal)) return asDecimal;
  if (/^[^/]{1,13}$/.test(asDecimal ?? "")) return grouped(value, { maximumFractionDigits: 12 });
  return number(value, Math.max(4, Math.ceil(Math.log10(Math.abs(value))) + 2));
}

/**
 * The value of a decimal or a fraction as it was typed.
 * @param {string} text
 */
export function typedValue(text) {
  const [top, bottom = 1] = text.split("/").map(Number);
  return top / bottom;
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
  const letters = [...text];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : text;
}

/**
 * Numbers the labels that occur more than once.
 * @param {string[]} labels
 */
export function toldApart(labels) {
  return labels.map((label, index) => {
    const earlier = labels.slice(0, index).filter((other) => other === label).length;
    return earlier > 0 || labels.includes(label, index + 1) ? `${label} (${earlier + 1})` : label;
  });
}

/**
 * Shortens labels so that those which differ still do: each keeps its start, and the place where it parts from its twins.
 * @param {string[]} labels
 * @param {number} longest
 */
export function shortenApart(labels, longest) {
  const head = Math.floor(longest / 3);
  return toldApart(
    labels.map((label) => {
      const twins = labels.filter((other) => other !== label && shorten(other, longest) === shorten(label, longest));
      if (twins.length === 0) return shorten(label, longest);
      const [letters, ...others] = [label, ...twins].map((text) => [...text]);
      const parting = letters.findIndex((letter, at) => others.some((twin) => twin[at] !== letter));
      const from = Math.min(parting < 0 ? letters.length : parting - 4, letters.length - (longest - head - 1));
      return shorten([...letters.slice(0, head), "…", ...letters.slice(from)].join(""), longest);
    }),
  );
}

/**
 * @param {string} text
 * @param {number} longest
 */
export function wrapped(text, longest) {
  return text.match(new RegExp(`\\S.{0,${longest - 1}}(?= |$)|\\S{${longest}}`, "gu")) ?? [];
}

/** @param {string} text */
export function capitalised(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** @param {string[]} parts */
export function inWords(parts) {
  return new Intl.ListFormat("en-GB").format(parts);
}

/** @param {string} text */
export function listOf(text) {
  return text.split(/[\s,;]+/).filter(Boolean);
}

/** @param {number} [machines] */
export function machinesInWords(machines = 1) {
  return machines > 1 ? count(machines, "machine") : "one machine";
}
