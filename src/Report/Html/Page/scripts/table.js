// @ts-check
import { element } from "report/dom.js";
import { MINUS, MISSING, number } from "report/format.js";

/**
 * @template T
 * @typedef {{ head: string, unit?: string, cell: (row: T) => Content, kind?: "text" | "prose" }} Column
 */

/** @type {(content: Content) => string} */
const toneOf = (content) => (content === MISSING ? "missing" : typeof content === "string" && content.startsWith(MINUS) ? "negative" : "");

/**
 * A table without the columns that are missing throughout. Rows past the limit wait behind a button.
 * @template T
 * @param {T[]} rows
 * @param {Column<T>[]} columns
 * @param {{ isTotal?: (row: T) => boolean, limit?: number }} options
 */
export function table(rows, columns, { isTotal = () => false, limit = Infinity } = {}) {
  const shown = columns.filter((column) => rows.some((row) => (column.cell(row) ?? MISSING) !== MISSING));
  const head = shown.map((column) => element("th", { scope: "col", class: column.kind ?? "" }, column.head, column.unit && element("small", {}, column.unit)));
  const line = (/** @type {T} */ row) =>
    element(
      "tr",
      { class: isTotal(row) ? "total" : "" },
      shown.map(({ cell, kind }) => element("td", { class: kind ?? toneOf(cell(row)) }, cell(row))),
    );
  const body = element("tbody", {}, rows.slice(0, limit).map(line));
  const more = element("button", {}, `Show ${number(rows.length - limit)} more`);
  more.onclick = () => {
    rows.slice(limit).forEach((row) => body.append(line(row)));
    more.remove();
  };
  return element("div", { class: "scroll" }, element("table", {}, element("thead", {}, element("tr", {}, head)), body), rows.length > limit && more);
}

/** The figures behind a chart, folded away. */
export const folded = (/** @type {Content} */ figures) => element("details", { class: "figures" }, element("summary", {}, "Figures"), figures);
