// @ts-check
// What the figures mean, and what the run was made from.
import { run } from "report/data.js";
import { card, heading, tag, wide } from "report/dom.js";
import { number } from "report/format.js";
import { table } from "report/table.js";

const terms = [
  ["Underwriting profit", "before tax", "Earned premium less losses, adjustment expense, underwriting expense and dividends."],
  [
    "IEE profit on insurance",
    "before tax",
    "That, plus other income and the year’s investment gain on the funds that the line supplied, as Part II of the Insurance Expense Exhibit allocates it (Feldblum).",
  ],
  ["IEE total profit", "before tax", "That, plus the investment gain on the surplus allocated to the line. The return on surplus divides it by that surplus."],
  [
    "EVA insurance profit",
    "after tax",
    "Expected Value Accounting (Woll): underwriting profit with premiums, expenses and losses valued at Treasury yields, whatever the insurer invested in.",
  ],
  ["EVA total profit", "after tax", "That, plus what the actual portfolio earned beyond the Treasury yield, and what it earned on equity funds."],
  [
    "Payment date",
    "",
    "The average time from accident to payment. The investment credit is the share of a loss that interest after tax pays for in that time.",
  ],
  [
    "Profit provision",
    "before tax",
    "The underwriting profit that a model asks for, as a share of its premium (Robbin). It is negative where investment income alone gives more than the target.",
  ],
  ["Premium deficiency", "", "A model’s premium over today’s, less one. With no trend or on-levelling, it is not a rate indication."],
];

/** @type {(settings: object, prefix?: string) => string[][]} */
const flattened = (settings, prefix = "") =>
  Object.entries(settings).flatMap(([key, value]) =>
    value === null
      ? [[prefix + key, "by the default rule"]]
      : typeof value === "object" && !Array.isArray(value)
        ? flattened(value, `${prefix}${key}.`)
        : [[prefix + key, [value].flat().join(", ")]],
  );

/** @type {() => Content} */
export const basisView = () => [
  heading("The basis of this report", `Run ${run.id}`),
  wide(
    card(
      "Terms",
      "All is net of reinsurance, except the results by state.",
      table(terms, [
        { head: "Figure", kind: "text", cell: ([term]) => term },
        { head: "Tax", kind: "text", cell: ([, tax]) => tax && tag(tax) },
        { head: "Meaning", kind: "prose", cell: ([, , meaning]) => meaning },
      ]),
    ),
  ),
  card(
    "Input files",
    "run.json has the SHA-256 of each.",
    table(
      run.inputs,
      [
        { head: "File", kind: "prose", cell: (input) => input.path },
        { head: "Read as", kind: "text", cell: (input) => input.kinds || "not used" },
        { head: "Rows", cell: (input) => number(input.read) },
        { head: "Rejected", cell: (input) => number(input.rejected) },
      ],
      { limit: 15 },
    ),
  ),
  card(
    "Assumptions",
    "The settings in effect.",
    table(
      flattened(run.assumptions),
      [
        { head: "Setting", kind: "text", cell: ([key]) => key },
        { head: "Value", kind: "prose", cell: ([, value]) => value },
      ],
      { limit: 15 },
    ),
  ),
];
