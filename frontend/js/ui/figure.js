import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../lib/html.js";
import { Takeaways } from "./takeaways.js";

/** @import {ComponentChildren} from "preact" */

/**
 * A chart drawn to the width that it has, with the ways to take it elsewhere. Its picture is the same drawing, unless it has its own.
 * @param {Partial<import("./takeaways.js").TakeawayProps> & {draw: (width: number) => ComponentChildren, children?: ComponentChildren}} props
 */
export function Figure({ draw, children, ...takeaways }) {
  const frame = useRef(/** @type {HTMLElement | null} */ (null));
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (frame.current);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.clientWidth)));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return html`<figure>
    <div ref=${frame} class=${takeaways.stale ? "frame stale" : "frame"}>${width > 0 && draw(width)}</div>
    ${children}
    <${Takeaways} picture=${draw} ...${takeaways} />
  </figure>`;
}
