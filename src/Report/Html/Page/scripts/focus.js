// @ts-check
// Settles the year and line in view: those asked for if the entity has them, or else its latest year and its whole book.
import { payoutLine, rowAt, run, TOTAL } from "report/data.js";
import { lineName } from "report/format.js";
import { chooser } from "report/route.js";

/** @type {(rows: Row<never>[]) => number[]} */
export const yearsIn = (rows) => [...new Set(rows.map((row) => row.year))].sort((a, b) => a - b);

/**
 * The lines that some rows have in a year, in the order of the blanks.
 * @type {(rows: Row<never>[], year: number) => string[]}
 */
export function linesIn(rows, year) {
  const present = new Set(rows.filter((row) => row.year === year).map((row) => row.line));
  return run.lines.map((line) => line.code).filter((line) => present.has(line));
}

/**
 * A row for each line with any result. A payout line counts only if no other line takes its pattern.
 * @type {(results: Results) => Row<never>[]}
 */
export function bookOf({ iee, eva, provisions, dates }) {
  const scored = [...iee, ...eva, ...provisions];
  const covered = new Set(scored.map((row) => `${row.year} ${payoutLine(row.line)}`));
  return [...scored, ...dates.filter((row) => !covered.has(`${row.year} ${row.line}`))];
}

/** @type {(results: Results, year: number, line: string) => Figure} */
export const premiumOf = ({ iee, eva, inputs }, year, line) =>
  rowAt(iee, year, line)?.premiums_earned ?? rowAt(eva, year, line)?.earned_premium ?? rowAt(inputs, year, line)?.premium;

/** @type {(results: Results, year: number, lines: string[]) => string[]} */
export const largestFirst = (results, year, lines) =>
  lines.filter((line) => line !== TOTAL).sort((a, b) => (premiumOf(results, year, b) ?? 0) - (premiumOf(results, year, a) ?? 0));

/**
 * There must be at least one row.
 * @type {(results: Results, rows: Row<never>[], route: Route) => Focus & { lines: string[], yearChooser: Content, lineChooser: Content }}
 */
export function focusOn(results, rows, route) {
  const years = yearsIn(rows).reverse();
  const year = years.find((one) => String(one) === route.year) ?? yearsIn(rows.filter((row) => row.line === route.line)).at(-1) ?? years[0];
  const lines = linesIn(rows, year);
  const line = lines.find((one) => one === route.line) ?? lines.find((one) => one === TOTAL) ?? largestFirst(results, year, lines)[0];
  const totalFirst = lines.toSorted((a, b) => Number(b === TOTAL) - Number(a === TOTAL));
  return {
    results,
    year,
    line,
    lines,
    yearChooser: chooser(
      "Year",
      "year",
      String(year),
      years.map((one) => [String(one), String(one)]),
    ),
    lineChooser: chooser(
      "Line",
      "line",
      line,
      totalFirst.map((one) => [one, lineName(one)]),
    ),
  };
}
