import htm from "htm";
import { h } from "preact";
import { useMemo } from "preact/hooks";

/** Interpolated values become text nodes and attributes, never markup. */
export const html = htm.bind(h);

/**
 * A component that is rendered again only when the value of a prop changes.
 * @template {object} Props
 * @param {import("preact").FunctionComponent<Props>} Component
 */
export function memo(Component) {
  return (/** @type {Props} */ props) => useMemo(() => h(Component, props), Object.values(props));
}
