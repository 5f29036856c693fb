import { useState } from "preact/hooks";
import { given, path, table } from "../api/client.js";
import { pointsAt, withInterval } from "../charts/curve-panel.js";
import { CurveChart } from "../charts/curves.js";
import { suitsLog } from "../charts/value-scale.js";
import { number, typedValue } from "../lib/format.js";
import { html } from "../lib/html.js";
import { scheduleStateOf, useSearch } from "../search/follow.js";
import { link } from "../state/route.js";
import { Checkbox, TextInput } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { DataTable, ProblemNotice } from "../ui/page.js";
import { Progress } from "../ui/progress.js";
import { baselineOf, captionOf, describeValue, linesOf } from "./figure-data.js";
import { leader, meeting } from "./reading.js";
import { runStateOf } from "./requests.js";
import { bounded, worstLines, worstRequest } from "./worst.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Across, PointedCurve} from "../charts/curves.js" */
/** @import {State, Update} from "../state/route.js" */
/** @import {Measure, SweepLine} from "./figure-data.js" */

/**
 * @typedef {object} ResultProps
 * @property {import("./follow.js").Compared} compared
 * @property {Measure} measure
 * @property {State} state
 * @property {Update} update
 * @property {string} command
 * @property {ComponentChildren} measureChoice
 * @property {ComponentChildren} progress
 * @property {(uses?: string) => ComponentChildren} save draws the button, for a view that uses one more stored resource
 */

const LOWER_ONLY = "The worst found is a lower bound on the worst case, and no upper bound: more jobs can do worse.";

/** The ratio that counts as good enough on the α axis, until the user gives another. */
const USUAL_TARGET = "1.25";

/** @param {ResultProps & {axes: Across[]}} props */
export function Curves({ compared, axes, measure, state, update, command, measureChoice, progress, save }) {
  const [pointed, setPointed] = useState(/** @type {PointedCurve | undefined} */ (undefined));
  const [tuning, setTuning] = useState(false);
  const { sweep } = compared;
  const [across] = axes;
  const lines = linesOf(compared, axes, measure);
  const isRatio = measure.field === "ratio";
  const isPriceOfAlpha = isRatio && across.name === "alpha" && !sweep.against;
  const guaranteed = isPriceOfAlpha ? bounded(lines) : [];
  const attacked = state.bounds ? guaranteed : [];
  const found = useSearch("", state.worst && attacked[0] ? worstRequest(sweep, attacked[0]) : undefined);
  const search = state.worst && attacked[0] ? found.data?.search : undefined;
  const drawn = [...lines, ...(search ? worstLines(search, sweep, attacked) : [])];
  const values = lines.flatMap((line) => line.points.map((point) => point.value));
  const fitsLog = values.every((value) => value > 0);
  const log = fitsLog && (state.axis ? state.axis === "log" : attacked.length > 0 || suitsLog(values));
  const typedTarget = state.target ?? (isPriceOfAlpha ? USUAL_TARGET : "");
  const [target, low, high] = [typedTarget, state.low, state.high].map(numberIn);
  const [headline, ...more] = sweep.status === "done" ? readingsOf(compared, lines, across, measure, target) : [];
  /** @type {(line: SweepLine, place: number) => string} */
  const runLink = ({ origins }, place) => link("schedule", runStateOf(sweep, origins[place]));
  /** @param {PointedCurve} aim */
  const open = ({ id, x }) => {
    const typical = pointsAt(lines, x).find(({ line }) => line.id === id);
    const finding = search?.findings?.find(({ alpha }) => alpha === x);
    if (typical) location.hash = runLink(typical.line, typical.line.points.indexOf(typical.point));
    else if (search && finding) location.hash = link("schedule", scheduleStateOf(search, finding));
  };
  /** @type {(name: string, label: string, text?: string) => unknown} */
  const numberField = (name, label, text = state[name] ?? "") =>
    html`<label>${label} <${TextInput} value=${text} aria-invalid=${Boolean(text) && numberIn(text) === undefined} onCommit=${(/** @type {string} */ typed) => update({ [name]: typed })} /></label>`;
  /** @type {(name: string, label: string) => unknown} */
  const toggle = (name, label) =>
    html`<${Checkbox} label=${label} checked=${Boolean(state[name])} onChange=${(/** @type {boolean} */ on) => update({ [name]: on ? "on" : "" })} />`;
  const aimed = pointed && pointsAt(drawn, pointed.x).find(({ line }) => line.id === pointed.id);
  return html`
    <p class="reading" role="status">${headline}</p>
    ${more.length > 0 && html`<p class="legend">${more.join(" ")}</p>`}
    <div class="toolbar">
      ${measureChoice}
      ${numberField("target", `Target${measure.unit.symbol && ` (${measure.unit.symbol})`}`, typedTarget)}
      ${axes.length > 1 && html`<button type="button" onClick=${() => update({ x: axes[axes.length - 1].name })}>Plot against ${axes[axes.length - 1].short.replace(/^[A-Z]/, (letter) => letter.toLowerCase())}</button>`}
      <button type="button" class="opener" aria-expanded=${tuning} onClick=${() => setTuning(!tuning)}>Y axis</button>
    </div>
    ${
      tuning &&
      html`<div class="panel toolbar">
        ${numberField("low", "From")}${numberField("high", "To")}
        ${fitsLog && html`<${Checkbox} label="Logarithmic" checked=${log} onChange=${(/** @type {boolean} */ on) => update({ axis: on ? "log" : "linear" })} />`}
        ${guaranteed.length > 0 && toggle("bounds", "Proven bounds")}${attacked.length > 0 && toggle("worst", "Worst found")}
      </div>`
    }
    ${progress}
    ${state.worst && attacked[0] && html`<div aria-busy=${found.loading}><${ProblemNotice} ...${found} />${search?.status !== "done" && html`<${Progress} route="searches" work=${search} noun="restarts of the search" reload=${found.reload} />`}</div>`}
    <${Figure} name="compare" command=${command} about=${[...captionOf(compared), ...(search ? [LOWER_ONLY] : [])]} actions=${save(search?.id)}
      downloads=${[{ label: "CSV", file: "points.csv", make: () => table(path`sweeps/${sweep.id}/points.csv`) }]}
      draw=${(
        /** @type {number} */ width,
      ) => html`<${CurveChart} width=${width} lines=${drawn} across=${across} boundsIn=${attacked.map(({ panel }) => panel)}
        up=${{ label: measure.axis, floor: Number(isRatio), log, low, high, target: state.target ? target : undefined }} pointed=${pointed} onPoint=${setPointed} onOpen=${open} />`}>
      <figcaption class="brief" aria-live="polite">
        ${
          aimed
            ? html`<strong>${aimed.line.id}${!aimed.line.flat && `, ${describeValue(across.name, aimed.point.x)}`}: ${withInterval(aimed.point)}.</strong>
              ${` Click or press Enter to open ${sweep.replications > 1 && !aimed.line.worst ? "its first replication" : "this run"}.`}`
            : `Click a point to open its run, with the slowdown by size and the tail. ${search ? LOWER_ONLY : ""}`
        }
      </figcaption>
    <//>
    <details><summary>The numbers</summary>
      <${DataTable} label="The numbers" rows=${lines.flatMap((line) =>
        line.points.map((point, place) => ({
          Policy: html`<a href=${runLink(line, place)}>${line.id}</a>`,
          [across.short]: line.flat ? "" : number(point.x, 6),
          [measure.axis]: withInterval(point),
          ...given({ Theory: point.theory && number(point.theory) }),
        })),
      )} />
    </details>`;
}

/** @param {string} [text] */
function numberIn(text = "") {
  const value = typedValue(text.replace(/,(?=\d{3}\b)/g, ""));
  return text && Number.isFinite(value) ? value : undefined;
}

/**
 * The headline, and then the same for the other curves. With several panels, no one sentence says where a target is met.
 * @type {(compared: ResultProps["compared"], lines: SweepLine[], across: Across, measure: Measure, target?: number) => string[]}
 */
const readingsOf = (compared, lines, across, { field, quantity, unit }, target) => {
  // Beside a baseline, the lowest line would read as a recommendation, even if it needs what no site has.
  if (target === undefined || lines.some(({ panel }) => panel))
    return compared.sweep.against ? [] : [leader(lines, quantity)];
  const baseline = baselineOf(compared);
  const feat =
    field === "ratio" && target > 1
      ? `stays within ${number(100 * (target - 1))}\u00a0% of ${baseline}`
      : `keeps the ${field === "ratio" ? "ratio" : quantity} within ${number(target)}${unit.symbol && `\u00a0${unit.symbol}`}`;
  const curves = lines.filter(({ flat, label }) => !flat && !(field === "ratio" && label === baseline));
  return curves
    .map((curve, place) => meeting(curve, across.name, target, place ? "meets the target" : feat))
    .filter((sentence, place) => sentence || !place);
};
