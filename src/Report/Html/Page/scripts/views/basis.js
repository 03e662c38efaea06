// @ts-check
// What the figures mean, and what the run was made from.
import { run } from "report/data.js";
import { card, heading, tag, wide } from "report/dom.js";
import { number } from "report/format.js";
import { table } from "report/table.js";

const terms = [
  [
    "Economic profit",
    "after tax",
    "What the year’s own business earns: its underwriting profit, with the interest on its premium and the discount of its losses at Treasury yields. It leaves out the development of earlier years and whatever the insurer’s own investments earned beyond those yields. The losses are estimated from Schedule P, and where there is none they are as booked. Its 90% range comes from the losses alone.",
  ],
  [
    "Losses as booked",
    "after tax",
    "What the profit gains if the company’s own figure for the year’s losses is taken in place of the estimate.",
  ],
  ["Earlier years’ development", "after tax", "The gain or loss on the reserves of earlier accident years."],
  [
    "Revaluation of reserves",
    "after tax",
    "What a change of payout pattern or tax rate did to the value of the opening reserves.",
  ],
  [
    "Change in yields",
    "after tax",
    "What the year’s change in Treasury yields did to the value of the closing reserves.",
  ],
  [
    "Investment operation",
    "after tax",
    "The IEE’s investment gain, on surplus too, beyond the interest that economic profit credits to insurance.",
  ],
  [
    "Not yet booked",
    "after tax",
    "Statutory accounts do not discount reserves or defer expenses. This step takes out the year’s rise in the value that they leave unbooked.",
  ],
  ["Filed result", "after tax", "The IEE’s total profit, less tax at the statutory rate."],
  ["Economic profit by accident year", "after tax", "The same for earlier years, each at its own yields and tax rate."],
  [
    "Estimated losses",
    "",
    "What an accident year’s incurred loss and DCC will stand at in Schedule P at age 10. The estimate weighs paid, reported and booked losses, and the company’s experience against the industry’s. It is no actuarial opinion.",
  ],
  [
    "Underwriting profit",
    "before tax",
    "Earned premium less losses, adjustment expense, underwriting expense and dividends.",
  ],
  [
    "IEE profit on insurance",
    "before tax",
    "Underwriting profit, plus other income and the year’s investment gain on the funds that the line supplied, as Part II of the Insurance Expense Exhibit allocates it (Feldblum).",
  ],
  [
    "IEE total profit",
    "before tax",
    "The profit on insurance, plus the investment gain on the surplus allocated to the line. The return on surplus divides it by that surplus.",
  ],
  [
    "EVA insurance profit",
    "after tax",
    "Expected Value Accounting, by Woll’s formulas. Unlike economic profit, it includes development and the change in yields, and it taxes the interest on losses twice.",
  ],
  [
    "EVA total profit",
    "after tax",
    "The insurance profit with that second tax added back, plus what the actual portfolio earned beyond the Treasury yield and what it earned on equity funds.",
  ],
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
  [
    "Premium deficiency",
    "",
    "A model’s premium over today’s, less one. With no trend or on-levelling, it is not a rate indication.",
  ],
  [
    "HHI",
    "",
    "The Herfindahl-Hirschman index of a market: the sum of its writers’ squared shares in percent, with each group as one writer. A monopoly has 10,000.",
  ],
];

/** @type {(key: string, value: unknown) => string[][]} */
function flattened(key, value) {
  if (value === null) {
    return [[key, "by the default rule"]];
  }
  if (typeof value !== "object" || Array.isArray(value)) {
    return [[key, [value].flat().join(", ")]];
  }
  return Object.entries(value).flatMap(([inner, held]) => flattened(key ? `${key}.${inner}` : inner, held));
}

/** @type {() => Content} */
export const basisView = () => [
  heading("The basis of this report", `Run ${run.id}`),
  wide(
    card(
      "Terms",
      "All is net of reinsurance, except the results by state.",
      table(terms, [
        { head: "Figure", value: ([term]) => term },
        { head: "Tax", value: ([, tax]) => tax, show: ([, tax]) => tax && tag(tax) },
        { head: "Meaning", kind: "prose", value: ([, , meaning]) => meaning },
      ]),
    ),
  ),
  card(
    "Input files",
    "run.json has the SHA-256 of each.",
    table(
      run.inputs,
      [
        { head: "File", kind: "prose", value: (input) => input.path },
        { head: "Read as", value: (input) => input.kinds || "not used" },
        { head: "Rows", format: number, value: (input) => input.read },
        { head: "Rejected", format: number, value: (input) => input.rejected },
      ],
      { limit: 15 },
    ),
  ),
  card(
    "Assumptions",
    "The settings in effect.",
    table(
      flattened("", run.assumptions),
      [
        { head: "Setting", value: ([key]) => key },
        { head: "Value", kind: "prose", value: ([, value]) => value },
      ],
      { limit: 15, name: "assumptions" },
    ),
  ),
];
