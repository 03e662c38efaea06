// @ts-check
// A year's results, line by line.
import { payoutLine, rowAt, TOTAL } from "report/data.js";
import { card, wide } from "report/dom.js";
import { premiumOf } from "report/focus.js";
import { decimal, lineName, money, percent } from "report/format.js";
import { link } from "report/route.js";
import { table } from "report/table.js";

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement} */
export function linesCard(results, year, lines) {
  /** @type {<T extends Row<never>>(rows: T[], line: string) => T | undefined} */
  const at = (rows, line) => rowAt(rows, year, line);
  const isMean = (/** @type {string} */ line) => !at(results.eva, line) && at(results.inputs, line)?.premium_source === "derived";
  const dates = (/** @type {string} */ line) => at(results.dates, payoutLine(line));
  const figures = table(
    lines,
    [
      { head: "Line", kind: "text", cell: (line) => link({ view: "company", entity: results.entity.id, year: String(year), line }, lineName(line)) },
      { head: "Earned premium", unit: "net", cell: (line) => money(isMean(line) ? null : premiumOf(results, year, line)) },
      { head: "Combined ratio", unit: "trade basis", cell: (line) => percent(at(results.iee, line)?.combined_ratio) },
      { head: "Underwriting", unit: "before tax", cell: (line) => percent(at(results.iee_history, line)?.underwriting_profit_ratio) },
      { head: "IEE insurance", unit: "before tax", cell: (line) => percent(at(results.iee_history, line)?.operating_margin) },
      { head: "EVA insurance", unit: "after tax", cell: (line) => percent(at(results.eva_history, line)?.insurance_profit_ratio) },
      { head: "IEE total", unit: "before tax", cell: (line) => percent(at(results.iee, line)?.total_profit_ratio) },
      { head: "Return on surplus", unit: "IEE, before tax", cell: (line) => percent(at(results.iee, line)?.return_on_surplus) },
      { head: "Payment date", unit: "years", cell: (line) => (line === TOTAL ? "" : decimal(dates(line)?.apd)) },
      { head: "Investment credit", unit: "of losses", cell: (line) => (line === TOTAL ? "" : percent(dates(line)?.investment_credit_ratio)) },
    ],
    { isTotal: (line) => line === TOTAL },
  );
  return wide(card(`By line, ${year}`, `${at(results.eva, TOTAL) ? "Profits are in percent of earned premium. " : ""}Choose a line for its detail.`, figures));
}
