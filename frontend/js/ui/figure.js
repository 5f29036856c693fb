import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { save, svgFile } from "../lib/download.js";
import { html } from "../lib/html.js";
import { problemOf } from "../state/resource.js";
import { ProblemNotice } from "./page.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Problem} from "../api/types.js" */
/** @typedef {{label: string, file: string, make: () => Blob | Promise<Blob>}} Download */

/**
 * A chart drawn to the width that it has, with the ways to take it elsewhere.
 * @param {object} props
 * @param {string} props.name of the SVG file
 * @param {(width: number) => ComponentChildren} props.draw
 * @param {Download[]} [props.downloads]
 * @param {string} [props.command] the curl command that gives the same result
 * @param {boolean} [props.stale] whether the chart shows an earlier request
 * @param {ComponentChildren} [props.children]
 */
export function Figure({ name, draw, downloads = [], command, stale, children }) {
  const frame = useRef(/** @type {HTMLElement | null} */ (null));
  const [width, setWidth] = useState(0);
  const [showsCommand, setShowsCommand] = useState(false);
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (frame.current);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.clientWidth)));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  /** @type {Download} */
  const picture = {
    label: "SVG",
    file: `${name}.svg`,
    make: () => svgFile(/** @type {SVGSVGElement} */ (frame.current?.querySelector("svg"))),
  };
  /** @param {Download} download */
  const take = async ({ file, make }) => {
    try {
      save(file, await make());
      setProblem(undefined);
    } catch (failure) {
      setProblem(problemOf(failure));
    }
  };
  return html`<figure>
    <div ref=${frame} class=${stale ? "frame stale" : "frame"}>${width > 0 && draw(width)}</div>
    ${children}
    <div class="takeaways">
      ${[picture, ...downloads].map(
        (download) => html`<button type="button" aria-label=${`Download ${download.label}`}
        onClick=${() => take(download)}>↓ ${download.label}</button>`,
      )}
      ${command && html`<button type="button" aria-expanded=${showsCommand} onClick=${() => setShowsCommand(!showsCommand)}>curl command</button>`}
    </div>
    <${ProblemNotice} problem=${problem} />
    ${showsCommand && html`<pre class="command" tabindex="0">${command}</pre>`}
  </figure>`;
}
