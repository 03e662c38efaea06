// @ts-check
// The underwriting profit that each model asks for, and what the models were given.
import { bar, range, spanChart, unreliableSpan } from "report/charts/spans.js";
import { rowAt, rowsAt } from "report/data.js";
import { card, element, note, tag } from "report/dom.js";
import { decimal, lineName, money, percent, roundPercent } from "report/format.js";
import { ASSUMED, marksOf, UNRELIABLE } from "report/marks.js";
import { folded, table } from "report/table.js";

const AXIS = "Provision, percent of premium";

/** @typedef {EntitySheets["provisions"]} Prices */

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

/** @type {Record<string, string>} */
const standings = {
  below_breakeven: "is below breakeven",
  between: "is between breakeven and the target",
  above_target: "meets the target",
};

/** @type {(prices: Prices) => Content} */
const notes = (prices) => [
  prices.some((price) => price.unreliable) &&
    note(
      tag(UNRELIABLE),
      " The premium is too small, or the loss ratio or the return too extreme, for the price to mean much.",
      " It is not drawn or ranked, and the findings give the cause.",
    ),
  note(
    tag(ASSUMED),
    " The target return and the leverage",
    prices.some((price) => price.expenses_assumed) && ", and for lack of an IEE the expenses, A&O and premium funds",
    ". With no trend or on-levelling, this is not a rate indication.",
  ),
];

/** @type {(label: string, prices: Prices) => import("report/charts/spans.js").Span} */
function rangeOf(label, prices) {
  const provisions = prices.map((price) => price.provision);
  const span = range(label, provisions, prices.find((price) => price.model === "irr")?.provision, percent);
  return prices.some((price) => price.unreliable) ? unreliableSpan(span) : span;
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function modelsCard({ results, year, line }) {
  const prices = rowsAt(results.provisions, year, line);
  if (prices.every((price) => price.provision == null)) {
    return null;
  }

  const figures = table(prices, [
    { head: "Model", value: (price) => models[price.model], marks: marksOf },
    { head: "Provision", format: percent, value: (price) => price.provision },
    { head: "Breakeven", format: percent, value: (price) => price.breakeven_provision },
    {
      head: "Premium deficiency",
      unit: "model’s premium over today’s",
      format: percent,
      isNeutral: true,
      value: (price) => price.premium_deficiency_ratio,
    },
    { head: "Achieved return", unit: "after tax", format: percent, value: (price) => price.achieved_return },
  ]);
  const title = "The range of the profit models";
  const basis = rowAt(results.inputs, year, line)?.loss_basis ?? "booked";
  const about = `The underwriting profit, before tax, that each model asks for on three years’ ${basis} losses`;
  if (prices.some((price) => price.unreliable)) {
    return card(title, `${about}.`, notes(prices), folded(figures));
  }

  const spans = prices.map((price) => ({
    ...bar(models[price.model], price.provision, percent),
    mark: price.breakeven_provision,
  }));
  const standing = prices.find((price) => price.model === "irr")?.premium_standing;
  return card(
    title,
    [
      `${about}: ${rangeOf("", prices).text} of premium.`,
      standing && ` By the IRR model, today’s premium ${standings[standing]}.`,
    ],
    spanChart(spans, AXIS, roundPercent),
    note("A black mark is the breakeven provision, at which equity earns only the Treasury yield."),
    notes(prices),
    folded(figures),
  );
}

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement | null} */
export function modelsByLine(results, year, lines) {
  const priced = lines.map((line) => rowsAt(results.provisions, year, line)).filter((prices) => prices.length > 0);
  const spans = priced.map((prices) => rangeOf(lineName(prices[0].line), prices));
  if (spans.every((span) => span.to == null)) {
    return null;
  }

  return card(
    `The range of the profit models, ${year}`,
    "The underwriting profit, before tax, that eight models ask for. The mark is the IRR model.",
    spanChart(spans, AXIS, roundPercent),
    notes(priced.flat()),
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
    [`Loss and LAE ratio, three years, ${inputs.loss_basis}`, percent(inputs.loss_ratio), inputs.loss_ratio_source],
    ["Variable expense ratio", percent(inputs.variable_expense_ratio), inputs.variable_expense_ratio_source],
    ["Fixed expense ratio", percent(inputs.fixed_expense_ratio), inputs.fixed_expense_ratio_source],
    ["Years from inception to collect premium", decimal(inputs.collection_lag), inputs.collection_lag_source],
    ["Years from inception to pay losses", decimal(inputs.loss_payment_lag), inputs.loss_payment_lag_source],
    ["New-money yield, before tax", percent(inputs.new_money_yield), inputs.new_money_yield_source],
    ["Portfolio yield, after tax", percent(inputs.portfolio_yield_after_tax), inputs.portfolio_yield_after_tax_source],
    ["Target return on equity", percent(inputs.target_return), ASSUMED],
    ["Premium to surplus", decimal(inputs.premium_to_surplus), ASSUMED],
    ["Tax rate", percent(inputs.tax_rate), ASSUMED],
  ];
  const cells = rows.map(([input, value, source]) =>
    element("div", {}, element("dt", {}, input), element("dd", {}, value), element("dd", {}, tag(source))),
  );
  return card(
    "What the profit models were given",
    "The main inputs. The pricing_inputs table has them all.",
    element("dl", { class: "inputs" }, cells),
  );
}
