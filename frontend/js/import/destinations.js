// Where a file's jobs go once they are read.
import { given, path, send } from "../api/client.js";
import { RANKED } from "../compare/requests.js";
import { packInstance } from "../schedule/jobs.js";
import { recall } from "../state/memory.js";
import { link } from "../state/route.js";

/** @import {ImportResult} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

/** So few jobs are an exercise: their schedule can be read, and their load means nothing. */
const MOST_JOBS_IN_EXERCISE = 99;

/** What belongs to the jobs that Schedule showed before, and not to the choice of policies. */
const OF_OLD_JOBS = [
  "run",
  "instance",
  "drawn",
  "workload",
  "load",
  "from",
  "to",
  "step",
  "name",
  "unit",
  "arithmetic",
];

/** @param {ImportResult} read */
export function isExercise({ jobCount }) {
  return jobCount !== undefined && jobCount <= MOST_JOBS_IN_EXERCISE;
}

/**
 * The link holds the jobs themselves, so pasted ones need not stay in the store.
 * @param {ImportResult} stored
 * @param {import("./incoming.js").Incoming} incoming
 * @param {State} settings
 */
export async function toSchedules({ id = "", timeUnit }, { file, pasted }, settings) {
  const jobs = await packInstance(id).finally(() => pasted && send(path`instances/${id}`, { method: "DELETE" }));
  const kept = Object.entries(recall("schedule") ?? {}).filter(([name]) => !OF_OLD_JOBS.includes(name));
  return link(
    "schedule",
    given({
      policy: "fcfs,sjf,srpt,rr",
      ...Object.fromEntries(kept),
      ...given({ machines: settings.machines }),
      jobs,
      own: "1",
      name: !pasted && file.name,
      unit: timeUnit,
    }),
  );
}

/**
 * @param {ImportResult} stored
 * @param {State} settings
 */
export function toCurve({ id = "", sizes }, settings) {
  // The default of 1 can mean a second among jobs of days, or a second among jobs of milliseconds.
  const quantum = sizes && String(Number((sizes.p50 / 10).toPrecision(1)));
  return link("compare", { instances: id, ...settings, ...given({ quantum }) });
}

/**
 * @param {ImportResult} stored
 * @param {State} settings
 */
export function toRanking(stored, settings) {
  return toCurve(stored, {
    ...settings,
    show: "ranking",
    policies: RANKED + (stored.firstJobs?.every((job) => job.prediction) ? ",spjf,sprpt" : ""),
  });
}
