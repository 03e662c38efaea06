// @ts-check
// The row of main figures at the top of a view.
import { isAssumed } from "report/cards/payout.js";
import { payoutLine, rowAt, rowsAt } from "report/data.js";
import { element, tag } from "report/dom.js";
import { premiumOf } from "report/focus.js";
import { decimal, money, percent } from "report/format.js";

/** @type {(label: string, figure: Figure, format: Format, basis: Content) => Content} */
const tile = (label, figure, format, basis) =>
  figure != null &&
  element(
    "div",
    { class: "tile" },
    element("span", {}, label),
    element("strong", { class: figure < 0 ? "negative" : "" }, format(figure)),
    element("small", {}, basis),
  );

/** @type {(focus: Focus) => Content} */
export function headline({ results, year, line }) {
  const [iee, eva, inputs] = [rowAt(results.iee, year, line), rowAt(results.eva, year, line), rowAt(results.inputs, year, line)];
  const dates = rowAt(results.dates, year, payoutLine(line));
  const irr = rowsAt(results.provisions, year, line).find(({ model }) => model === "irr");
  const tiles = [
    tile(
      "Earned premium",
      premiumOf(results, year, line),
      money,
      eva || inputs?.premium_source === "filed" ? "net of reinsurance" : "net, mean of three years",
    ),
    eva?.insurance_profit != null
      ? [
          tile("Combined ratio", iee?.combined_ratio, percent, "trade basis"),
          tile("Underwriting profit", iee?.underwriting_profit, money, "before tax"),
          tile("IEE profit on insurance", iee?.profit_on_insurance, money, "before tax"),
          tile("EVA insurance profit", eva.insurance_profit, money, "after tax"),
          tile("Return on surplus", iee?.return_on_surplus, percent, "IEE, before tax"),
        ]
      : [
          tile("Gain on insurance funds", iee?.gain_on_insurance_funds, money, "IEE, before tax"),
          tile("Gain on surplus", iee?.gain_on_surplus, money, "IEE, before tax"),
          tile("Payment date", dates?.apd, decimal, ["years after the accident ", isAssumed(dates) && tag("assumed")]),
          tile("Investment credit", dates?.investment_credit_ratio, percent, "of losses, at the after-tax yield"),
          tile("Profit provision", irr?.provision, percent, ["IRR model", inputs?.fixed_expense_ratio_source === "assumed" && [", expenses ", tag("assumed")]]),
        ],
  ];
  const row = element("div", { class: "tiles" }, tiles);
  return row.hasChildNodes() && row;
}
