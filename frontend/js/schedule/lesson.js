import { useMemo, useState } from "preact/hooks";
import { curl } from "../api/curl.js";
import { StripChart } from "../charts/strips.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { count, inWords, machinesInWords, shorten, timeText } from "../lib/format.js";
import { html, memo } from "../lib/html.js";
import { ownUnit } from "../lib/units.js";
import { suitsProof } from "../state/options.js";
import { baselineName, bothNames, policyNamed } from "../state/policies.js";
import { link } from "../state/route.js";
import { describeOptions } from "../state/settings.js";
import { Checkbox, valueIn } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { SaveButton } from "../ui/save.js";
import { wholeSpan } from "./details.js";
import { ScheduleFigure } from "./figure.js";
import { termsOf } from "./jobs.js";
import { Stepper, stepsOf } from "./stepper.js";
import { meanOf, TimesTables, tablesOf } from "./times-table.js";
import { Totals } from "./totals.js";

/** @import {Piece} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */
/** @import {Asked, Preview} from "./editor.js" */
/** @import {Terms} from "./jobs.js" */

const MOST_JOBS_IN_CAPTION = 12;

// Each move of a slider renders the page several times before the new schedules arrive.
const Strips = memo(StripChart);
const Times = memo(TimesTables);

/**
 * The Gantt charts one above the other, with steps through time, each job's times, and one policy beside its baseline.
 * @param {{previews: (Preview & Asked)[], state: State, update: Update}} props
 */
export function Lesson({ previews, state, update }) {
  const [withTables, setWithTables] = useState(false);
  const { terms, unit, steps, tables, strips } = useMemo(() => {
    const terms = termsOf(state);
    const strips = previews.map((preview) => stripOf(preview, preview.named ? preview.label : titleOf(preview), terms));
    return { terms, unit: ownUnit(state.unit), steps: stepsOf(previews), tables: tablesOf(previews, terms), strips };
  }, [previews, state.terms, state.unit]);
  const step = Math.max(0, Math.min(steps.length, Math.floor(Number(state.step)) || 0));
  const now = steps[step - 1]?.end;
  const about = [describeExercise(previews[0], terms, state.name)];
  /** @type {(width: number, below?: typeof tables) => unknown} */
  const draw = (width, below) =>
    html`<${Strips} width=${width} strips=${strips} jobs=${previews[0].jobs.items} now=${now} unit=${unit} tables=${below} />`;
  /** @type {(rows: (preview: Preview) => Record<string, string | number>[]) => () => Blob} */
  const table = (rows) => () =>
    csvFile(previews.flatMap((preview) => rows(preview).map((row) => ({ policy: preview.label, ...row }))));
  const detailed = previews[Number(state.detail) - 1];
  const besideBaseline = useMemo(
    () =>
      detailed &&
      html`<${Totals} run=${detailed.run} />
        <${ScheduleFigure} details=${detailed} policy=${policyNamed(detailed.run.policy)} machines=${detailed.run.machines}
          chart=${{ span: wholeSpan(detailed), now, unit }} about=${[`${titleOf(detailed)}.`, ...about]} />`,
    [detailed, now, terms, state.name],
  );
  return html`<p class="reading">${verdict(previews, terms)}</p>
    <${Figure} name="schedules" about=${about} draw=${draw} picture=${(/** @type {number} */ width) => draw(width, withTables ? tables : undefined)}
      command=${previews.map(({ request }) => curl("simulations/preview", request)).join("\n\n")}
      choices=${html`<${Checkbox} label="With the table" checked=${withTables} onChange=${setWithTables} />`}
      actions=${html`<${SaveButton} view="schedule" state=${state} name=${state.name || `${count(previews[0].run.jobCount, "job")} under ${inWords([...new Set(previews.map(({ run }) => policyNamed(run.policy).label))])}`} />`}
      downloads=${[
        { label: "Jobs CSV", file: "jobs.csv", make: table(({ jobs }) => jobs.items) },
        { label: "Schedule CSV", file: "schedule.csv", make: table(({ schedule }) => schedule.items.map(pieceRow)) },
      ]}>
      <${Stepper} previews=${previews} steps=${steps} step=${step} onStep=${(/** @type {number} */ next) => update({ step: next ? String(next) : "" })} />
    <//>
    <${Times} tables=${tables} terms=${terms} />
    <div class="toolbar"><label class="check">Set beside ${baselineName(previews[0].run.machines)}:
      <select value=${detailed ? state.detail : ""} onChange=${(/** @type {Event} */ event) => update({ detail: valueIn(event) })}>
        <option value="">no policy</option>${previews.map(({ label }, place) => html`<option value=${place + 1}>${shorten(label, 30)}</option>`)}
      </select></label>
      ${previews
        .filter(({ run }) => policyNamed(run.policy).supports.includes("borrow-graph") && suitsProof(run))
        .slice(0, 1)
        .map(
          ({ run }) =>
            html`<a href=${link("proof", { jobs: state.jobs, alpha: run.alphaExact ?? "" })}>See the proof on these jobs</a>`,
        )}
    </div>
    ${besideBaseline}`;
}

/** @param {Preview} preview */
export function titleOf({ run }) {
  const machines = (run.machines ?? 1) > 1 ? [machinesInWords(run.machines)] : [];
  return [bothNames(run.policy), ...describeOptions(run), ...machines].join(", ");
}

/**
 * @param {Preview} preview
 * @param {string} title
 * @param {Terms} terms
 */
export function stripOf(preview, title, terms) {
  const { run, schedule } = preview;
  const aside = `mean waiting ${meanOf(preview, "waitingTime")}, ${terms.flow.toLowerCase()} ${meanOf(preview, "flowTime")}`;
  return { id: run.policy, title, aside, machines: run.wide ? run.machines : undefined, ...schedule };
}

/** @type {(previews: (Preview & Asked)[], terms: Terms) => string} */
const verdict = (previews, { flow }) => {
  const sorted = d3.sort(previews, ({ run }) => run.totalFlowTime);
  const best = sorted
    .filter(({ run }) => run.totalFlowTime === sorted[0].run.totalFlowTime)
    .map(({ label }) => shorten(label, 30));
  const [quantity, mean] = [`mean ${flow.toLowerCase()} time`, meanOf(sorted[0], "flowTime")];
  if (previews.length === 1) return `The ${quantity} is ${mean}.`;
  if (best.length === previews.length) return `All have the same ${quantity}, ${mean}.`;
  return `${best.length > 2 ? `${best.length} policies` : inWords(best)} ${best.length > 1 ? "share" : "has"} the lowest ${quantity}, ${mean}.`;
};

/**
 * @param {Preview} preview
 * @param {Terms} terms
 * @param {string} [name]
 */
export function describeExercise({ jobs: { items } }, { release, size }, name) {
  const listed = items.map((job) => `${job.id} (${timeText(job, "release")}, ${timeText(job, "size")})`).join(", ");
  const inFull = items.length <= MOST_JOBS_IN_CAPTION ? `, as (${`${release}, ${size}`.toLowerCase()}): ${listed}` : "";
  return `${name ? `${name}: ` : ""}${count(items.length, "job")}${inFull}.`;
}

/** @param {Piece} piece */
function pieceRow({ start, end, jobs, reason, rates, widths, rank }) {
  return {
    start,
    end,
    jobs: jobs.map((id) => (/[\s"]/.test(id) ? JSON.stringify(id) : id)).join(" "),
    reason,
    ...((rank || rates) && { rates: rates ? `[${rates.join(" ")}]` : "" }),
    ...(rank && { rank: `[${rank.join(" ")}]` }),
    ...(widths && { widths: `[${widths.join(" ")}]` }),
  };
}
