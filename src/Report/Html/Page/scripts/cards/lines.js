// @ts-check
// A year's results, line by line.
import { accidentMarks } from "report/cards/accident-years.js";
import { datesOf, isAssumed } from "report/cards/payout.js";
import { rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, wide } from "report/dom.js";
import { latestAccidentYear, premiumOf } from "report/focus.js";
import { decimal, lineName, money, percent } from "report/format.js";
import { ASSUMED, BOOKED_LOSSES, marksOf, UNRELIABLE } from "report/marks.js";
import { lineLink } from "report/route.js";
import { BLANK, table } from "report/table.js";

/** @typedef {(results: Results, year: number) => Column<string>[]} Columns */

/**
 * Makes columns from the figures of one kind of row.
 * @template T
 * @param {(line: string) => T | undefined} rowOf
 */
const columnsFrom =
  (rowOf) =>
  /** @type {(head: string, unit: string, format: Format, figure: keyof T) => Column<string>} */
  (head, unit, format, figure) => ({
    head,
    unit,
    format,
    value: (line) => /** @type {Figure} */ (rowOf(line)?.[figure]),
  });

/** @type {Columns} */
function profitOfAccounts(results, year) {
  const eva = columnsFrom((line) => rowAt(results.eva, year, line));
  return [
    {
      ...eva("Economic profit", "after tax", money, "estimated_economic_profit"),
      marks: (line) => [rowAt(results.eva, year, line)?.losses_estimated === false && BOOKED_LOSSES],
    },
    eva("To premium", "after tax", percent, "estimated_economic_profit_ratio"),
    eva("Low end", "5%", percent, "estimated_economic_profit_p05_ratio"),
    eva("High end", "95%", percent, "estimated_economic_profit_p95_ratio"),
    eva("As booked", "to premium", percent, "economic_profit_ratio"),
    eva("Filed result", "after tax", money, "filed_result"),
  ];
}

/** @type {Columns} */
function profitOfAccidentYear(results, year) {
  const latest = columnsFrom((line) => latestAccidentYear(results, year, line));
  const reserves = columnsFrom((line) => rowAt(results.reserves, year, line));
  return [
    {
      ...latest("Economic profit", "after tax", money, "economic_profit"),
      marks: (line) => accidentMarks(latestAccidentYear(results, year, line)),
    },
    reserves("Low end", "5%", money, "estimated_economic_profit_p05"),
    reserves("High end", "95%", money, "estimated_economic_profit_p95"),
    latest("To premium", "after tax", percent, "economic_profit_ratio"),
    latest("Estimated losses", "to premium", percent, "estimated_incurred_ratio"),
    latest("Booked losses", "to premium", percent, "booked_incurred_ratio"),
  ];
}

/** @type {Columns} */
function othersOfAccounts(results, year) {
  const iee = columnsFrom((line) => rowAt(results.iee, year, line));
  const history = columnsFrom((line) => rowAt(results.history, year, line));
  return [
    iee("Combined ratio", "trade basis", percent, "combined_ratio"),
    history("Underwriting", "before tax", percent, "underwriting"),
    history("IEE insurance", "before tax", percent, "iee"),
    history("EVA insurance", "after tax", percent, "eva"),
    iee("IEE total", "before tax", percent, "total_profit_ratio"),
    {
      ...iee("Return on surplus", "IEE, before tax", percent, "return_on_surplus"),
      marks: (line) => [rowAt(results.iee, year, line)?.return_unreliable && UNRELIABLE],
    },
    iee("On benchmark surplus", "IEE, before tax", percent, "return_on_benchmark_surplus"),
  ];
}

/**
 * For a year without the IEEs that its profits need.
 * @type {Columns}
 */
function fundsAndPrices(results, year) {
  const priceOf = (/** @type {string} */ line) =>
    rowsAt(results.provisions, year, line).find(({ model }) => model === "irr");
  const iee = columnsFrom((line) => rowAt(results.iee, year, line));
  const price = columnsFrom(priceOf);
  return [
    iee("Insurance funds", "", money, "insurance_funds"),
    iee("Gain on them", "before tax", money, "gain_on_insurance_funds"),
    iee("Mean surplus", "as the IEE allocates it", money, "mean_allocated_surplus"),
    iee("Gain on surplus", "before tax", money, "gain_on_surplus"),
    { ...price("Profit provision", "IRR model", percent, "provision"), marks: (line) => marksOf(priceOf(line)) },
    {
      ...price("Premium deficiency", "IRR model", percent, "premium_deficiency_ratio"),
      isNeutral: true,
      marks: (line) => [rowAt(results.inputs, year, line)?.loss_basis === "booked" && BOOKED_LOSSES],
    },
  ];
}

/** @type {(results: Results, year: number) => boolean} */
const hasProfits = (results, year) => results.eva.some((row) => row.year === year && row.insurance_profit != null);

/** @type {(results: Results, year: number, lines: string[], columns: Column<string>[]) => HTMLElement} */
const linesTable = (results, year, lines, columns) =>
  table(
    lines,
    [
      { head: "Line", value: lineName, show: (line) => lineLink(results, year, line) },
      { head: "Earned premium", unit: "net", format: money, value: (line) => premiumOf(results, year, line) },
      ...columns,
    ],
    { isTotal: (line) => line === TOTAL },
  );

/**
 * Each line's economic profit, or where there is none its other measures.
 * @type {(results: Results, year: number, lines: string[]) => HTMLElement | null}
 */
export function linesCard(results, year, lines) {
  if (lines.every((line) => line === TOTAL)) {
    return null;
  }
  if (!leadsWithProfit(results, year, lines)) {
    return measuresCard(`By line, ${year}`, results, year, lines);
  }

  const columns = hasProfits(results, year) ? profitOfAccounts : profitOfAccidentYear;
  const about = `Economic profit is that of accident year ${year}, on estimated losses. Choose a line for its detail.`;
  return wide(card(`By line, ${year}`, about, linesTable(results, year, lines, columns(results, year))));
}

/** @type {(results: Results, year: number, lines: string[]) => boolean} */
const leadsWithProfit = (results, year, lines) =>
  hasProfits(results, year) || lines.some((line) => latestAccidentYear(results, year, line)?.economic_profit != null);

/**
 * What the lines' card leaves out.
 * @type {(results: Results, year: number, lines: string[]) => Content}
 */
export const otherMeasuresCard = (results, year, lines) =>
  lines.some((line) => line !== TOTAL) &&
  leadsWithProfit(results, year, lines) &&
  measuresCard(`Other measures by line, ${year}`, results, year, lines);

/** @type {(title: string, results: Results, year: number, lines: string[]) => HTMLElement} */
function measuresCard(title, results, year, lines) {
  /** @type {Column<string>} */
  const paymentDate = {
    head: "Payment date",
    unit: "years",
    format: decimal,
    value: (line) => (line === TOTAL ? BLANK : datesOf(results, year, line)?.apd),
    marks: (line) => [isAssumed(datesOf(results, year, line)) && ASSUMED],
  };
  const [columns, about] = hasProfits(results, year)
    ? [othersOfAccounts, "These profits are on booked losses, in percent of earned premium."]
    : [fundsAndPrices, "A price rests on three years’ losses, so it can disagree with the latest year’s profit."];
  return wide(card(title, about, linesTable(results, year, lines, [...columns(results, year), paymentDate])));
}
