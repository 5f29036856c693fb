import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../lib/html.js";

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
  useLayoutEffect(() => {
    const field = table.current?.querySelector("form")?.querySelector("input");
    field?.focus();
    field?.select();
  }, [renamed]);
  const ids = items.map(({ id }) => id);
  const allTicked = ids.every((id) => ticked.includes(id));
  /** @param {Item} item */
  const facts = (item) =>
    Object.entries({
      ...kind.facts(item),
      Stored: new Date(item.createdAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
    });
  /** @param {Item} item */
  const nameField = (item) => {
    /** @param {Event} event */
    const finish = (event) => {
      event.preventDefault();
      const form = /** @type {HTMLFormElement} */ (event.currentTarget);
      const name = String(new FormData(form).get("name")).trim();
      if (event.type === "submit" && name !== item.title) onRename(item, name);

      /** @type {HTMLElement | null | undefined} */ (form.closest("tr")?.querySelector(".rename"))?.focus();
      setRenamed("");
    };
    return html`<form onSubmit=${finish} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && finish(event)}>
      <input type="text" name="name" aria-label="New name" maxlength="500" autocomplete="off" defaultValue=${item.title} /><button>Save</button>
    </form>`;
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
