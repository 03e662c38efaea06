// @ts-check
// Settles the year and line in view: those asked for if the entity has them, or else its latest year and all its lines.
import { distinct, inBlankOrder, lettersOf, lines as allLines, payoutLine, rowAt, TOTAL } from "report/data.js";
import { among } from "report/route.js";

/** @type {(rows: { year: number }[]) => number[]} */
export const yearsIn = (rows) => distinct(rows.map((row) => row.year)).sort((a, b) => a - b);

/** @type {(rows: Row[], year: number) => string[]} */
export const linesIn = (rows, year) => inBlankOrder(rows.filter((row) => row.year === year).map((row) => row.line));

/**
 * A row for each year and line with any result net of reinsurance. A Schedule P line counts only if no line of the IEE
 * holds its business.
 * @type {(results: Results) => Row[]}
 */
export function linesWithResults({ iee, eva, provisions, dates, reserves }) {
  const ofAccounts = [...iee, ...eva, ...provisions];
  const covered = new Set(
    ofAccounts.flatMap(({ year, line }) => [payoutLine(line), ...lettersOf(line)].map((held) => `${year} ${held}`)),
  );
  return [...ofAccounts, ...[...dates, ...reserves].filter(({ year, line }) => !covered.has(`${year} ${line}`))];
}

/**
 * The accident year that ends at a statement's date, of a Schedule P line or of all.
 * @type {(results: Results, year: number, line: string) => AccidentYear | undefined}
 */
export const latestAccidentYear = (results, year, line) =>
  accidentYearsOf(results, year, line).find((row) => row.accident_year === year);

/** @type {(results: Results, year: number, line: string) => AccidentYear[]} */
export function accidentYearsOf(results, year, line) {
  const ofLines = results.accident_years.filter((row) => row.year === year);
  if (line !== TOTAL) {
    return ofLines.filter((row) => row.line === line);
  }
  return results.accident_year_totals.filter((row) => row.year === year);
}

/** @type {(results: Results, year: number, line: string) => Figure} */
export const premiumOf = (results, year, line) =>
  rowAt(results.iee, year, line)?.premiums_earned ??
  rowAt(results.eva, year, line)?.earned_premium ??
  latestAccidentYear(results, year, line)?.premiums_earned;

/** @type {(results: Results, year: number, lines: string[]) => string[]} */
export function largestFirst(results, year, lines) {
  const size = (/** @type {string} */ line) =>
    premiumOf(results, year, line) ?? rowAt(results.inputs, year, line)?.premium ?? 0;
  return lines.filter((line) => line !== TOTAL).sort((a, b) => size(b) - size(a));
}

/**
 * The line asked for, or else the first that holds the same business under another code, or else the total. The total
 * of a single line gives way to that line, lest it be taken for more.
 * @type {(asked: string | undefined, lines: string[]) => string}
 */
export function nearestLine(asked = "", lines) {
  const parts = distinct(lines).filter((line) => line !== TOTAL);
  const comparable = (/** @type {string} */ line) => allLines.get(line)?.comparable;
  const sharesLetter = (/** @type {string} */ line) => lettersOf(line).some((one) => lettersOf(asked).includes(one));
  return (
    among(asked, lines) ??
    lines.find((line) => payoutLine(line) === asked) ??
    lines.find((line) => comparable(line) === comparable(asked)) ??
    lines.find(sharesLetter) ??
    (parts.length === 1 ? parts[0] : among(TOTAL, lines)) ??
    lines[0]
  );
}

/**
 * There must be at least one row.
 * @type {(results: Results, rows: Row[], route: Route) => Focus & { years: number[], lines: string[] }}
 */
export function focusOn(results, rows, route) {
  const years = yearsIn(rows);
  const yearsOfLine = yearsIn(rows.filter((row) => row.line === route.line));
  const year = among(route.year, years) ?? yearsOfLine.at(-1) ?? years[years.length - 1];
  const lines = linesIn(rows, year);
  const line = nearestLine(route.line, [...largestFirst(results, year, lines), ...lines]);
  return { results, year, line, years, lines };
}
