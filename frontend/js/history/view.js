import { useState } from "preact/hooks";
import { change } from "../api/client.js";
import { curl } from "../api/curl.js";
import { csvFile } from "../lib/download.js";
import { listOf, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { problemOf, useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { valueIn } from "../ui/fields.js";
import { Heading, ProblemNotice } from "../ui/page.js";
import { Takeaways } from "../ui/takeaways.js";
import { DeleteDialog } from "./delete-dialog.js";
import { listAddress, loadItems } from "./items.js";
import { KINDS } from "./kinds.js";
import { Recent } from "./recent.js";
import { Rows } from "./rows.js";

/** @import {Problem} from "../api/types.js" */
/** @import {Item, Kind} from "./kinds.js" */
/** @import {State, Update} from "../state/route.js" */

const PAGE = 20;
const TYPING_PAUSE_MS = 150;

/** @param {import("../main.js").ViewProps} props */
export function HistoryView({ chosen, update }) {
  const kind = KINDS.find(({ route }) => route === chosen.kind) ?? KINDS[0];
  const { search } = chosen;
  return html`
    <${Heading} title="History">The views that you saved, the files that you brought, and what was made through the API.<//>
    <nav class="examples" aria-label="Kinds">
      ${KINDS.map((other) => html`<a href=${link("history", { kind: other.route, ...(search && { search }) })} aria-current=${other === kind}>${other.title}</a>`)}
    </nav>
    <${Listing} key=${kind.route} kind=${kind} chosen=${chosen} update=${update} />`;
}

/** @param {{kind: Kind<Item>, chosen: State, update: Update}} props */
function Listing({ kind, chosen, update }) {
  const { search = "" } = chosen;
  const offset = Math.max(0, Math.floor(Number(chosen.offset)) || 0);
  // The service knows the α rule by its name in the API.
  const sought = search.replace(/α rule/gi, "alpha-clairvoyant");
  const address = listAddress(kind, {
    search: kind === KINDS[0] ? search : sought,
    scratch: "false",
    offset,
    limit: PAGE,
  });
  const page = useResource(address, (signal) => loadItems(kind, address, signal), search ? TYPING_PAUSE_MS : 0);
  const [refusal, setRefusal] = useState(/** @type {Problem | undefined} */ (undefined));
  const [doomed, setDoomed] = useState(/** @type {string[]} */ ([]));
  const ticked = listOf(chosen.ticked ?? "");
  const { items, total } = page.data ?? { items: [], total: 0 };
  /** @type {(ids: string[], on: boolean) => void} */
  const tick = (ids, on) =>
    update({ ticked: [...ticked.filter((id) => !ids.includes(id)), ...(on ? ids : [])].join(",") });
  /** @param {State} changes */
  const narrow = (changes) => update({ ...changes, offset: "", ticked: "" });
  /** @type {(item: Item, name: string) => Promise<void>} */
  const rename = async ({ id }, name) => {
    setRefusal(await change(kind.route, id, { name }).then(() => undefined, problemOf));
    page.reload();
  };
  const deleted = () => {
    tick(doomed, false);
    if (offset > 0 && offset >= total - doomed.length) update({ offset: "" });
    page.reload();
  };
  const exported = () =>
    csvFile(items.map((item) => ({ id: item.id, name: item.title, ...kind.facts(item), createdAt: item.createdAt })));
  return html`<div class="stack">
    <section class="card history" aria-busy=${page.loading}>
      <div class="toolbar">
        <input type="search" aria-label="Search" placeholder="Search by name, file or policy" value=${search} onInput=${(/** @type {Event} */ event) => narrow({ search: valueIn(event) })} />
        ${ticked.length > 0 && html`<button type="button" onClick=${() => setDoomed(ticked)}>Delete ${ticked.length} ticked</button>`}
      </div>
      <${ProblemNotice} problem=${page.problem ?? refusal} reload=${page.reload} />
      <div role="status">${page.data && total === 0 && (search ? html`<p>Nothing matches.</p>` : html`<p>${kind === KINDS[0] ? "Nothing is saved yet. Each view has a Save button below its chart." : "There is none yet."}</p>`)}</div>
      ${
        total > 0 &&
        html`
        <${Rows} kind=${kind} items=${items} ticked=${ticked} onTick=${tick} onRename=${rename} onDelete=${(/** @type {string} */ id) => setDoomed([id])} />
        <div class="onward">
          <button type="button" disabled=${offset === 0} onClick=${() => update({ offset: String(Math.max(0, offset - PAGE)) })}>Newer</button>
          <span>${number(Math.min(total, offset + 1))} to ${number(Math.min(total, offset + PAGE))} of ${number(total)}</span>
          <button type="button" disabled=${offset + PAGE >= total} onClick=${() => update({ offset: String(offset + PAGE) })}>Older</button>
        </div>
        <${Takeaways} command=${curl(address)} stale=${Boolean(page.problem)} downloads=${[{ label: "CSV", file: `${kind.route}.csv`, make: exported }]} />`
      }
    </section>
    ${kind === KINDS[0] && html`<${Recent} search=${sought} />`}
    ${
      doomed.length > 0 &&
      html`<${DeleteDialog} route=${kind.route} ids=${doomed} title=${items.find(({ id }) => id === doomed[0])?.title} onDeleted=${deleted} onClose=${() => setDoomed([])} />`
    }
  </div>`;
}
