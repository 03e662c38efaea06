// @ts-check
// Every table of the page. Each can be saved as CSV, and a long one can be sorted and filtered.
import { saveCsv } from "report/csv.js";
import { button, element, nodes, tag } from "report/dom.js";
import { hasWords, MINUS, MISSING, number } from "report/format.js";

/** A cell where no figure belongs, as against one that could not be computed. */
export const BLANK = "";

const MORE_ROWS = 500;

/**
 * How the reader has arranged each named table, which holds while other views are visited.
 * @type {Map<string, Arrangement>}
 */
const arrangements = new Map();

/** @typedef {{ sortedBy?: string, descending: boolean, filter: string }} Arrangement */

/** @type {<T>(column: Column<T>, row: T) => string[]} */
const marksOf = (column, row) => (column.marks?.(row) ?? []).filter((mark) => typeof mark === "string");

const isEmpty = (/** @type {Value} */ value) => value == null || value === BLANK;

/** @type {<T>(column: Column<T>) => string} */
const kindOf = ({ kind, format }) => kind ?? (format ? "figure" : "text");

/**
 * The marks that every figure of a column has, which are shown once, in its head.
 * @type {<T>(column: Column<T>, rows: T[]) => string[]}
 */
function commonMarks(column, rows) {
  const figures = column.format && column.marks ? rows.filter((row) => !isEmpty(column.value(row))) : [];
  if (figures.length < 2) {
    return [];
  }
  return marksOf(column, figures[0]).filter((mark) => figures.every((row) => marksOf(column, row).includes(mark)));
}

/** @type {<T>(column: Column<T>, row: T, marksInHead: string[]) => HTMLElement} */
function cell(column, row, marksInHead) {
  const value = column.value(row);
  const text = column.format && typeof value !== "string" ? column.format(value) : String(value ?? "");
  const tags = marksOf(column, row)
    .filter((mark) => !marksInHead.includes(mark))
    .map(tag);
  const content = column.show ? column.show(row) : text;
  const made = element("td", { class: kindOf(column) }, column.format ? [tags, content] : [content, tags]);
  made.classList.toggle("missing", column.format !== undefined && text === MISSING);
  made.classList.toggle("negative", column.format !== undefined && !column.isNeutral && text.startsWith(MINUS));
  return made;
}

/**
 * The rows that pass the filter, in the chosen order. Empty cells come last in either direction.
 * @type {<T>(rows: T[], columns: Column<T>[], arrangement: Arrangement) => T[]}
 */
function arranged(rows, columns, { sortedBy, descending, filter }) {
  const texts = columns.filter((column) => !column.format);
  const matches = hasWords(filter);
  const kept = filter ? rows.filter((row) => matches(texts.map((column) => column.value(row)).join(" "))) : rows;
  const column = columns.find(({ head }) => head === sortedBy);
  if (!column) {
    return kept;
  }

  const collator = new Intl.Collator("en-US", { numeric: true });
  return kept.toSorted((first, second) => {
    const a = column.value(first);
    const b = column.value(second);
    if (isEmpty(a) || isEmpty(b)) {
      return Number(isEmpty(a)) - Number(isEmpty(b));
    }
    const order = column.format ? Number(a) - Number(b) : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
}

/**
 * The heads and rows as values. A column's marks follow it in a column of their own, so that none is lost.
 * @type {<T>(rows: T[], columns: Column<T>[]) => Value[][]}
 */
function values(rows, columns) {
  const saved = columns
    .filter((column) => !column.isPicture)
    .flatMap((column) => {
      const { head, unit, value } = column;
      const cells = [unit ? `${head} (${unit})` : head, ...rows.map(value)];
      const marks = rows.map((row) => marksOf(column, row).join(", "));
      return marks.some((mark) => mark !== "") ? [cells, [`${head}: marks`, ...marks]] : [cells];
    });
  return Array.from({ length: rows.length + 1 }, (_, place) => saved.map((cells) => cells[place]));
}

/** The headings above a table, which name its file. */
function titleOf(/** @type {HTMLElement} */ table) {
  const headings = [
    document.querySelector("h1"),
    table.closest(".card")?.querySelector("h2"),
    table.closest(".titled")?.querySelector("h3, summary strong"),
  ];
  return headings.map((heading) => heading?.textContent ?? "").join(" ");
}

/**
 * A table without the columns that are empty throughout.
 * @template T
 * @param {T[]} rows
 * @param {Column<T>[]} allColumns
 * @param {object} options
 * @param {(row: T) => boolean} [options.isTotal]
 * @param {number} [options.limit] Rows past it wait behind a button.
 * @param {string} [options.name] A named table can be sorted and filtered.
 */
export function table(rows, allColumns, { isTotal = () => false, limit = Infinity, name } = {}) {
  const columns = allColumns.filter((column) => rows.some((row) => !isEmpty(column.value(row))));
  const arrangement = arrangements.get(name ?? "") ?? { descending: false, filter: "" };
  if (name) {
    arrangements.set(name, arrangement);
  }

  const marksInHeads = columns.map((column) => commonMarks(column, rows));
  const heads = columns.map(head);
  const body = element("tbody");
  const tools = element("div", { class: "tools" });
  const grid = element("table", {}, element("thead", {}, element("tr", {}, heads)), body);
  const whole = element("div", {}, name && filterBox(), element("div", { class: "scroll" }, grid), tools);
  let shown = limit;

  function head(/** @type {Column<T>} */ column, /** @type {number} */ place) {
    const label = [column.head, column.unit && element("small", {}, column.unit)];
    const marks = marksInHeads[place].map((mark) => element("div", {}, tag(mark)));
    const title = name ? button(label, () => sortBy(column)) : label;
    return element("th", { scope: "col", class: kindOf(column) }, title, marks);
  }

  function sortBy(/** @type {Column<T>} */ column) {
    const largestFirst = column.format !== undefined && column.kind !== "rank";
    arrangement.descending = arrangement.sortedBy === column.head ? !arrangement.descending : largestFirst;
    arrangement.sortedBy = column.head;
    fill();
  }

  function filterBox() {
    const label = "Filter by any words";
    const box = element("input", { type: "search", class: "filter", placeholder: label, "aria-label": label });
    box.value = arrangement.filter;
    box.oninput = () => {
      arrangement.filter = box.value;
      fill();
    };
    return box;
  }

  function line(/** @type {T} */ row) {
    const cells = columns.map((column, place) => cell(column, row, marksInHeads[place]));
    return element("tr", isTotal(row) ? { class: "total" } : {}, cells);
  }

  function showMore() {
    shown += MORE_ROWS;
    fill();
  }

  function fill() {
    const kept = arranged(rows, columns, arrangement);
    const visible = kept.slice(0, shown);
    body.replaceChildren(...visible.map(line));
    const direction = arrangement.descending ? "descending" : "ascending";
    heads.forEach((one, place) => {
      one.ariaSort = columns[place].head === arrangement.sortedBy ? direction : null;
    });

    const hidden = kept.length - visible.length;
    const filtered = arrangement.filter && ` that match “${arrangement.filter}”, of ${number(rows.length)}`;
    const extent = `${number(visible.length)} of ${number(kept.length)} rows${filtered}.`;
    tools.replaceChildren(
      ...nodes([
        visible.length < rows.length && element("span", {}, extent),
        hidden > 0 && button(`Show ${number(Math.min(hidden, MORE_ROWS))} more`, showMore),
        button("Save as CSV", () => saveCsv(titleOf(whole), values(kept, columns))),
      ]),
    );
  }

  fill();
  return whole;
}

/** The figures behind a chart, folded away. */
export const folded = (/** @type {Content} */ figures) =>
  element("details", { class: "figures" }, element("summary", {}, "Figures"), figures);
