import { declared } from "../state/declared.js";

/** @import {Problem} from "./types.js" */

/** @type {Record<string, string>} */
const FIELDS = {
  load: "Load",
  loads: "Loads",
  predictions: "Prediction error σ",
  arrivals: "Arrivals",
  alphas: "α",
  jobCount: "Jobs in a run",
  jobCounts: "Numbers of jobs",
  maxDistortion: "Worst error",
  maxSizeRatio: "Largest ÷ smallest size",
  effort: "Instances to try",
};

/** @param {string} name */
function labelOf(name) {
  const option = [...declared.options, ...declared.jobAttributes].find((one) => one.name === name);
  return Object.hasOwn(FIELDS, name) ? FIELDS[name] : option?.label;
}

/**
 * The service words its advice for a request. Here it names the page's field, where there is one.
 * @param {string} message
 */
export function inPageWords(message) {
  return message
    .replace(
      /add a model for such jobs, like "predictions": \{.*?\}/,
      `make some up with the field “${FIELDS.predictions}”`,
    )
    .replace(/ to a simulation, or "loads": \[.*?\] to a sweep/, "")
    .replace(/(\b(?:[Aa]dd|[Uu]se|[Gg]ive|[Ss]et) )?"(\w+)": \[?"?([\w./-]*\w)"?\]?/g, (whole, verb, name, value) => {
      const label = labelOf(name);
      if (!label) return whole;
      return verb ? `${/^[A-Z]/.test(verb) ? "Set" : "set"} “${label}” to ${value}` : `“${label}” set to ${value}`;
    })
    .replace(/\b(jobCounts?|maxDistortion|maxSizeRatio|signalNoise|warmUp)\b/g, (name) =>
      labelOf(name) ? `“${labelOf(name)}”` : name,
    )
    .replace(/ GET \/\w+ lists them\./, "")
    .replace(
      /There is no [\w ]+ with the id ".*"\./,
      "What this link needs is not stored here. It may have been deleted.",
    );
}

/**
 * A problem as one sentence, without the request's path to the field.
 * @param {Problem} problem
 */
export function describeProblem({ detail, errors }) {
  if (errors?.length !== 1) return inPageWords(detail);
  const [{ field, message }] = errors;
  const [, position] = field.match(/^jobs\[(\d+)\]\.(?!prediction)/) ?? [];
  const last =
    field
      .replace(/\[\d+\]/g, "")
      .split(".")
      .at(-1) ?? "";
  const place = position ? `Job ${Number(position) + 1}` : (labelOf(last) ?? last);
  const named =
    /^(jobs|polic|body|file|instanceId|prediction$)/.test(last) ||
    inPageWords(message).toLowerCase().includes(place.toLowerCase());
  return inPageWords(named ? message : `${place}: ${message}`);
}
