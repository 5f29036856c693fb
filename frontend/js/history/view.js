import { useState } from "preact/hooks";
import { get, path, send } from "../api/client.js";
import { curl } from "../api/curl.js";
import { BarChart } from "../charts/bars.js";
import { csvFile, save } from "../lib/download.js";
import { count, listOf, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { Figure } from "../ui/figure.js";
import { DataTable, Heading, ProblemNotice } from "../ui/page.js";
import { KINDS } from "./kinds.js";

/** @import {Problem} from "../api/types.js" */
/** @import {Item, Kind} from "./kinds.js" */
/** @import {State, Update} from "../state/route.js" */

const PAGE = 20;

/** @param {import("../main.js").ViewProps} props */
export function HistoryView({ chosen, update }) {
  const kind = KINDS.find(({ route }) => route === chosen.kind) ?? KINDS[0];
  return html`
    <${Heading} title="Everything stored">Reopen any of it, or tick several to compare them. What you ran with curl is here too.<//>
    <nav class="examples" aria-label="Kinds">
      ${KINDS.map((other) => html`<a href=${link("history", { kind: other.route })} aria-current=${other === kind}>${other.title}</a>`)}
    </nav>
    <${Listing} key=${kind.route} kind=${kind} chosen=${chosen} update=${update} />`;
}

/** @param {{kind: Kind<Item>, chosen: State, update: Update}} props */
function Listing({ kind, chosen, update }) {
  const offset = Math.max(0, Math.floor(Number(chosen.offset)) || 0);
  const address = `${kind.route}?offset=${offset}&limit=${PAGE}`;
  const page = useResource(address, (signal) => get(address, signal));
  const [refusal, setRefusal] = useState(/** @type {Problem | undefined} */ (undefined));
  const ticked = listOf(chosen.ticked ?? "");
  /** @type {{items: Item[], total: number}} */
  const { items, total } = page.data ?? { items: [], total: 0 };
  /** @type {(id: string, on: boolean) => void} */
  const tick = (id, on) =>
    update({ ticked: [...ticked.filter((other) => other !== id), ...(on ? [id] : [])].join(",") });
  /** @param {Item} item */
  const remove = async (item) => {
    if (!confirm(`Delete “${nameOf(kind, item)}”? This cannot be undone.`)) return;
    setRefusal(await send(path`${kind.route}/${item.id}`, { method: "DELETE" }).then(() => undefined, problemOf));
    tick(item.id, false);
    page.reload();
  };
  const rows = items.map((item) => ({
    Compare: html`<input type="checkbox" aria-label=${`Compare ${nameOf(kind, item)}`} checked=${ticked.includes(item.id)}
      onChange=${() => tick(item.id, !ticked.includes(item.id))} />`,
    Name: html`<a href=${kind.open(item)}>${nameOf(kind, item)}</a>`,
    ...kind.facts(item),
    Stored: new Date(item.createdAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
    "": html`<button type="button" class="quiet" aria-label=${`Delete ${nameOf(kind, item)}`} onClick=${() => remove(item)}>Delete</button>`,
  }));
  const exported = () =>
    csvFile(
      items.map((item) => ({ id: item.id, name: nameOf(kind, item), ...kind.facts(item), createdAt: item.createdAt })),
    );
  return html`<div class="stack">
    <section class="card history" aria-busy=${page.loading}>
      <${ProblemNotice} problem=${page.problem ?? refusal} reload=${page.reload} />
      ${page.data && total === 0 && html`<p>None is stored yet. <a href=${link(kind.madeIn)}>Make one.</a></p>`}
      ${
        total > 0 &&
        html`
        <${DataTable} label=${kind.title} rows=${rows} />
        <div class="onward">
          <button type="button" disabled=${offset === 0} onClick=${() => update({ offset: String(Math.max(0, offset - PAGE)) })}>Newer</button>
          <span>${number(Math.min(total, offset + 1))} to ${number(Math.min(total, offset + PAGE))} of ${number(total)}</span>
          <button type="button" disabled=${offset + PAGE >= total} onClick=${() => update({ offset: String(offset + PAGE) })}>Older</button>
          <button type="button" aria-label="Download this page as CSV" onClick=${() => save(`${kind.route}.csv`, exported())}>↓ CSV</button>
          ${kind.overlay && ticked.length > 0 && html`<a class="primary" href=${kind.overlay(ticked.join(","))}>Draw ${count(ticked.length, "curve")}</a>`}
        </div>
        <details><summary>curl command</summary><pre class="command" tabindex="0">${curl(address)}</pre></details>`
      }
    </section>
    ${!kind.overlay && ticked.length > 0 && html`<${Ratios} kind=${kind} ids=${ticked} />`}
  </div>`;
}

/**
 * @param {Kind<Item>} kind
 * @param {Item} item
 */
function nameOf(kind, item) {
  return item.name || kind.describe(item);
}

/** @param {{kind: Kind<Item>, ids: string[]}} props */
function Ratios({ kind, ids }) {
  const result = useResource(ids, (signal) => Promise.all(ids.map((id) => get(path`${kind.route}/${id}`, signal))));
  const bars = (result.data ?? []).map((/** @type {Item} */ item) => ({
    label: `${nameOf(kind, item)}: ${kind.facts(item).Policy}`,
    value: item.ratio,
  }));
  return html`<section class="card">
    <h2>Side by side</h2>
    <${ProblemNotice} ...${result} />
    <${Figure} name="ratios" downloads=${[{ label: "CSV", file: "ratios.csv", make: () => csvFile(bars.map(({ label, value }) => ({ label, ratio: value }))) }]}
      draw=${(/** @type {number} */ width) => html`<${BarChart} bars=${bars} width=${width} label="Total flow time ÷ the optimum's" />`} />
  </section>`;
}
