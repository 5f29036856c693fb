import { useRef, useState } from "preact/hooks";
import { html } from "../lib/html.js";
import { NameForm } from "../ui/save.js";
import { storedAt } from "./kinds.js";

/** @import {Item, Kind} from "./kinds.js" */

/**
 * @param {object} props
 * @param {Kind<Item>} props.kind
 * @param {Item[]} props.items
 * @param {string[]} props.ticked
 * @param {(ids: string[], on: boolean) => void} props.onTick
 * @param {(item: Item, name: string) => void} props.onRename
 * @param {(id: string) => void} props.onDelete
 */
export function Rows({ kind, items, ticked, onTick, onRename, onDelete }) {
  const [renamed, setRenamed] = useState("");
  const table = useRef(/** @type {HTMLElement | null} */ (null));
  const ids = items.map(({ id }) => id);
  const allTicked = ids.every((id) => ticked.includes(id));
  /** @param {Item} item */
  const facts = (item) =>
    Object.entries({
      ...kind.facts(item),
      Stored: storedAt(item),
    });
  /** @param {Item} item */
  const nameField = (item) => {
    /** @param {string} [name] */
    const finish = (name) => {
      if (name !== undefined && name !== item.title) onRename(item, name);
      /** @type {HTMLElement | null | undefined} */ (table.current?.querySelector("tr:has(form) .rename"))?.focus();
      setRenamed("");
    };
    return html`<${NameForm} label="New name" name=${item.title} onDone=${finish} />`;
  };
  return html`<table ref=${table} aria-label=${kind.title}>
    <thead><tr>
      <td><input type="checkbox" aria-label="Tick all on this page" checked=${allTicked} onChange=${() => onTick(ids, !allTicked)} /></td>
      <th scope="col">Name</th>${items[0] && facts(items[0]).map(([name]) => html`<th scope="col" class="fact">${name}</th>`)}<td />
    </tr></thead>
    <tbody>${items.map(
      (item) => html`<tr key=${item.id}>
        <td><input type="checkbox" aria-label=${`Tick ${item.title}`} checked=${ticked.includes(item.id)} onChange=${() => onTick([item.id], !ticked.includes(item.id))} /></td>
        <td class="name">${item.id === renamed ? nameField(item) : html`<a href=${kind.open(item)}>${item.title}</a>`}</td>
        ${facts(item).map(([name, fact]) => html`<td class="fact" data-name=${name}>${fact}</td>`)}
        <td class="row-actions">
          <button type="button" class="quiet rename" aria-label=${`Rename ${item.title}`} onClick=${() => setRenamed(item.id === renamed ? "" : item.id)}>Rename</button>
          <button type="button" class="quiet" aria-label=${`Delete ${item.title}`} onClick=${() => onDelete(item.id)}>Delete</button>
        </td>
      </tr>`,
    )}</tbody>
  </table>`;
}
