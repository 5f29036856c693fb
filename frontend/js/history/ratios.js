import { BarChart } from "../charts/bars.js";
import { csvFile } from "../lib/download.js";
import { toldApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { baselineName, machinesInWords } from "../state/names.js";
import { useResource } from "../state/resource.js";
import { Figure } from "../ui/figure.js";
import { ProblemNotice } from "../ui/page.js";
import { listAddress, loadItems } from "./items.js";

/** @param {{kind: import("./kinds.js").Kind<import("./kinds.js").Item>, ids: string[]}} props */
export function Ratios({ kind, ids }) {
  const result = useResource(ids, (signal) => loadItems(kind, listAddress(kind, { ids: ids.join(",") }), signal));
  const items = result.data?.items ?? [];
  const machines = Math.max(1, ...items.map((item) => item.machines ?? 1));
  const [against, ...others] = new Set(items.map((item) => item.against));
  const baseline = others.length ? "its own baseline" : baselineName(machines, against);
  const labels = toldApart(
    items.map(
      (item) => `${item.title}: ${kind.facts(item).Policy}${machines > 1 ? `, ${machinesInWords(item.machines)}` : ""}`,
    ),
  );
  const bars = items.map((item, index) => ({ label: labels[index], value: item.ratio }));
  return html`<section class="card" aria-busy=${result.loading}>
    <h2>Side by side</h2>
    <${ProblemNotice} ...${result} />
    <${Figure} name="ratios" stale=${Boolean(result.problem)}
      downloads=${[{ label: "CSV", file: "ratios.csv", make: () => csvFile(bars.map(({ label, value }) => ({ label, ratio: value }))) }]}
      draw=${(/** @type {number} */ width) => html`<${BarChart} bars=${bars} width=${width} label=${`Total flow time ÷ ${baseline}'s`} />`} />
  </section>`;
}
