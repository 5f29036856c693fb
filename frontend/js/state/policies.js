import { declared } from "./declared.js";

/** @import {Policy} from "../api/types.js" */

/** @param {string} name */
export function isFormula(name) {
  return /^\s*rank\s*\(/i.test(name);
}

/**
 * Names and formulas, parted by the commas and spaces that no bracket holds.
 * @param {string} text
 */
export function policyList(text) {
  const names = [""];
  let depth = 0;
  for (const letter of text.replace(/\s+\(/g, (space, at) => (/rank$/i.test(text.slice(0, at)) ? "(" : space))) {
    depth += Number(letter === "(") - Number(letter === ")");
    if (depth <= 0 && /[\s,;]/.test(letter)) names.push("");
    else names[names.length - 1] += letter;
  }
  return [...new Set(names.filter(Boolean))];
}

/**
 * @param {string} formula
 * @returns {string[]}
 */
export function wordsOf(formula) {
  return formula.match(/\w+/g) ?? [];
}

/**
 * A listed policy, or what a formula's variables make of it. Any other name is left for the service to refuse.
 * @param {Policy[]} policies
 * @param {string} name
 * @returns {Policy}
 */
export function policyNamed(policies, name) {
  const formula = isFormula(name) ? name : undefined;
  const read = declared.formulas.variables.filter((variable) => wordsOf(formula ?? "").includes(variable.name));
  return (
    policies.find((policy) => policy.name === name) ?? {
      name,
      formula,
      summary: formula ? "Runs the job of the lowest rank." : "",
      knows: read.at(-1)?.knows ?? "nothing",
      options: formula ? [...new Set([...read.flatMap(({ options }) => options), "speed"])] : [],
      supports: [],
      reasons: formula ? declared.formulas.reasons : [],
    }
  );
}

/**
 * @param {Policy} policy
 * @param {number} machines
 */
export function runsOn({ name, supports }, machines) {
  return machines === 1 || isFormula(name) || supports.includes("several-machines");
}

/**
 * Several formulas get numbers, as a chart has room only for their start.
 * @param {string} name
 * @param {string[]} all
 */
export function policyLabel(name, all) {
  const formulas = [...new Set(all.filter(isFormula))];
  return formulas.length > 1 && isFormula(name) ? `${formulas.indexOf(name) + 1}: ${name}` : name;
}
