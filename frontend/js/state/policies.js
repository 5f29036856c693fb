import { shorten } from "../lib/format.js";
import { declared } from "./declared.js";

/** @import {Policy} from "../api/types.js" */

/** @param {string} text */
function disciplineOf(text) {
  return text.match(/^\s*(rank|queue|backfill)\s*\(/i)?.[1].toLowerCase();
}

/** @param {string} name */
export function isFormula(name) {
  return disciplineOf(name) !== undefined;
}

/**
 * @param {string} formula
 * @returns {string[]}
 */
export function wordsOf(formula) {
  return formula.match(/\w+/g) ?? [];
}

/**
 * A listed policy, or a formula. Any other name is left for the service to refuse.
 * @param {string} name
 * @returns {Policy}
 */
export function policyNamed(name) {
  const listed = declared.items.find((policy) => [policy.name, ...policy.aliases].includes(name.toLowerCase()));
  const bare = {
    name,
    label: name,
    aliases: [],
    summary: "",
    knows: "nothing",
    options: [],
    supports: [],
    reasons: [],
  };
  return listed ?? (isFormula(name) ? { ...bare, ...traitsOf(name) } : bare);
}

/**
 * A formula has the options of a listed policy of its discipline, but for those that come with the variables that it reads.
 * @param {string} formula
 */
function traitsOf(formula) {
  const { variables, reasons } = declared.formulas;
  const discipline = disciplineOf(formula);
  const kin = declared.items.find((policy) => policy.discipline === discipline);
  const read = variables.filter(({ name }) => wordsOf(formula).includes(name));
  /** @param {string} option */
  const isUsed = (option) => {
    const bringing = variables.filter(({ options }) => options.includes(option));
    return bringing.length % variables.length === 0
      ? kin?.options.includes(option)
      : read.some((one) => bringing.includes(one));
  };
  return {
    formula,
    discipline,
    reasons,
    preemptive: kin?.preemptive,
    knows: read.at(-1)?.knows ?? "nothing",
    options: declared.options.map(({ name }) => name).filter(isUsed),
    supports: ["dispatcher"],
  };
}

/** @param {string} name */
export function shortName(name) {
  return policyNamed(name).label;
}

/** @param {string} name */
export function inSentence(name) {
  return shortName(name).replace(/^α/, "the α");
}

/** @param {string} name */
export function bothNames(name) {
  const { label, fullName } = policyNamed(name);
  return fullName ? `${label}: ${fullName}` : label;
}

/**
 * What a ratio is measured against. SRPT is optimal on one machine only.
 * @param {number} [machines]
 * @param {string} [against]
 */
export function baselineName(machines = 1, against = "srpt") {
  if (against !== "srpt") return shorten(inSentence(against), 24);
  return machines > 1 ? "SRPT" : "the optimum";
}
