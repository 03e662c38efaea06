// @ts-check
// The marks that stand beside a figure, and the notes that explain them.
import { distinct } from "report/data.js";
import { note, tag } from "report/dom.js";

export const ASSUMED = "assumed";
export const ASSUMED_EXPENSES = "assumed expenses";
export const BOOKED_LOSSES = "booked losses";
export const UNRELIABLE = "unreliable";

/** @type {Record<string, string>} */
const expenseSources = {
  setting: "the run’s settings",
  run_iee: "the IEEs of the other companies in this run",
  published_line: "published industry ratios for the line",
  published_all_lines: "published industry ratios for all lines together",
};

/** @type {(row: Marked | undefined) => Mark[]} */
export const marksOf = (row) => [row?.unreliable && UNRELIABLE, row?.expenses_assumed && ASSUMED_EXPENSES];

/** Marks as tags, for a place outside a table. */
export const tagsOf = (/** @type {Mark[]} */ marks) => marks.map((mark) => mark && tag(mark));

/** Says, if any of these rows rests on assumed expenses, that they do and where the expenses came from. */
export function assumedExpensesNote(/** @type {Marked[]} */ rows) {
  const assumed = rows.filter((row) => row.expenses_assumed);
  const sources = distinct(assumed.flatMap((row) => expenseSources[row.assumed_expense_source ?? ""] ?? []));
  const origin = sources.length > 0 ? `They come from ${sources.join(", or ")}. ` : "";
  return (
    assumed.length > 0 &&
    note(
      tag(ASSUMED_EXPENSES),
      ` The filings lack some or all of the expenses behind this profit. ${origin}`,
      "Each point of premium by which they are wrong moves the profit before tax by a point.",
    )
  );
}
