import { StripChart } from "../charts/strips.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { count, decimal, inWords, number, shorten, timeText } from "../lib/format.js";
import { html } from "../lib/html.js";
import { ownUnit } from "../lib/units.js";
import { bothNames, machinesInWords, shortName } from "../state/names.js";
import { policyLabel, policyNamed } from "../state/policies.js";
import { describeOptions } from "../state/settings.js";
import { Figure } from "../ui/figure.js";
import { wholeSpan } from "./details.js";
import { ScheduleFigure } from "./figure.js";
import { Stepper, stepsOf } from "./stepper.js";
import { TimesTable } from "./times-table.js";
import { Totals } from "./totals.js";

/** @import {Piece, Policy, Simulation} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */
/** @import {Preview} from "./editor.js" */

const MOST_JOBS_IN_CAPTION = 12;

/**
 * One policy in detail, or several one above the other, with steps through time and each job's times.
 * @param {{previews: Preview[], policies: Policy[], state: State, update: Update, command: string}} props
 */
export function Lesson({ previews, policies, state, update, command }) {
  const [first] = previews;
  const all = previews.map(({ run }) => run.policy);
  const names = all.map((policy) => shorten(shortName(policyLabel(policy, all)), 24));
  const steps = stepsOf(previews);
  const step = Math.max(0, Math.min(steps.length, Math.floor(Number(state.step)) || 0));
  const now = steps[step - 1]?.end;
  const unit = ownUnit(state.unit);
  /** @type {(rows: (preview: Preview) => Record<string, string | number>[]) => () => Blob} */
  const table = (rows) => () =>
    csvFile(
      previews.flatMap((preview) =>
        rows(preview).map((row) => ({ ...(previews.length > 1 && { policy: preview.run.policy }), ...row })),
      ),
    );
  const figure = {
    command,
    about: [describeExercise(first, state.name)],
    downloads: [
      { label: "Jobs CSV", file: "jobs.csv", make: table(({ jobs }) => jobs.items) },
      { label: "Schedule CSV", file: "schedule.csv", make: table(({ schedule }) => schedule.items.map(pieceRow)) },
    ],
  };
  const stepper = html`<${Stepper} previews=${previews} names=${names} policies=${policies} steps=${steps} step=${step}
    onStep=${(/** @type {number} */ next) => update({ step: next ? String(next) : "" })} />`;
  const times = html`<${TimesTable} previews=${previews} names=${names} />`;
  if (previews.length === 1) {
    return html`<${Totals} run=${first.run} />
      <${ScheduleFigure} details=${first} policy=${policyNamed(policies, first.run.policy)} machines=${first.run.machines}
        chart=${{ span: wholeSpan(first), now, unit }} ...${figure} about=${[`${titleOf(first.run, all)}.`, ...figure.about]}>${stepper}<//>
      ${times}`;
  }
  const strips = previews.map((preview) => stripOf(preview, titleOf(preview.run, all)));
  return html`<p class="reading">${verdict(previews, names)}</p>
    <${Figure} name="schedules" ...${figure}
      draw=${(/** @type {number} */ width) => html`<${StripChart} width=${width} strips=${strips} jobs=${first.jobs.items} now=${now} unit=${unit} />`}>${stepper}<//>
    ${times}`;
}

/**
 * @param {Simulation} run
 * @param {string[]} all
 */
function titleOf(run, all) {
  const alpha = run.alphaExact ? [`α = ${decimal(run.alphaExact)}`] : [];
  return [bothNames(policyLabel(run.policy, all)), ...alpha, ...describeOptions(run)].join(", ");
}

/**
 * @param {Preview[]} previews
 * @param {string[]} names
 */
function verdict(previews, names) {
  const totals = previews.map(({ run }) => run.totalFlowTime);
  const best = names.filter((_, index) => totals[index] === d3.min(totals));
  const mean = number(Math.min(...totals) / previews[0].run.jobCount);
  return best.length === names.length
    ? `All have the same mean flow time, ${mean}.`
    : `${inWords(best)} ${best.length > 1 ? "have" : "has"} the lowest mean flow time here, ${mean}.`;
}

/**
 * @param {Preview} preview
 * @param {string} [name]
 */
export function describeExercise({ run, jobs: { items } }, name) {
  const listed = items.map((job) => `${job.id} (${timeText(job, "release")}, ${timeText(job, "size")})`).join(", ");
  const jobs = `${count(items.length, "job")} on ${machinesInWords(run.machines)}`;
  return `${name ? `${name}: ` : ""}${jobs}${items.length <= MOST_JOBS_IN_CAPTION ? `, as (release, size): ${listed}` : ""}.`;
}

/** @param {Piece} piece */
function pieceRow({ start, end, jobs, reason, rates, rank }) {
  return {
    start,
    end,
    jobs: jobs.map((id) => (/[\s"]/.test(id) ? JSON.stringify(id) : id)).join(" "),
    reason,
    ...((rank || rates) && { rates: rates ? `[${rates.join(" ")}]` : "" }),
    ...(rank && { rank: `[${rank.join(" ")}]` }),
  };
}

/**
 * @param {Preview} preview
 * @param {string} title
 */
export function stripOf({ run, schedule, jobs }, title) {
  const mean = (/** @type {"waitingTime" | "flowTime"} */ time) => number(d3.mean(jobs.items, (job) => job[time]) ?? 0);
  return { id: run.policy, title, aside: `mean waiting ${mean("waitingTime")}, flow ${mean("flowTime")}`, ...schedule };
}
