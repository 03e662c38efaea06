// @ts-check
// A year's results, line by line.
import { accidentMarks } from "report/cards/accident-years.js";
import { datesOf, isAssumed } from "report/cards/payout.js";
import { rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, wide } from "report/dom.js";
import { latestAccidentYear, premiumOf } from "report/focus.js";
import { decimal, lineName, money, percent } from "report/format.js";
import { ASSUMED, marksOf, UNRELIABLE } from "report/marks.js";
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
function ofAccounts(results, year) {
  const iee = columnsFrom((line) => rowAt(results.iee, year, line));
  const eva = columnsFrom((line) => rowAt(results.eva, year, line));
  const history = columnsFrom((line) => rowAt(results.history, year, line));
  return [
    eva("Economic profit", "after tax", money, "economic_profit"),
    history("To premium", "after tax", percent, "economic"),
    iee("Combined ratio", "trade basis", percent, "combined_ratio"),
    history("Underwriting", "before tax", percent, "underwriting"),
    history("IEE insurance", "before tax", percent, "iee"),
    history("EVA insurance", "after tax", percent, "eva"),
    iee("IEE total", "before tax", percent, "total_profit_ratio"),
    {
      ...iee("Return on surplus", "IEE, before tax", percent, "return_on_surplus"),
      marks: (line) => [rowAt(results.iee, year, line)?.return_unreliable && UNRELIABLE],
    },
  ];
}

/**
 * For a year without the IEEs that its profits need.
 * @type {Columns}
 */
function ofAccidentYearAndPrices(results, year) {
  const priceOf = (/** @type {string} */ line) =>
    rowsAt(results.provisions, year, line).find(({ model }) => model === "irr");
  const latest = columnsFrom((line) => latestAccidentYear(results, year, line));
  const iee = columnsFrom((line) => rowAt(results.iee, year, line));
  const price = columnsFrom(priceOf);
  return [
    {
      ...latest("Economic profit", "after tax", money, "economic_profit"),
      marks: (line) => accidentMarks(latestAccidentYear(results, year, line)),
    },
    latest("To premium", "after tax", percent, "economic_profit_ratio"),
    latest("Estimated losses", "to premium", percent, "estimated_incurred_ratio"),
    latest("Booked losses", "to premium", percent, "booked_incurred_ratio"),
    iee("Insurance funds", "", money, "insurance_funds"),
    iee("Gain on them", "before tax", money, "gain_on_insurance_funds"),
    iee("Mean surplus", "as the IEE allocates it", money, "mean_allocated_surplus"),
    iee("Gain on surplus", "before tax", money, "gain_on_surplus"),
    { ...price("Profit provision", "IRR model", percent, "provision"), marks: (line) => marksOf(priceOf(line)) },
    { ...price("Premium deficiency", "IRR model", percent, "premium_deficiency_ratio"), isNeutral: true },
  ];
}

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement | null} */
export function linesCard(results, year, lines) {
  if (lines.every((line) => line === TOTAL)) {
    return null;
  }

  const hasProfits = results.eva.some((row) => row.year === year && row.insurance_profit != null);
  const columns = hasProfits ? ofAccounts : ofAccidentYearAndPrices;
  const figures = table(
    lines,
    [
      { head: "Line", value: lineName, show: (line) => lineLink(results, year, line) },
      { head: "Earned premium", unit: "net", format: money, value: (line) => premiumOf(results, year, line) },
      ...columns(results, year),
      {
        head: "Payment date",
        unit: "years",
        format: decimal,
        value: (line) => (line === TOTAL ? BLANK : datesOf(results, year, line)?.apd),
        marks: (line) => [isAssumed(datesOf(results, year, line)) && ASSUMED],
      },
    ],
    { isTotal: (line) => line === TOTAL },
  );
  const hasEstimates = lines.some((line) => latestAccidentYear(results, year, line));
  const about = [
    hasProfits && "Economic profit is on the losses as booked. The other profits are in percent of earned premium. ",
    !hasProfits &&
      hasEstimates &&
      `Premium, profit and losses are those of accident year ${year}, while prices rest on three years. `,
    "Choose a line for its detail.",
  ];
  return wide(card(`By line, ${year}`, about, figures));
}
