// @ts-check
// A year's results, line by line.
import { isAssumed } from "report/cards/payout.js";
import { payoutLine, rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, note, tag, wide } from "report/dom.js";
import { premiumOf } from "report/focus.js";
import { decimal, lineName, money, percent } from "report/format.js";
import { link } from "report/route.js";
import { table } from "report/table.js";

/** @typedef {import("report/table.js").Column<string>[]} Columns */

/** @type {(results: Results, year: number) => Columns} */
const profits = ({ iee, iee_history, eva_history }, year) => [
  { head: "Combined ratio", unit: "trade basis", cell: (line) => percent(rowAt(iee, year, line)?.combined_ratio) },
  { head: "Underwriting", unit: "before tax", cell: (line) => percent(rowAt(iee_history, year, line)?.underwriting_profit_ratio) },
  { head: "IEE insurance", unit: "before tax", cell: (line) => percent(rowAt(iee_history, year, line)?.operating_margin) },
  { head: "EVA insurance", unit: "after tax", cell: (line) => percent(rowAt(eva_history, year, line)?.insurance_profit_ratio) },
  { head: "IEE total", unit: "before tax", cell: (line) => percent(rowAt(iee, year, line)?.total_profit_ratio) },
  { head: "Return on surplus", unit: "IEE, before tax", cell: (line) => percent(rowAt(iee, year, line)?.return_on_surplus) },
];

/**
 * What there is to show in a year without profits.
 * @type {(results: Results, year: number) => Columns}
 */
function allocationAndPrices({ iee, inputs, provisions }, year) {
  const irr = (/** @type {string} */ line) => rowsAt(provisions, year, line).find(({ model }) => model === "irr");
  return [
    { head: "Insurance funds", cell: (line) => money(rowAt(iee, year, line)?.insurance_funds) },
    { head: "Gain on them", unit: "before tax", cell: (line) => money(rowAt(iee, year, line)?.gain_on_insurance_funds) },
    { head: "Mean surplus", unit: "as the IEE allocates it", cell: (line) => money(rowAt(iee, year, line)?.mean_allocated_surplus) },
    { head: "Gain on surplus", unit: "before tax", cell: (line) => money(rowAt(iee, year, line)?.gain_on_surplus) },
    { head: "Loss and LAE ratio", unit: "three years", cell: (line) => percent(rowAt(inputs, year, line)?.loss_ratio) },
    { head: "Profit provision", unit: "IRR model", cell: (line) => percent(irr(line)?.provision) },
    { head: "Premium deficiency", unit: "IRR model", cell: (line) => percent(irr(line)?.premium_deficiency_ratio) },
  ];
}

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement} */
export function linesCard(results, year, lines) {
  const hasProfits = results.eva.some((row) => row.year === year && row.insurance_profit != null);
  const isMean = (/** @type {string} */ line) => !rowAt(results.eva, year, line) && rowAt(results.inputs, year, line)?.premium_source === "derived";
  const dates = (/** @type {string} */ line) => rowAt(results.dates, year, payoutLine(line));
  const figures = table(
    lines,
    [
      { head: "Line", kind: "text", cell: (line) => link({ view: "company", entity: results.entity.id, year: String(year), line }, lineName(line)) },
      { head: "Earned premium", unit: "net", cell: (line) => money(isMean(line) ? null : premiumOf(results, year, line)) },
      ...(hasProfits ? profits : allocationAndPrices)(results, year),
      { head: "Payment date", unit: "years", cell: (line) => line !== TOTAL && [isAssumed(dates(line)) && [tag("assumed"), " "], decimal(dates(line)?.apd)] },
      { head: "Investment credit", unit: "of losses", cell: (line) => line !== TOTAL && percent(dates(line)?.investment_credit_ratio) },
    ],
    { isTotal: (line) => line === TOTAL },
  );
  const expensesAssumed = !hasProfits && results.inputs.some((row) => row.year === year && row.fixed_expense_ratio_source === "assumed");
  return wide(
    card(
      `By line, ${year}`,
      `${hasProfits ? "Profits are in percent of earned premium. " : ""}Choose a line for its detail.`,
      figures,
      expensesAssumed && note(tag("assumed"), " The A&O in the loss ratio, and the expenses behind the provision and the deficiency."),
    ),
  );
}
