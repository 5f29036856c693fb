import { d3 } from "../lib/d3.js";
import { html } from "../lib/html.js";
import { useResource } from "../state/resource.js";
import { DataTable, ProblemNotice } from "../ui/page.js";
import { listAddress, loadItems } from "./items.js";
import { RESULTS, storedAt } from "./kinds.js";

const MOST_LISTED = 15;

/**
 * The scratch that the page has run, of all kinds. The runs of a search or a play are reached through that.
 * @param {{search: string}} props
 */
export function Recent({ search }) {
  const result = useResource(search, async (signal) => {
    const query = { search, scratch: "true", step: "false", limit: MOST_LISTED };
    const lists = await Promise.all(RESULTS.map((kind) => loadItems(kind, listAddress(kind, query), signal)));
    const all = lists.flatMap(({ items }, place) => items.map((item) => ({ item, kind: RESULTS[place] })));
    const own = all.filter(({ item }) => !all.some((other) => other.item.simulationId === item.id));
    return d3.sort(own, ({ item }) => -Date.parse(item.createdAt)).slice(0, MOST_LISTED);
  });
  return html`<section class="card recent" aria-busy=${result.loading}>
    <h2>Recent</h2>
    <p class="legend">What this page has run. It is deleted after a while, unless a saved view uses it.</p>
    <${ProblemNotice} ...${result} />
    ${
      Boolean(result.data?.length) &&
      html`<${DataTable} label="Recent" rows=${result.data?.map(({ item, kind }) => {
        const { Policies, Policy = Policies, Varied = "" } = kind.facts(item);
        return {
          Jobs: html`<a href=${kind.open(item)}>${item.title}</a>`,
          Kind: kind.noun,
          Policies: Policy,
          Varied,
          Run: storedAt(item),
        };
      })} />`
    }
  </section>`;
}
