// @ts-check
// From underwriting profit to total profit, by the IEE and by EVA.
import { colours } from "report/charts/canvas.js";
import { bar, spanChart } from "report/charts/spans.js";
import { rowAt } from "report/data.js";
import { card } from "report/dom.js";
import { money, roundMoney } from "report/format.js";

/** @import { Span } from "report/charts/spans.js" */

/** @type {(label: string, amount: Figure) => Span} */
const subtotal = (label, amount) => bar(label, amount, money, colours.navy);

/** @type {(label: string, from: Figure, amount: Figure) => Span} */
const step = (label, from, amount) => ({
  label,
  from,
  to: from == null || amount == null ? null : from + amount,
  text: `${(amount ?? 0) > 0 ? "+" : ""}${money(amount)}`,
  colour: (amount ?? 0) < 0 ? colours.loss : colours.pale,
});

/** @type {(focus: Focus) => HTMLElement | null} */
export function ieeBridge({ results, year, line }) {
  const iee = rowAt(results.iee, year, line);
  if (!iee) {
    return null;
  }

  if (iee.underwriting_profit == null) {
    const gains = [step("Gain on insurance funds", 0, iee.gain_on_insurance_funds), step("Gain on surplus", iee.gain_on_insurance_funds, iee.gain_on_surplus)];
    return card(
      "Investment gain: IEE, before tax",
      "Without incurred losses there is no profit to show, only the gain that the IEE allocates.",
      spanChart(gains, "Dollars, before tax", roundMoney),
    );
  }

  const spans = [
    subtotal("Underwriting profit", iee.underwriting_profit),
    subtotal("With other income", iee.pretax_profit),
    step("Gain on insurance funds", iee.pretax_profit, iee.gain_on_insurance_funds),
    subtotal("Profit on insurance", iee.profit_on_insurance),
    step("Gain on surplus", iee.profit_on_insurance, iee.gain_on_surplus),
    subtotal("Total profit", iee.total_profit),
  ];
  return card(
    "From underwriting to total profit: IEE, before tax",
    "The year’s actual investment gain, shared out as in the Insurance Expense Exhibit.",
    spanChart(spans, "Dollars, before tax", roundMoney),
  );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function evaBridge({ results, year, line }) {
  const eva = rowAt(results.eva, year, line);
  if (eva?.insurance_profit == null) {
    return null;
  }

  const credit = step("Investment credit", eva.underwriting_profit, eva.investment_credit);
  const spread = step("Investment spread", eva.insurance_profit, eva.investment_spread);
  const spans = [
    subtotal("Underwriting, before tax", eva.underwriting_profit),
    credit,
    step("Income tax", credit.to, eva.income_tax == null ? null : -eva.income_tax),
    subtotal("Insurance profit", eva.insurance_profit),
    spread,
    step("Profit on equity funds", spread.to, eva.equity_profit),
    subtotal("Total profit", eva.total_profit),
  ];
  return card(
    "From underwriting to total profit: EVA, after tax",
    "Here expenses follow earned premium, the credit is at Treasury yields, and the last two steps include unrealized gains.",
    spanChart(spans, "Dollars", roundMoney),
  );
}
