// A chart as a file for a paper or a slide: light, of a chosen width, with margins and a caption, and with no style sheet.
import { render } from "preact";
import { LETTER } from "../charts/parts.js";
import { wrapped } from "./format.js";
import { html } from "./html.js";

/** @import {ComponentChildren} from "preact" */

const MARGIN = 24;
const LINE = 17;
const PNG_WIDTH = 2400;
const FONT = "Helvetica, Arial, sans-serif";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linejoin",
  "opacity",
];
const TYPE = ["font-size", "font-weight", "text-anchor", "paint-order"];

/** The characters that XML forbids even as references: most controls, lone surrogates, U+FFFE and U+FFFF. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/**
 * @param {(width: number) => ComponentChildren} draw
 * @param {number} chartWidth
 * @param {string[]} caption
 */
function picture(draw, chartWidth, caption) {
  const stage = document.body.appendChild(document.createElement("div"));
  stage.className = "stage";
  try {
    render(draw(chartWidth), stage);
    const chartHeight = Number(stage.querySelector("svg")?.getAttribute("height"));
    const lines = caption.flatMap((sentence) => wrapped(sentence, Math.floor(chartWidth / LETTER)));
    const [width, height] = [chartWidth + 2 * MARGIN, Math.ceil(chartHeight + LINE * lines.length + 2 * MARGIN + 4)];
    render(
      html`<svg class="chart" width=${width} height=${height} viewBox=${`0 0 ${width} ${height}`} font-family=${FONT}>
        <rect class="paper" width=${width} height=${height} />
        <g transform=${`translate(${MARGIN},${MARGIN})`}>
          ${draw(chartWidth)}
          ${lines.map((line, row) => html`<text y=${chartHeight + LINE * (row + 1)}>${line}</text>`)}
        </g>
      </svg>`,
      stage,
    );
    const svg = /** @type {SVGSVGElement} */ (stage.firstElementChild);
    const text = new XMLSerializer().serializeToString(standalone(svg));
    return { width, height, text: text.replace(NOT_XML, "\ufffd") };
  } finally {
    render(null, stage);
    stage.remove();
  }
}

/** @param {SVGSVGElement} svg */
function standalone(svg) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  const copies = copy.querySelectorAll("*");
  svg.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of element.tagName === "text" ? [...PAINT, ...TYPE] : PAINT) {
      copies[index].setAttribute(name, style.getPropertyValue(name));
    }
    // Not every program that reads SVG knows dominant-baseline.
    if (element.tagName === "text" && style.dominantBaseline === "central") copies[index].setAttribute("dy", "0.35em");
  });
  for (const passing of copy.querySelectorAll(".passing")) passing.remove();
  const chart = /** @type {SVGSVGElement} */ (copy.querySelector("svg"));
  chart.replaceWith(...chart.childNodes);
  return copy;
}

/** @type {(...figure: Parameters<typeof picture>) => Blob} */
export const svgFile = (...figure) => new Blob([picture(...figure).text], { type: "image/svg+xml" });

/** @type {(...figure: Parameters<typeof picture>) => Promise<Blob>} */
export const pngFile = async (...figure) => {
  const { width, height, text } = picture(...figure);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const scale = Math.ceil(PNG_WIDTH / width);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
};
