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
