import { path } from "../api/client.js";
import { curl, curlThenRead } from "../api/curl.js";
import { capitalised, inWords, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { describeWorkload } from "../state/settings.js";
import { valueIn } from "../ui/fields.js";
import { Examples, Heading, Notes, ProblemNotice, Result, Warnings } from "../ui/page.js";
import { Progress } from "../ui/progress.js";
import { SaveButton } from "../ui/save.js";
import { CompareControls } from "./controls.js";
import { Curves } from "./curves.js";
import { EXAMPLES } from "./examples.js";
import { axesOf, measuresOf } from "./figure-data.js";
import { useSweep } from "./follow.js";
import { columnsOf, Ranking } from "./ranking.js";
import { stateOf, sweepRequest, withDefaults } from "./requests.js";

/** @import {State, Update} from "../state/route.js" */
/** @import {Compared} from "./follow.js" */

/** @param {import("../main.js").ViewProps} props */
export function CompareView({ chosen, update, onFile }) {
  const result = useSweep(withDefaults(chosen));
  const compared = result.data;
  const reopened = compared && compared.sweep.id === chosen.sweeps ? stateOf(compared.sweep) : {};
  const state = withDefaults({ ...chosen, ...reopened });
  /** @type {Update} */
  const rerun = (changes) => update({ ...reopened, ...(chosen.sweeps && { sweeps: "" }), ...changes });
  const isOverAlpha = !state.instances && (!compared || axesOf(compared, state.x)[0]?.name === "alpha");
  const sweep = result.problem ? undefined : compared?.sweep;
  const progress = html`<${Progress} route="sweeps" work=${sweep} noun="runs" reload=${chosen.sweeps ? () => rerun({}) : result.reload}>
    , each of ${number(sweep?.jobCount ?? 0)} jobs${sweep?.workload && ` with ${describeWorkload(sweep.workload)}`}<//>`;
  return html`
    <${Examples} folded view="compare" examples=${EXAMPLES} current=${chosen} />
    <${Heading} title=${isOverAlpha ? "How late may a job reveal its size?" : "Which policy serves these jobs best?"}>
      A job's flow time lasts from its arrival to its completion. ${
        isOverAlpha
          ? "The α rule learns a job's size once a fraction α of it has run: at α = 0 from the start, and at α = 1 never."
          : "Its waiting time is the part of that in which it does not run."
      }
    <//>
    <div class="columns">
      <section class="card" aria-busy=${result.loading}>
        <${ProblemNotice} ...${result} />
        ${
          compared
            ? html`<${Result} problem=${result.problem}><${Outcome} compared=${compared} state=${state} update=${update} rerun=${rerun} progress=${progress} /><//>`
            : !result.problem &&
              html`<p class="reading">${result.loading ? "Running…" : "Add at least one policy."}</p>`
        }
      </section>
      <${CompareControls} state=${state} problem=${result.problem} instance=${state.instances ? compared?.instance : undefined} onFile=${onFile} update=${rerun} />
    </div>`;
}

/**
 * Curves where a setting has several values, and otherwise a ranking.
 * @param {{compared: Compared, state: State, update: Update, rerun: Update, progress: unknown}} props
 */
function Outcome({ compared, progress, ...props }) {
  const { state, update } = props;
  const { sweep, series, instance, leftOut } = compared;
  const axes = axesOf(compared, state.x);
  const measures = measuresOf(compared);
  const measure = measures.find(({ field }) => field === state.measure) ?? measures[0];
  const shown = axes.length ? [measure] : columnsOf(compared, measure);
  const subject = instance?.name ?? inWords(series.map(({ label }) => label));
  const name = `${subject}: ${measure.quantity}${axes.length ? ` against ${axes[0].short.toLowerCase()}` : ""}`;
  // A target and a range are values of the measure, so they go with it.
  const choose = (/** @type {Event} */ event) => update({ measure: valueIn(event), target: "", low: "", high: "" });
  return html`
    <${axes.length ? Curves : Ranking} ...${props} compared=${compared} axes=${axes} measure=${measure}
      command=${state.sweeps ? curl(path`sweeps/${sweep.id}`) : curlThenRead("sweeps", sweepRequest(state, series), "?wait=60")}
      measureChoice=${html`<select aria-label="Measure" value=${measure.field} onChange=${choose}>${measures.map((one) => html`<option value=${one.field}>${one.name}</option>`)}</select>`}
      progress=${html`${progress}<${Notes} notes=${[...leftOut, ...(sweep.error ? [`The comparison failed. ${sweep.error}`] : [])]} />`}
      save=${(/** @type {string} [also] */ also) => html`<${SaveButton} view="compare" state=${state} name=${capitalised(name)} uses=${[sweep.id, also]} />`} />
    <${Warnings} warnings=${sweep.warnings} measures=${shown.map(({ field }) => field)} />`;
}
