import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../lib/html.js";

import { Takeaways } from "./takeaways.js";

/** @import {ComponentChildren} from "preact" */

/**
 * A chart drawn to the width that it has, with the ways to take it elsewhere.
 * @param {object} props
 * @param {string} props.name of its picture's file
 * @param {(width: number) => ComponentChildren} props.draw
 * @param {string[]} [props.about] what its picture says below the chart, as it must stand on its own
 * @param {import("./takeaways.js").Download[]} [props.downloads]
 * @param {string} [props.command] the curl command that gives the same result
 * @param {boolean} [props.stale] whether the chart shows an earlier request
 * @param {ComponentChildren} [props.children]
 */
export function Figure({ name, draw, about = [], downloads = [], command, stale, children }) {
  const frame = useRef(/** @type {HTMLElement | null} */ (null));
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (frame.current);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.clientWidth)));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const pictures = [
    { label: "SVG", file: `${name}.svg`, make: async () => (await import("../lib/picture.js")).svgFile(draw, about) },
    { label: "PNG", file: `${name}.png`, make: async () => (await import("../lib/picture.js")).pngFile(draw, about) },
  ];
  return html`<figure>
    <div ref=${frame} class=${stale ? "frame stale" : "frame"}>${width > 0 && draw(width)}</div>
    ${children}
    <${Takeaways} downloads=${[...pictures, ...downloads]} command=${command} stale=${stale} />
  </figure>`;
}
