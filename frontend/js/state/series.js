// The chosen policies, as one value of the address: "fcfs,rr[quantum=2|label=Short turns],rank(age, size)".
import { toldApart } from "../lib/format.js";
import { optionNamed } from "./options.js";
import { policyNamed } from "./policies.js";
import { describeSettings } from "./settings.js";

/** @import {Policy} from "../api/types.js" */
/** @import {State} from "./route.js" */

/**
 * @typedef {object} Series
 * @property {Policy} policy
 * @property {State} own the options that it sets for itself alone
 * @property {number} colour it keeps this, whatever is added or removed
 * @property {string} [label] the user's
 * @property {boolean} [baseline] whether the others are measured against it
 */

/**
 * Parts a text at the commas that no bracket holds.
 * @param {string} text
 */
function itemsOf(text) {
  const items = [""];
  let depth = 0;
  for (const letter of text) {
    depth += Number("([".includes(letter)) - Number(")]".includes(letter));
    if (depth <= 0 && letter === ",") items.push("");
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/**
 * @param {string} text
 * @returns {Series[]}
 */
export function parseSeries(text) {
  return itemsOf(text).map((item, place) => {
    const [, name, fields = ""] = item.match(/^(.*?)(?:\[(.*)\])?$/s) ?? [];
    const { colour, label, baseline, ...options } = Object.fromEntries(
      new URLSearchParams(fields.replaceAll("|", "&")),
    );
    const own = Object.fromEntries(Object.entries(options).filter(([option]) => optionNamed(option)));
    return {
      policy: policyNamed(name),
      own,
      colour: /^\d{1,3}$/.test(colour) ? Number(colour) : place,
      label,
      baseline: Boolean(baseline),
    };
  });
}

/** @param {Series[]} all */
export function seriesText(all) {
  return all
    .map(({ policy, own, colour, label, baseline }, place) => {
      const fields = new URLSearchParams({
        ...own,
        ...(label && { label }),
        ...(baseline && { baseline: "1" }),
        ...(colour !== place && { colour: String(colour) }),
      });
      return fields.size ? `${policy.name}[${String(fields).replaceAll("&", "|")}]` : policy.name;
    })
    .join(",");
}

/**
 * With one more at the end, in the first colour that is free.
 * @param {Series[]} all
 * @param {Policy} policy
 * @param {State} [own]
 * @returns {Series[]}
 */
export function withSeries(all, policy, own = {}) {
  let colour = 0;
  while (all.some((one) => one.colour === colour)) colour++;
  return [...all, { policy, own, colour }];
}

/** @param {Pick<Series, "policy" | "own">} series */
export function usualLabel({ policy, own }) {
  return [policy.label, ...describeSettings(own)].join(", ");
}

/**
 * Gives each a label that no other has.
 * @param {Series[]} all
 */
export function labelled(all) {
  const labels = toldApart(all.map((one) => one.label || usualLabel(one)));
  return all.map((one, place) => ({ ...one, label: labels[place] }));
}

/** @typedef {ReturnType<typeof labelled>[0]} LabelledSeries */
