import { useLayoutEffect } from "preact/hooks";
import { post } from "../api/client.js";
import { describeProblem } from "../api/messages.js";
import { d3 } from "../lib/d3.js";
import { toldApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { remember } from "../state/memory.js";
import { fieldsOf, optionsFor, settingsIn, uses, valuesFor } from "../state/options.js";
import { problemOf, useResource } from "../state/resource.js";
import { parseSeries, usualLabel } from "../state/series.js";
import { describeSettings } from "../state/settings.js";
import { FractionSlider, Group, Settings } from "../ui/fields.js";
import { PasteBox } from "../ui/file-choice.js";
import { Notes, ProblemNotice, Result, Warnings } from "../ui/page.js";
import { MoreOptions, OptionFields } from "../ui/policy-options.js";
import { SeriesList } from "../ui/series-list.js";
import { JobTable } from "./job-table.js";
import { decodeJobs, encodeJobs, requestJobs, termsOf } from "./jobs.js";
import { Lesson } from "./lesson.js";

/** @import {Details, Simulation} from "../api/types.js" */
/** @import {State} from "../state/route.js" */
/** @typedef {Details & {run: Simulation}} Preview */
/** @typedef {{label: string, named: boolean, request: {jobs: State[]}}} Asked a `named` one has the user's label */

const MOST_SCHEDULES = 24;
const SUGGESTED = ["hrrn", "priority", "np-priority", "alpha-clairvoyant"];
const BESIDE_POLICIES = ["quantum", "predictions"];

/**
 * Jobs in a table, redrawn at every change through previews, which store nothing.
 * @param {import("../main.js").ViewProps & {state: State}} props
 */
export function ScheduleEditor({ chosen, state, update, onFile }) {
  const jobs = decodeJobs(state.jobs);
  const policies = parseSeries(state.policy).map(({ policy }) => policy);
  const asked = schedulesOf(state);
  const result = useResource(asked, (signal) => previewAll(asked.slice(0, MOST_SCHEDULES), signal));
  const { previews = [], refusals = [] } = result.data ?? {};
  useLayoutEffect(() => {
    if (state.own) remember("own jobs", chosen);
  }, [chosen]);
  const inView = ["switchCost", "machines", ...(jobs.some(({ width }) => width) ? ["wide"] : [])];
  return html`<div class="columns">
    <section class="card" aria-busy=${result.loading}>
      <${ProblemNotice} ...${result} />
      ${policies.length === 0 && html`<p class="reading">Add at least one policy.</p>`}
      ${
        previews.length > 0 &&
        html`<${Result} problem=${result.problem}>
          <${Notes} notes=${[...refusals, ...(asked.length > MOST_SCHEDULES ? [`Only the first ${MOST_SCHEDULES} of ${asked.length} schedules are drawn.`] : [])]} />
          <${Lesson} previews=${previews} state=${state} update=${update} />
          <${Warnings} warnings=${previews.flatMap(({ run }) => run.warnings)} measures=${state.detail ? undefined : []} />
        <//>`
      }
    </section>
    <${Settings} label="The run" state=${state} update=${update} problem=${result.problem}>
      <${PasteBox} onFile=${onFile} />
      <${JobTable} jobs=${jobs} terms=${termsOf(state)} policies=${policies} wide=${Boolean(state.wide)} problem=${result.problem}
        onChange=${(/** @type {typeof jobs} */ changed) => update({ jobs: encodeJobs(changed), own: "1" })} />
      <${SeriesList} name="policy" beside=${BESIDE_POLICIES} suggested=${SUGGESTED} timeUnit=${state.unit} />
      <${Group} legend="For all policies">
        ${uses(policies, "alpha") && html`<${FractionSlider} name="alpha" label="α" hint="The fraction of a job that runs before it signals its size." />`}
        <${OptionFields} brief names=${inView} timeUnit=${state.unit} />
        <${MoreOptions} names=${optionsFor(policies, ["alpha", ...inView, ...BESIDE_POLICIES, ...(state.warmUp ? [] : ["warmUp"])])} timeUnit=${state.unit} />
      <//>
    <//>
  </div>`;
}

/**
 * A schedule for each policy, and for each value of a setting that has several.
 * @param {State} state
 * @returns {Asked[]}
 */
export function schedulesOf(state) {
  const jobs = requestJobs(decodeJobs(state.jobs));
  const all = parseSeries(state.policy).flatMap((series) => {
    const lists = Object.entries({ ...settingsIn(state), ...series.own })
      .filter(([name]) => uses([series.policy], name))
      .map(([name, text]) => ({ name, values: valuesFor(name, text) }));
    const variants = lists.reduce(
      (made, { name, values }) =>
        d3.cross(made.slice(0, 2 * MOST_SCHEDULES), values, (settings, value) => ({ ...settings, [name]: value })),
      /** @type {State[]} */ ([{}]),
    );
    return variants.map((settings) => {
      const varied = Object.fromEntries(
        lists.filter(({ values }) => values.length > 1).map(({ name }) => [name, settings[name]]),
      );
      return {
        label: [series.label || usualLabel(series), ...describeSettings(varied)].join(", "),
        named: Boolean(series.label),
        request: { jobs, policy: series.policy.name, ...fieldsOf(settings) },
      };
    });
  });
  return toldApart(all.map(({ label }) => label)).map((label, place) => ({ ...all[place], label }));
}

/**
 * A policy that cannot run on these jobs does not stop the others.
 * @param {Asked[]} asked
 * @param {AbortSignal} signal
 */
async function previewAll(asked, signal) {
  const replies = await Promise.allSettled(asked.map(({ request }) => post("simulations/preview", request, signal)));
  const failures = replies.flatMap((reply, place) =>
    reply.status === "rejected" ? { ...asked[place], failure: reply.reason } : [],
  );
  if (failures.length > 0 && failures.length === asked.length) throw failures[0].failure;
  return {
    previews: replies.flatMap((reply, place) =>
      reply.status === "fulfilled" ? { ...asked[place], .../** @type {Preview} */ (reply.value) } : [],
    ),
    refusals: failures.map(({ label, failure }) => `${label} is left out. ${describeProblem(problemOf(failure))}`),
  };
}
