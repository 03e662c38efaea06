// @ts-check
// Saves rows as a CSV file that a spreadsheet opens safely.
import { element } from "report/dom.js";

// Without this mark, Excel does not read the file as UTF-8.
const BYTE_ORDER_MARK = "\uFEFF";

/** A spreadsheet runs text that begins like a formula, unless an apostrophe stands before it. */
function field(/** @type {Value} */ value) {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const fileName = (/** @type {string} */ title) =>
  title
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== "")
    .join("-")
    .slice(0, 160);

/** @type {(title: string, rows: Value[][]) => void} */
export function saveCsv(title, rows) {
  const lines = rows.map((row) => `${row.map(field).join(",")}\r\n`);
  const address = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, ...lines], { type: "text/csv" }));
  element("a", { href: address, download: `${fileName(title)}.csv` }).click();

  // Some browsers start to read the file only later.
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
