// @ts-check
// The underwriting profit that each model asks for, and what the models were given.
import { bar, range, spanChart } from "report/charts/spans.js";
import { rowAt, rowsAt } from "report/data.js";
import { card, element, note, tag } from "report/dom.js";
import { decimal, lineName, money, percent, roundPercent } from "report/format.js";
import { folded, table } from "report/table.js";

const AXIS = "Provision, percent of premium";

/** @type {Record<string, string>} */
const models = {
  calendar_year_offset: "Calendar-year offset",
  present_value_offset: "Present-value offset",
  calendar_year_roe: "Calendar-year ROE",
  pvi_pve: "PV of income to PV of equity",
  pv_cash_flow: "PV of cash flow",
  risk_adjusted_dcf: "Risk-adjusted DCF",
  irr: "Internal rate of return",
  clifford: "Clifford",
};

/** @type {(inputs: Tables["inputs"]) => Content} */
const assumptions = (inputs) =>
  note(
    tag("assumed"),
    " The target return and the leverage",
    inputs.some((row) => row.fixed_expense_ratio_source === "assumed") && ", and for lack of an IEE the expenses, A&O and premium funds",
    ". With no trend or on-levelling, this is not a rate indication.",
  );

/** @type {(focus: Focus) => HTMLElement | null} */
export function modelsCard({ results, year, line }) {
  const prices = rowsAt(results.provisions, year, line);
  if (prices.every((price) => price.provision == null)) {
    return null;
  }

  const inputs = rowAt(results.inputs, year, line);
  return card(
    "The range of the profit models",
    `The underwriting profit, before tax, that each model asks for: ${
      range(
        "",
        prices.map((price) => price.provision),
        null,
        percent,
      ).text
    } of premium.`,
    spanChart(
      prices.map((price) => bar(models[price.model], price.provision, percent)),
      AXIS,
      roundPercent,
    ),
    assumptions(inputs ? [inputs] : results.inputs.filter((row) => row.year === year)),
    folded(
      table(prices, [
        { head: "Model", kind: "text", cell: (price) => models[price.model] },
        { head: "Provision", cell: (price) => percent(price.provision) },
        { head: "Premium deficiency", unit: "model’s premium over today’s", cell: (price) => percent(price.premium_deficiency_ratio) },
        { head: "Achieved return", unit: "after tax", cell: (price) => percent(price.achieved_return) },
      ]),
    ),
  );
}

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement | null} */
export function modelsByLine(results, year, lines) {
  const spans = lines
    .map((line) => ({ line, prices: rowsAt(results.provisions, year, line) }))
    .filter(({ prices }) => prices.length > 0)
    .map(({ line, prices }) =>
      range(
        lineName(line),
        prices.map((price) => price.provision),
        prices.find((price) => price.model === "irr")?.provision,
        percent,
      ),
    );
  return spans.length === 0
    ? null
    : card(
        `The range of the profit models, ${year}`,
        "The underwriting profit, before tax, that eight models ask for. The mark is the IRR model.",
        spanChart(spans, AXIS, roundPercent),
        assumptions(results.inputs.filter((row) => row.year === year)),
      );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function inputsCard({ results, year, line }) {
  const inputs = rowAt(results.inputs, year, line);
  if (!inputs) {
    return null;
  }

  const rows = [
    ["Premium", money(inputs.premium), inputs.premium_source],
    ["Loss and LAE ratio, three years", percent(inputs.loss_ratio), inputs.loss_ratio_source],
    ["Variable expense ratio", percent(inputs.variable_expense_ratio), inputs.variable_expense_ratio_source],
    ["Fixed expense ratio", percent(inputs.fixed_expense_ratio), inputs.fixed_expense_ratio_source],
    ["Years from inception to collect premium", decimal(inputs.collection_lag), inputs.collection_lag_source],
    ["Years from inception to pay losses", decimal(inputs.loss_payment_lag), inputs.loss_payment_lag_source],
    ["New-money yield, before tax", percent(inputs.new_money_yield), inputs.new_money_yield_source],
    ["Portfolio yield, after tax", percent(inputs.portfolio_yield_after_tax), inputs.portfolio_yield_after_tax_source],
    ["Target return on equity", percent(inputs.target_return), "assumed"],
    ["Premium to surplus", decimal(inputs.premium_to_surplus), "assumed"],
    ["Tax rate", percent(inputs.tax_rate), "assumed"],
  ];
  const cells = rows.map(([input, value, source]) => element("div", {}, element("dt", {}, input), element("dd", {}, value), element("dd", {}, tag(source))));
  return card("What the profit models were given", "The main inputs. The pricing_inputs table has them all.", element("dl", { class: "inputs" }, cells));
}
