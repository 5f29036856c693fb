import { ApiError, get, path } from "../api/client.js";
import { describeProblem } from "../api/messages.js";
import { OF_PREEMPTION } from "../state/options.js";
import { followToEnd, start } from "../state/queue.js";
import { useResource } from "../state/resource.js";
import { labelled, parseSeries } from "../state/series.js";
import { seriesOf, settingNamed, sweepRequest } from "./requests.js";

/** @import {Instance, Problem, Sweep} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @import {LabelledSeries} from "../state/series.js" */

/**
 * @typedef {object} Compared
 * @property {Sweep} sweep
 * @property {Instance} [instance]
 * @property {LabelledSeries[]} series those of the sweep, in its order
 * @property {string[]} leftOut which others could not run, and why
 */

/**
 * Opens a stored sweep, or else starts the one that the state asks for, and follows it to its end. A policy that cannot run
 * is left out, as long as another can.
 * @param {State} state
 */
export function useSweep(state) {
  const chosen = labelled(parseSeries(state.policies));
  return useResource(
    state.sweeps || [sweepRequest(state, chosen), chosen],
    async (signal, /** @type {(soFar: Compared | undefined) => void} */ showSoFar) => {
      /** @type {(sweep: Sweep, series: LabelledSeries[], leftOut: string[]) => Promise<Compared>} */
      const follow = async (started, series, leftOut) => {
        const instance = started.instanceId && (await get(path`instances/${started.instanceId}`, signal));
        const compared = { instance, series, leftOut };
        return {
          ...compared,
          sweep: await followToEnd("sweeps", started, signal, (sweep) => showSoFar({ ...compared, sweep })),
        };
      };
      /** @type {(series: LabelledSeries[], leftOut: string[]) => Promise<Compared>} */
      const run = async (series, leftOut) => {
        /** @type {(place: number, why: string) => Promise<Compared>} */
        const without = (place, why) =>
          run(series.toSpliced(place, 1), [...leftOut, `${series[place].label} is left out. ${why}`]);
        const request = sweepRequest(state, series);
        // A sweep would run it without the varied cost, and its flat line would look as if the cost did it no harm.
        const unpaid = request.vary?.find(({ name }) => OF_PREEMPTION.includes(name));
        const free = unpaid
          ? series.findIndex(({ policy }) => policy.preemptive && !policy.supports.includes("dispatcher"))
          : -1;
        if (free >= 0) {
          const why = "It preempts for free, and can have no slice, switch time or resume cost.";
          if (series.length === 1) throw new ApiError({ status: 400, detail: `${series[0].label} cannot run. ${why}` });
          return without(free, why);
        }
        try {
          const compared = await follow(await start("sweeps", request, signal), series, leftOut);
          const failed = series.findIndex(({ label }) => label === compared.sweep.failedSeries);
          return failed < 0 || series.length === 1 ? compared : without(failed, compared.sweep.error ?? "");
        } catch (failure) {
          if (!(failure instanceof ApiError)) throw failure;
          const [, place] = failure.problem.errors?.[0].field.match(/^series\[(\d+)\]/) ?? [];
          if (place && series.length > 1) return without(Number(place), describeProblem(failure.problem));
          throw new ApiError(
            place
              ? { status: 400, detail: describeProblem(failure.problem) }
              : bySetting(failure.problem, request.vary),
          );
        }
      };
      if (!state.sweeps) return chosen.length ? run(chosen, []) : undefined;
      const stored = await get(path`sweeps/${state.sweeps}`, signal);
      return follow(stored, labelled(seriesOf(stored)), []);
    },
  );
}

/**
 * Puts a fault in a varied setting at the field in which it was typed.
 * @param {Problem} problem
 * @param {{name: string}[]} [vary]
 */
function bySetting(problem, vary = []) {
  const errors = problem.errors?.map(({ field, message }) => ({
    field: field.replace(/^vary\[(\d+)\].*/, (_, place) => settingNamed(vary[place].name)),
    message,
  }));
  return { ...problem, errors };
}
