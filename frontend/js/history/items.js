import { get, given } from "../api/client.js";

/** @import {Instance} from "../api/types.js" */
/** @import {Item, Kind} from "./kinds.js" */

/**
 * @param {Kind<Item>} kind
 * @param {Record<string, string | number | false>} query
 */
export function listAddress({ route }, query) {
  return `${route}?${new URLSearchParams(Object.entries(given(query)).map(([name, value]) => [name, String(value)]))}`;
}

/**
 * A list whose items each have a title. A result without a name of its own is called after its file.
 * @param {Kind<Item>} kind
 * @param {string} address
 * @param {AbortSignal} signal
 * @returns {Promise<{items: Item[], total: number}>}
 */
export async function loadItems(kind, address, signal) {
  /** @type {{items: Item[], total: number}} */
  const { items, total } = await get(address, signal);
  const ids = new Set(
    items.flatMap(({ name, instanceId, construction }) => (name || construction ? [] : (instanceId ?? []))),
  );
  /** @type {Instance[]} */
  const instances = ids.size ? (await get(`instances?ids=${[...ids].join(",")}`, signal)).items : [];
  return {
    total,
    items: items.map((item) => ({
      ...item,
      title: item.name || instances.find(({ id }) => id === item.instanceId)?.name || kind.describe(item),
    })),
  };
}
