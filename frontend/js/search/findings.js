import { given } from "../api/client.js";
import { LineChart } from "../charts/lines.js";
import { lineStyle } from "../charts/parts.js";
import { d3 } from "../lib/d3.js";
import { csvFile } from "../lib/download.js";
import { capitalised, count, decimal, machinesInWords, number, shorten } from "../lib/format.js";
import { html } from "../lib/html.js";
import { suitsProof } from "../state/options.js";
import { baselineName, bothNames, inSentence, policyNamed } from "../state/policies.js";
import { isActive } from "../state/queue.js";
import { link } from "../state/route.js";
import { describeOptions } from "../state/settings.js";
import { Figure } from "../ui/figure.js";
import { DataTable } from "../ui/page.js";
import { encoded, scheduleStateOf } from "./follow.js";
import { WorstCase } from "./worst-case.js";

/** @import {Finding, Policy, Search} from "../api/types.js" */
/** @import {Plot} from "../charts/lines.js" */

/** @type {Record<string, string>} */
export const OBJECTIVES = { ratio: "total flow time", peakBacklogRatio: "unfinished jobs at one time" };

/**
 * The worst jobs found and their Gantt charts, then the search's progress, and each finding with its ways onward.
 * @param {import("./follow.js").Followed & {command: string, actions: unknown, children: unknown}} props
 */
export function Findings({ search, climb, command, actions, children }) {
  const { findings = [], policy, against, objective, machines } = search;
  const baseline = against === "srpt" ? baselineName(machines) : inSentence(against);
  const record = d3.greatest(findings, (finding) => finding.ratio);
  const measure = `${capitalised(OBJECTIVES[objective] ?? objective)} ÷ ${shorten(baseline, 16)}'s`;
  const settings = [
    machinesInWords(machines),
    ...describeOptions(search),
    ...(search.maxDistortionExact === "1" ? [] : [`errors up to a factor of ${decimal(search.maxDistortionExact)}`]),
  ];
  const about = [
    `The worst cases found for ${bothNames(policy)}; ${settings.join("; ")}; seed ${search.seed}. Each is a lower bound, and no upper bound.`,
  ];
  const rows = findings.map(({ jobs, ...finding }) => ({ ...finding, jobs: encoded(jobs) }));
  return html`
    <p class="reading" aria-live=${isActive(search) ? "off" : "polite"}>
      ${
        record
          ? html`The worst ${count(record.jobCount, "job")} found${isActive(search) && " so far"} give a ratio of <strong class="record">${number(record.ratio)}</strong>.`
          : isActive(search)
            ? "Searching…"
            : "Nothing was found before the search ended."
      }
    </p>
    ${
      record &&
      html`<p class="legend">That is the ${OBJECTIVES[objective]} of ${inSentence(policy)}${atAlpha(record)}, divided by that of ${baseline}.
        ${record.guarantee === undefined ? "" : ` It is proven that no jobs give more than ${number(record.guarantee)}.`}</p>
      <${WorstCase} search=${search} finding=${record} command=${command} actions=${actions} />
      <h2>The search</h2>`
    }
    ${children}
    ${
      record &&
      html`<${Figure} name="search" about=${about} downloads=${[{ label: "CSV", file: "findings.csv", make: () => csvFile(rows) }]}
        draw=${(/** @type {number} */ width) => html`<${LineChart} width=${width} plots=${[byJobCount(findings, measure), ...(climb.length > 1 ? [climbing(climb)] : [])]} />`} />
      <${DataTable} label="Findings" rows=${findings.map((finding) => ({
        ...given({ α: finding.alphaExact && decimal(finding.alphaExact) }),
        Jobs: finding.jobCount,
        Ratio: `${number(finding.ratio)}${finding.ratioExact.includes("/") && finding.ratioExact.length < 12 ? ` (${finding.ratioExact})` : ""}`,
        "Release and size": shorten(finding.jobs.map(({ release, size }) => `(${release}, ${size})`).join(" "), 52),
        Open: onward(search, finding, policyNamed(policy)),
      }))} />`
    }`;
}

/** @param {Finding} finding */
function atAlpha({ alphaExact }) {
  return alphaExact ? ` at α\u00a0=\u00a0${decimal(alphaExact)}` : "";
}

/** @type {(search: Search, finding: Finding, policy: Policy) => unknown} */
const onward = (search, finding, { supports }) => {
  const state = scheduleStateOf(search, finding);
  const { alpha, jobs, jobCount } = finding;
  if (!state.jobs && !state.run) return "Its run was deleted.";
  // The link carries only the jobs and α, so the baseline that was searched against is no obstacle.
  const plain =
    suitsProof({ ...search, alpha, against: "srpt" }) && jobs.every(({ signalAt }) => signalAt === undefined);
  const which = `of ${count(jobCount, "job")}${atAlpha(finding)}`;
  return html`<a href=${link("schedule", state)} aria-label=${`Schedule ${which}`}>Schedule</a>
    ${supports.includes("borrow-graph") && plain && html` <a href=${link("proof", { jobs: state.jobs, alpha: state.alpha })} aria-label=${`Proof ${which}`}>Proof</a>`}`;
};

/** @type {(findings: Finding[], label: string) => Plot} */
const byJobCount = (findings, label) => {
  const [least = 0, most = 0] = d3.extent(findings, (finding) => finding.jobCount);
  const lines = d3.groups(findings, atAlpha).flatMap(([at, own], index) => {
    const { guarantee } = own[0];
    /** @type {Plot["lines"]} */
    const found = [
      {
        label: `worst found${at}`,
        style: `curve ${lineStyle(index, 0)}`,
        points: d3.sort(own, (one) => one.jobCount).map((one) => [one.jobCount, one.ratio]),
      },
    ];
    if (guarantee === undefined) return found;
    return found.concat({
      label: `proven limit${at}`,
      style: `reference ${lineStyle(index, 0)}`,
      bare: true,
      points: [
        [least - Number(least === most), guarantee],
        [most + Number(least === most), guarantee],
      ],
    });
  });
  return { lines, x: { label: "Number of jobs", whole: true }, y: { label, floor: 1 } };
};

/** @type {(climb: [number, number][]) => Plot} */
const climbing = (climb) => ({
  lines: [
    {
      label: "the record",
      style: "curve policy",
      bare: true,
      points: climb.flatMap(([done, record], index) => [
        [done, climb[index - 1]?.[1] ?? record],
        [done, record],
      ]),
    },
  ],
  x: { label: "Restarts done", floor: 0, whole: true },
  y: { label: "The record's climb", floor: 1 },
});
