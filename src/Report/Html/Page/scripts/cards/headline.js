// @ts-check
// The row of main figures at the top of a view. Economic profit on estimated losses leads wherever there is one.
import { accidentMarks } from "report/cards/accident-years.js";
import { datesOf, isAssumed } from "report/cards/payout.js";
import { rowAt, rowsAt } from "report/data.js";
import { element } from "report/dom.js";
import { latestAccidentYear, premiumOf } from "report/focus.js";
import { decimal, money, percent } from "report/format.js";
import { ASSUMED, BOOKED_LOSSES, marksOf, tagsOf, UNRELIABLE } from "report/marks.js";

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

/** @type {(low: Figure, high: Figure, basis?: string) => Tile} */
const rangeTile = (low, high, basis = "from the losses alone") => ({
  label: "Its 90% range",
  figure: high,
  format: () => `${money(low)} to ${money(high)}`,
  basis,
});

/** @type {(focus: Focus, eva: EntitySheets["eva"][0]) => Tile[]} */
function ofAccounts(focus, eva) {
  const marks = [!eva.losses_estimated && BOOKED_LOSSES];
  const profit = economicProfitTile(eva.estimated_economic_profit, eva.estimated_economic_profit_ratio, marks);
  const share = eva.premium_of_estimates_ratio ?? 1;
  return [
    { ...profit, basis: eva.losses_estimated ? `${profit.basis}, on estimated losses` : profit.basis },
    rangeTile(
      eva.estimated_economic_profit_p05,
      eva.estimated_economic_profit_p95,
      share < 0.995 ? `losses are estimated for ${percent(share)} of premium, and booked for the rest` : undefined,
    ),
    { label: "Filed result", figure: eva.filed_result, format: money, basis: "IEE total, after tax, on booked losses" },
    premiumTile(focus),
  ];
}

/** @type {(focus: Focus, latest: AccidentYear) => Tile[]} */
function ofAccidentYear(focus, latest) {
  const { results, year, line } = focus;
  const reserves = rowAt(results.reserves, year, line);
  const profit = economicProfitTile(latest.economic_profit, latest.economic_profit_ratio, accidentMarks(latest));
  return [
    { ...profit, basis: `${profit.basis}, on estimated losses of accident year ${year}` },
    rangeTile(reserves?.estimated_economic_profit_p05, reserves?.estimated_economic_profit_p95),
    {
      label: "Estimated loss ratio",
      figure: latest.estimated_incurred_ratio,
      format: percent,
      basis: `filed as ${percent(latest.booked_incurred_ratio)}`,
    },
    premiumTile(focus),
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
  const eva = rowAt(results.eva, year, line);
  if (eva?.insurance_profit != null) {
    return tiles(ofAccounts(focus, eva));
  }
  const latest = latestAccidentYear(results, year, line);
  return tiles(latest ? ofAccidentYear(focus, latest) : withoutProfit(focus));
}

/**
 * The measures of the accounts that the headline leaves out. All rest on booked losses.
 * @type {(focus: Focus) => Content}
 */
export function bookedTiles({ results, year, line }) {
  const iee = rowAt(results.iee, year, line);
  const eva = rowAt(results.eva, year, line);
  return tiles([
    { label: "Economic profit as booked", figure: eva?.economic_profit, format: money, basis: "after tax" },
    { label: "Combined ratio", figure: iee?.combined_ratio, format: percent, basis: "trade basis" },
    { label: "Underwriting profit", figure: iee?.underwriting_profit, format: money, basis: "before tax" },
    {
      label: "Return on surplus",
      figure: iee?.return_on_surplus,
      format: percent,
      basis: "IEE, before tax",
      marks: [iee?.return_unreliable && UNRELIABLE],
    },
  ]);
}
