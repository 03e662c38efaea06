// @ts-check
// The row of main figures at the top of a view. Economic profit leads wherever there is one.
import { accidentMarks } from "report/cards/accident-years.js";
import { datesOf, isAssumed } from "report/cards/payout.js";
import { payoutLine, rowAt, rowsAt, TOTAL } from "report/data.js";
import { element } from "report/dom.js";
import { latestAccidentYear, premiumOf } from "report/focus.js";
import { decimal, money, percent } from "report/format.js";
import { ASSUMED, marksOf, tagsOf, UNRELIABLE } from "report/marks.js";

/** @typedef {{ label: string, figure: Figure, format: Format, basis: string, marks?: Mark[], isLead?: boolean }} Tile */

/** The tiles whose figures are known. */
export function tiles(/** @type {Tile[]} */ all) {
  const known = all
    .filter(({ figure }) => figure != null)
    .map(({ label, figure, format, basis, marks = [], isLead }) =>
      element(
        "div",
        { class: isLead ? "tile lead" : "tile" },
        element("span", {}, label),
        element("strong", { class: Number(figure) < 0 ? "negative" : "" }, format(figure)),
        element("small", {}, basis, tagsOf(marks)),
      ),
    );
  return known.length > 0 && element("div", { class: "tiles" }, known);
}

/** @type {(figure: Figure, ratio: Figure, marks?: Mark[]) => Tile} */
export const economicProfitTile = (figure, ratio, marks) => ({
  label: "Economic profit",
  figure,
  format: money,
  basis: ratio == null ? "after tax" : `${percent(ratio)} of premium, after tax`,
  marks,
  isLead: true,
});

/** @type {(focus: Focus) => Tile} */
const premiumTile = ({ results, year, line }) => ({
  label: "Earned premium",
  figure: premiumOf(results, year, line),
  format: money,
  basis: "net of reinsurance",
});

/**
 * A company that books its losses too low shows a high economic profit, so the estimate stands beside it.
 * @type {(focus: Focus) => Tile}
 */
function estimatedProfitTile({ results, year, line }) {
  const letter = payoutLine(line);
  const latest = latestAccidentYear(results, year, letter);
  return {
    label: "On estimated losses",
    figure: latest?.economic_profit_ratio,
    format: percent,
    basis: line === TOTAL ? "of premium in Schedule P" : `of premium in Schedule P line ${letter}`,
    marks: accidentMarks(latest),
  };
}

/** @type {(focus: Focus) => Tile[]} */
function ofAccounts(focus) {
  const { results, year, line } = focus;
  const iee = rowAt(results.iee, year, line);
  const eva = rowAt(results.eva, year, line);
  const profit = economicProfitTile(eva?.economic_profit, rowAt(results.history, year, line)?.economic);
  return [
    { ...profit, basis: `${profit.basis}, on booked losses` },
    estimatedProfitTile(focus),
    premiumTile(focus),
    { label: "Combined ratio", figure: iee?.combined_ratio, format: percent, basis: "trade basis" },
    { label: "Underwriting profit", figure: iee?.underwriting_profit, format: money, basis: "before tax" },
    { label: "Filed result", figure: eva?.filed_result, format: money, basis: "IEE total, after tax" },
    {
      label: "Return on surplus",
      figure: iee?.return_on_surplus,
      format: percent,
      basis: "IEE, before tax",
      marks: [iee?.return_unreliable && UNRELIABLE],
    },
  ];
}

/** @type {(focus: Focus, latest: AccidentYear) => Tile[]} */
function ofAccidentYear(focus, latest) {
  const { results, year, line } = focus;
  const reserves = rowAt(results.reserves, year, line);
  const basis = `accident year ${year}`;
  const profit = economicProfitTile(latest.economic_profit, latest.economic_profit_ratio, accidentMarks(latest));
  return [
    { ...profit, basis: `${profit.basis}, ${basis}` },
    premiumTile(focus),
    { label: "Estimated loss ratio", figure: latest.estimated_incurred_ratio, format: percent, basis },
    { label: "Booked loss ratio", figure: latest.booked_incurred_ratio, format: percent, basis },
    { label: "Booked reserves", figure: reserves?.booked_reserves, format: money, basis: "loss and DCC" },
    {
      label: Number(reserves?.deficiency) < 0 ? "Estimated redundancy" : "Estimated deficiency",
      figure: reserves?.deficiency == null ? null : Math.abs(reserves.deficiency),
      format: money,
      basis: "in those reserves, before tax",
    },
  ];
}

/** @type {(focus: Focus) => Tile[]} */
function withoutProfit(focus) {
  const { results, year, line } = focus;
  const iee = rowAt(results.iee, year, line);
  const dates = datesOf(results, year, line);
  const price = rowsAt(results.provisions, year, line).find(({ model }) => model === "irr");
  return [
    premiumTile(focus),
    { label: "Gain on insurance funds", figure: iee?.gain_on_insurance_funds, format: money, basis: "IEE, before tax" },
    { label: "Gain on surplus", figure: iee?.gain_on_surplus, format: money, basis: "IEE, before tax" },
    {
      label: "Payment date",
      figure: dates?.apd,
      format: decimal,
      basis: "years after the accident",
      marks: [isAssumed(dates) && ASSUMED],
    },
    {
      label: "Investment credit",
      figure: dates?.investment_credit_ratio,
      format: percent,
      basis: "of losses, at the after-tax yield",
    },
    { label: "Profit provision", figure: price?.provision, format: percent, basis: "IRR model", marks: marksOf(price) },
  ];
}

/** @type {(focus: Focus) => Content} */
export function headline(focus) {
  const { results, year, line } = focus;
  if (rowAt(results.eva, year, line)?.insurance_profit != null) {
    return tiles(ofAccounts(focus));
  }
  const latest = latestAccidentYear(results, year, line);
  return tiles(latest ? ofAccidentYear(focus, latest) : withoutProfit(focus));
}
