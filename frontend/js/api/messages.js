// Problems and warnings in the page's words. Only their fields and codes are read, as a message may change.
import { declared } from "../state/declared.js";

/** @import {Problem, Warning} from "./types.js" */

/** @type {Record<string, string>} */
const FIELDS = {
  load: "Load",
  loads: "Load",
  predictions: "Prediction error σ",
  "predictions.sigma": "Prediction error σ",
  switchCost: "Switch time",
  parameters: "Parameters",
  replications: "Replications",
  arithmetic: "Arithmetic",
  alphas: "α",
  jobCount: "Jobs in a run",
  jobCounts: "Numbers of jobs",
  maxDistortion: "Worst error",
  maxSizeRatio: "Largest ÷ smallest size",
  effort: "Instances to try",
};

/** @type {Record<string, string>} */
const REMEDIES = {
  overload: "Lower “Load”, or give a file more “Machines”.",
  "too-few-jobs": "Raise “Jobs in a run” under “More settings”.",
  "rare-sizes": "Raise “Jobs in a run” or “Replications” under “More settings”.",
};

/**
 * What the page calls a field of a request.
 * @param {string} name
 */
export function labelOf(name) {
  const option = [...declared.options, ...declared.jobAttributes].find((one) => one.name === name);
  return Object.hasOwn(FIELDS, name) ? FIELDS[name] : option?.label;
}

/** @param {Warning} warning */
export function describeWarning({ code, message, option = "" }) {
  const remedy = REMEDIES[code] ?? (labelOf(option) && `The setting for this is “${labelOf(option)}”.`);
  return remedy && option ? `${message} ${remedy}` : message;
}

/**
 * For a lack of predictions the service advises a field of a request, so the page has its own words.
 * @param {import("./types.js").FieldError} fault
 */
export function describeFault({ field, message }) {
  return /^jobs\[\d+\]\.prediction$|^series\[\d+\]\.predictions$/.test(field)
    ? `Every job needs a predicted size above 0. To make some up, fill in “${FIELDS.predictions}”.`
    : message;
}

/**
 * A problem as one sentence, without the request's path to the field.
 * @param {Problem} problem
 */
export function describeProblem({ status, detail, errors }) {
  if (status === 404) return "What this link needs is not stored here. It may have been deleted.";
  if (errors?.length !== 1) return detail;
  const [{ field }] = errors;
  const message = describeFault(errors[0]);
  const [, position] = field.match(/^jobs\[(\d+)\]\./) ?? [];
  const name =
    field
      .replace(/\[\d+\]/g, "")
      .split(".")
      .findLast(labelOf) ?? "";
  const place = position ? `Job ${Number(position) + 1}` : labelOf(name);
  return !place || message.toLowerCase().includes(place.toLowerCase()) ? message : `${place}: ${message}`;
}
