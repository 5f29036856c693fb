import { d3 } from "./d3.js";
import { listOf, typedValue } from "./format.js";

const RANGE = /(-?[\d.e/-]*?\d)\s*(?:\.\.+|…|–| to )\s*(-?[\d.][\d.e/-]*)(?:\s*(?:by|step)\s*([\d.e/-]+))?/g;
const USUAL_STEPS = 16;
const MOST_STEPS = 1000;

/**
 * The values of a list, whose items may be ranges such as "0..1" or "2..20 by 2". What is neither stays, for the service to refuse.
 * @param {string} text
 * @param {boolean} [whole] whether a range without a step keeps to whole numbers
 */
export function valuesOf(text, whole = false) {
  const spelledOut = text.replace(RANGE, (typed, from, to, step) => {
    const values = range(typedValue(from), typedValue(to), step && typedValue(step), whole);
    return values.length ? values.map((value) => Number(value.toPrecision(12))).join() : typed.replace(/\s/g, "\u2060");
  });
  return [...new Set(listOf(spelledOut).map((value) => value.replaceAll("\u2060", " ")))];
}

/** @type {(from: number, to: number, step: number | undefined, whole: boolean) => number[]} */
const range = (from, to, step, whole) => {
  if (!(from < to && Number.isFinite(to - from))) return [];
  if (step !== undefined) {
    const steps = Math.floor((to - from) / step + 1e-9);
    return steps >= 0 && steps <= MOST_STEPS ? d3.range(steps + 1).map((index) => from + index * step) : [];
  }
  const between = spansMagnitudes([from, to])
    ? d3.cross(d3.range(Math.floor(Math.log10(from)), Math.log10(to)), [1, 2, 5], (power, digit) =>
        Number(`${digit}e${power}`),
      )
    : d3.ticks(from, to, whole ? Math.min(USUAL_STEPS, to - from) : USUAL_STEPS);
  return [from, ...between.filter((value) => from < value && value < to), to];
};

/**
 * Whether values are better spaced by their ratios than by their differences.
 * @param {number[]} values
 */
export function spansMagnitudes(values) {
  const [least = 0, most = 0] = d3.extent(values);
  return least > 0 && most >= 100 * least;
}
