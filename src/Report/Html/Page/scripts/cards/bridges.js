// @ts-check
// From economic profit to the filed result, from direct to net profit, and from underwriting profit to total profit by the IEE and by EVA.
import { colours } from "report/charts/canvas.js";
import { bar, spanChart } from "report/charts/spans.js";
import { rowAt } from "report/data.js";
import { card, note } from "report/dom.js";
import { money, roundMoney } from "report/format.js";
import { folded, table } from "report/table.js";

/** @import { Span } from "report/charts/spans.js" */

/**
 * A step is added to what stands above it, and a subtotal starts again from zero.
 * @typedef {{ label: string, amount: Figure, isStep: boolean }} Entry
 */

/** @type {(label: string, amount: Figure) => Entry} */
const subtotal = (label, amount) => ({ label, amount, isStep: false });

/** @type {(label: string, amount: Figure) => Entry} */
const step = (label, amount) => ({ label, amount, isStep: true });

/** @type {(entry: Entry, from: Figure) => Span} */
const stepSpan = ({ label, amount }, from) => ({
  label,
  from,
  to: from == null || amount == null ? null : from + amount,
  text: `${(amount ?? 0) > 0 ? "+" : ""}${money(amount)}`,
  colour: (amount ?? 0) < 0 ? colours.loss : colours.pale,
});

/** @type {(entries: Entry[], axis: string) => Content} */
function bridge(entries, axis) {
  /** @type {Span[]} */
  const spans = [];
  for (const entry of entries) {
    const reached = spans.length === 0 ? 0 : spans[spans.length - 1].to;
    spans.push(entry.isStep ? stepSpan(entry, reached) : bar(entry.label, entry.amount, money, colours.navy));
  }
  const figures = table(entries, [
    { head: "Item", value: (entry) => entry.label },
    { head: "Amount", format: money, value: (entry) => entry.amount },
  ]);
  return [spanChart(spans, axis, roundMoney), folded(figures)];
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function economicBridge({ results, year, line }) {
  const eva = rowAt(results.eva, year, line);
  if (eva?.economic_profit == null) {
    return null;
  }

  const entries = [
    subtotal("Economic profit", eva.estimated_economic_profit),
    step("Losses as booked", eva.booked_less_estimated),
    subtotal("On booked losses", eva.economic_profit),
    step("Earlier years’ development", eva.development),
    step("Revaluation of reserves", eva.revaluation),
    step("Change in yields", eva.yield_change),
    step("Other income", eva.other_income),
    step("Investment operation", eva.investment_operation),
    step("Not yet booked", eva.not_yet_booked),
    subtotal("Filed result", eva.filed_result),
  ];
  const about =
    eva.filed_result == null
      ? "The filed result is missing, since it needs the statements of this year and the last."
      : "What the year’s own business earned, and all else that is in the IEE’s total profit. The Basis tab explains each step.";
  return card("From economic profit to the filed result", about, bridge(entries, "Dollars, after tax"));
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function directBridge({ results, year, line }) {
  const row = rowAt(results.direct_to_net, year, line);
  if (!row) {
    return null;
  }

  const entries = [
    subtotal("Direct, in these states", row.direct_economic_profit),
    step("Other states", row.other_states),
    step("Reinsurance", row.reinsurance),
    step("Less earlier years’ development", row.development_removed),
    step("Interest and the rest", row.rest),
    subtotal("Net, on booked losses", row.economic_profit),
    subtotal("Net, on estimated losses", row.estimated_economic_profit),
  ];
  return card(
    "From direct to net economic profit",
    [
      "The states’ profit is before reinsurance, and on booked losses that include earlier years’ development.",
      row.reinsurance == null && " Without IEE Part III, other states and reinsurance stand in the rest.",
    ],
    bridge(
      entries.filter(({ amount }) => amount != null),
      "Dollars, after tax",
    ),
  );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function ieeBridge({ results, year, line }) {
  const iee = rowAt(results.iee, year, line);
  if (!iee) {
    return null;
  }

  const gainOnFunds = step("Gain on insurance funds", iee.gain_on_insurance_funds);
  const gainOnSurplus = step("Gain on surplus", iee.gain_on_surplus);
  if (iee.underwriting_profit == null) {
    return card(
      "Investment gain: IEE, before tax",
      "Without incurred losses there is no profit to show, only the gain that the IEE allocates.",
      bridge([gainOnFunds, gainOnSurplus], "Dollars, before tax"),
    );
  }

  const entries = [
    subtotal("Underwriting profit", iee.underwriting_profit),
    subtotal("With other income", iee.pretax_profit),
    gainOnFunds,
    subtotal("Profit on insurance", iee.profit_on_insurance),
    gainOnSurplus,
    subtotal("Total profit", iee.total_profit),
  ];
  return card(
    "From underwriting to total profit: IEE, before tax",
    "The year’s actual investment gain, shared out as in the Insurance Expense Exhibit.",
    bridge(entries, "Dollars, before tax"),
  );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function evaBridge({ results, year, line }) {
  const eva = rowAt(results.eva, year, line);
  if (eva?.insurance_profit == null) {
    return null;
  }

  const entries = [
    subtotal("Underwriting, before tax", eva.underwriting_profit),
    step("Investment credit", eva.investment_credit),
    step("Income tax", eva.income_tax == null ? null : -eva.income_tax),
    subtotal("Insurance profit", eva.insurance_profit),
    step("Tax counted twice", eva.tax_on_interest),
    step("Investment spread", eva.investment_spread),
    step("Profit on equity funds", eva.equity_profit),
    subtotal("Total profit", eva.total_profit),
  ];
  return card(
    "From underwriting to total profit: EVA, after tax",
    "Woll’s accounts. Expenses follow earned premium, the credit is at Treasury yields, and the last two steps include unrealized gains.",
    bridge(entries, "Dollars"),
    eva.spread_at_book != null &&
      note(
        `The spread sets bonds at cost against a benchmark at market. Like for like it is ${money(eva.spread_at_book)} at book`,
        eva.spread_at_market != null && `, and ${money(eva.spread_at_market)} at market`,
        ".",
      ),
  );
}
