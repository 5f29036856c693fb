// Where a file's jobs go once they are read.
import { given, path, send } from "../api/client.js";
import { decisionFor } from "../compare/logs.js";
import { TEXTBOOK_POLICIES } from "../schedule/examples.js";
import { encodeInstance, termsIn } from "../schedule/jobs.js";
import { recall } from "../state/memory.js";
import { link } from "../state/route.js";

/** @import {ImportResult} from "../api/types.js" */

/** So few jobs are an exercise: their schedule can be read, and their load means nothing. */
const MOST_JOBS_IN_EXERCISE = 99;

/** @param {{jobCount?: number}} read */
export function isExercise({ jobCount }) {
  return jobCount !== undefined && jobCount <= MOST_JOBS_IN_EXERCISE;
}

/**
 * The link holds the jobs themselves, so pasted ones need not stay in the store. The policies of the user's last exercise stay.
 * @param {ImportResult} stored
 * @param {import("./incoming.js").Incoming} incoming
 */
export async function toSchedules(stored, { file, pasted }) {
  const { id = "", timeUnit, largestWidth, machines = largestWidth, jobAttributes = [] } = stored;
  const jobs = await encodeInstance(id).finally(() => pasted && send(path`instances/${id}`, { method: "DELETE" }));
  const last = recall("schedule");
  const usual = largestWidth
    ? "fcfs,sjf,backfill(size),srpt"
    : TEXTBOOK_POLICIES + (jobAttributes.includes("priority") ? ",priority,np-priority" : "");
  return link(
    "schedule",
    given({
      jobs,
      policy: usual,
      ...(last?.own && !last.wide && !largestWidth && given({ policy: last.policy, quantum: last.quantum })),
      ...(largestWidth && { wide: "true", machines: String(machines) }),
      terms: termsIn(stored.columns),
      own: "1",
      name: !pasted && file.name,
      unit: timeUnit,
    }),
  );
}

/**
 * @param {ImportResult} stored
 * @param {string} machines
 */
export function toDecision(stored, machines) {
  return link("compare", decisionFor(stored, machines));
}

/**
 * Wide jobs need the policies that can run them. Others get the usual figure.
 * @param {ImportResult} stored
 * @param {string} machines
 */
export function toCurve(stored, machines) {
  const state = stored.largestWidth
    ? { ...decisionFor(stored, machines), alpha: "0..1 by 0.1" }
    : given({ instances: stored.id, machines: machines !== "1" && machines });
  return link("compare", state);
}
