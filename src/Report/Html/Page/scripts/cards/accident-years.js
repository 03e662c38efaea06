// @ts-check
// What each accident year earned on the estimated losses, and those losses against the booked ones.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, hasFigures, spanOf } from "report/charts/curves.js";
import { range, spanChart } from "report/charts/spans.js";
import { rowAt, TOTAL } from "report/data.js";
import { card, element, note, tag, wide } from "report/dom.js";
import { accidentYearsOf, largestFirst, latestAccidentYear, linesIn } from "report/focus.js";
import { lineName, money, percent, roundPercent } from "report/format.js";
import { ASSUMED_EXPENSES, assumedExpensesNote, marksOf, tagsOf, UNRELIABLE } from "report/marks.js";
import { lineLink } from "report/route.js";
import { folded, table } from "report/table.js";

/** @import { Curves } from "report/charts/curves.js" */

const AXIS = "Percent of earned premium";
const RANGE = { label: "90% range", colour: colours.band };

/** @typedef {keyof AccidentYear & `${string}_ratio`} Ratio */
/** @typedef {{ estimated: Ratio, booked: Ratio, low: Ratio, high: Ratio, labels: string[] }} Subject */

/** @type {Subject} */
const profit = {
  estimated: "economic_profit_ratio",
  booked: "booked_economic_profit_ratio",
  low: "economic_profit_p05_ratio",
  high: "economic_profit_p95_ratio",
  labels: ["On estimated losses", "On booked losses"],
};

/** @type {Subject} */
const losses = {
  estimated: "estimated_incurred_ratio",
  booked: "booked_incurred_ratio",
  low: "incurred_p05_ratio",
  high: "incurred_p95_ratio",
  labels: ["Estimated", "Booked"],
};

/** @type {(row: AccidentYear | undefined) => Mark[]} */
export const accidentMarks = (row) => (row?.economic_profit == null ? [] : marksOf(row));

/**
 * An unreliable year is left out, since its ratios would set the chart's scale.
 * @type {(rows: AccidentYear[], subject: Subject) => Curves}
 */
function curvesOf(rows, { estimated, booked, low, high, labels }) {
  const steps = spanOf(rows.map((row) => row.accident_year));
  const reliable = rows.filter((row) => !row.unreliable);
  const along = (/** @type {Ratio} */ ratio) =>
    steps.map((step) => reliable.find((row) => row.accident_year === step)?.[ratio]);
  const series = [
    { label: labels[0], colour: colours.navy, bold: true, values: along(estimated) },
    { label: labels[1], colour: colours.orange, dashed: true, values: along(booked) },
  ];
  const hasBand = steps.length > 1 && hasFigures({ values: along(low) });
  const band = hasBand ? { low: along(low), high: along(high) } : undefined;
  return { title: "Accident year", steps, series: series.filter(hasFigures), band };
}

/** @type {(subject: Subject) => Column<AccidentYear>[]} */
const ratioColumns = ({ estimated, booked, low, high, labels }) => [
  { head: labels[0], unit: "to premium", format: percent, value: (row) => row[estimated] },
  { head: "Low end", unit: "5%", format: percent, value: (row) => row[low] },
  { head: "High end", unit: "95%", format: percent, value: (row) => row[high] },
  { head: labels[1], unit: "to premium", format: percent, value: (row) => row[booked] },
];

/**
 * A chart with its figures folded under it, or the figures alone where there is nothing to draw.
 * @type {(rows: AccidentYear[], subject: Subject, figures: HTMLElement) => Content}
 */
function chartAndFigures(rows, subject, figures) {
  const curves = curvesOf(rows, subject);
  const unreliable = rows.filter((row) => row.unreliable).map((row) => row.accident_year);
  const leftOut =
    unreliable.length > 0 &&
    note(tag(UNRELIABLE), ` ${unreliable.join(", ")}: not charted, for too wide a range or too little to go on.`);
  if (curves.series.length === 0) {
    return [figures, leftOut];
  }
  return [
    legend(curves.band ? [...curves.series, RANGE] : curves.series),
    curveChart(curves, AXIS),
    leftOut,
    folded(figures),
  ];
}

/**
 * The note on rows that all rest on assumed expenses. Their source is the one that the line's price names.
 * @type {(results: Results, rows: AccidentYear[]) => Content}
 */
const allAssumedNote = (results, rows) =>
  assumedExpensesNote(
    rows.map((row) => ({
      ...row,
      assumed_expense_source: rowAt(results.inputs, row.year, row.line)?.assumed_expense_source,
    })),
  );

/** Names the years whose expenses are not the entity's own of that year, unless that is all of them. */
function expensesNote(/** @type {Results} */ results, /** @type {AccidentYear[]} */ rows) {
  const assumed = rows.filter((row) => accidentMarks(row).includes(ASSUMED_EXPENSES));
  if (assumed.length === 0 || assumed.length === rows.filter((row) => row.economic_profit != null).length) {
    const lines = results.accident_years.filter((line) =>
      assumed.some(
        (row) =>
          row.year === line.year && row.accident_year === line.accident_year && [TOTAL, line.line].includes(row.line),
      ),
    );
    return allAssumedNote(results, lines);
  }
  const years = assumed.map((row) => row.accident_year).join(", ");
  return note(tag(ASSUMED_EXPENSES), ` ${years}: the run has no IEE of its own for some or all of this business.`);
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function accidentProfitCard({ results, year, line }) {
  const rows = accidentYearsOf(results, year, line);
  if (rows.every((row) => row.economic_profit == null)) {
    return null;
  }

  const figures = table(rows, [
    { head: "Accident year", value: (row) => row.accident_year, marks: (row) => accidentMarks(row) },
    { head: "Economic profit", unit: "after tax", format: money, value: (row) => row.economic_profit },
    ...ratioColumns(profit),
  ]);
  return card(
    `Economic profit by accident year: ${lineName(line)}`,
    `After tax, as seen at the end of ${year}.`,
    chartAndFigures(rows, profit, figures),
    expensesNote(results, rows),
  );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function bookedAgainstEstimatedCard({ results, year, line }) {
  const rows = accidentYearsOf(results, year, line);
  if (rows.every((row) => row.estimated_incurred == null)) {
    return null;
  }

  const figures = table(rows, [
    {
      head: "Accident year",
      value: (row) => row.accident_year,
      marks: (row) => [row.unreliable && UNRELIABLE],
    },
    { head: "Premium", unit: "earned", format: money, value: (row) => row.premiums_earned },
    { head: "Losses", unit: "estimated", format: money, value: (row) => row.estimated_incurred },
    ...ratioColumns(losses),
  ]);
  return card(
    `Booked against estimated losses: ${lineName(line)}`,
    `Net loss and DCC as booked at the end of ${year}, and as they are estimated to stand at age 10.`,
    chartAndFigures(rows, losses, figures),
  );
}

/** The Schedule P lines that have estimates in a year, the largest first. */
export const estimatedLines = (/** @type {Results} */ results, /** @type {number} */ year) =>
  largestFirst(results, year, linesIn(results.accident_years, year));

/** @type {(results: Results, year: number) => HTMLElement | null} */
export function accidentProfitByLine(results, year) {
  const withProfit = results.accident_years.filter((row) => row.year === year && row.economic_profit != null);
  const allAssumed = withProfit.every((row) => row.expenses_assumed);
  const panels = estimatedLines(results, year).flatMap((line) => {
    const rows = accidentYearsOf(results, year, line);
    const curves = curvesOf(rows, profit);
    const marks = [!allAssumed && rows.some((row) => row.expenses_assumed) && ASSUMED_EXPENSES];
    const title = element("h3", {}, lineLink(results, year, line), tagsOf(marks));
    return curves.series.length > 0
      ? element("div", {}, title, curveChart(curves, `${lineName(line)}: ${AXIS}`, "small"))
      : [];
  });
  if (panels.length < 2) {
    return null;
  }

  const series = [
    { label: profit.labels[0], colour: colours.navy },
    { label: profit.labels[1], colour: colours.orange },
  ];
  return wide(
    card(
      "Each line’s economic profit by accident year",
      `${AXIS} after tax, as seen at the end of ${year}. Each chart has its own scale, and leaves out unreliable years.`,
      legend([...series, RANGE]),
      element("div", { class: "multiples" }, panels),
      allAssumed && allAssumedNote(results, withProfit),
    ),
  );
}

/** @type {(results: Results, year: number) => HTMLElement | null} */
export function latestProfitByLine(results, year) {
  const rows = estimatedLines(results, year)
    .flatMap((line) => latestAccidentYear(results, year, line) ?? [])
    .filter((row) => row.economic_profit_ratio != null && !row.unreliable);
  if (rows.length === 0) {
    return null;
  }

  const spans = rows.map((row) => {
    const ends = [row.economic_profit_p05_ratio, row.economic_profit_p95_ratio];
    const span = range(lineName(row.line), ends, row.economic_profit_ratio, percent);
    return { ...span, text: `${percent(row.economic_profit_ratio)} (${span.text})` };
  });
  return card(
    `Economic profit by line, accident year ${year}`,
    "After tax. The mark is on the estimated losses, and the bar is the 90% range that those losses give it.",
    spanChart(spans, AXIS, roundPercent),
    allAssumedNote(results, rows),
  );
}
