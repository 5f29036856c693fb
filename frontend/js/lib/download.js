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
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline", "paint-order"];

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * The chart as a file that needs no style sheet.
 * @param {SVGSVGElement} chart
 */
export function svgFile(chart) {
  const copy = /** @type {SVGSVGElement} */ (chart.cloneNode(true));
  const copies = copy.querySelectorAll("*");
  chart.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of element.tagName === "text" ? [...PAINT, ...TYPE] : PAINT) {
      copies[index].setAttribute(name, style.getPropertyValue(name));
    }
  });
  for (const passing of copy.querySelectorAll(".passing")) passing.remove();
  const paper = document.createElementNS("http://www.w3.org/2000/svg", "rect");
  paper.setAttribute("width", "100%");
  paper.setAttribute("height", "100%");
  paper.setAttribute("fill", getComputedStyle(chart).backgroundColor);
  copy.prepend(paper);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

/** @typedef {string | number | boolean | undefined} Cell */

/**
 * Text that a spreadsheet would take for a formula gets an apostrophe, as in the API's tables.
 * @param {Cell} cell
 */
function csvCell(cell) {
  if (typeof cell !== "string") return String(cell ?? "");
  const isFormula = /^\s*[=+\-@]/.test(cell) && !/^-[\d.]+$/.test(cell);
  return `"${isFormula ? "'" : ""}${cell.replaceAll('"', '""')}"`;
}

/** @param {Record<string, Cell>[]} rows */
export function csvFile(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => columns.map((column) => csvCell(row[column])).join(","));
  return new Blob([`${[columns.join(","), ...lines].join("\r\n")}\r\n`], { type: "text/csv" });
}
