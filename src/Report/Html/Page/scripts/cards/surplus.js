// @ts-check
// How far the return on surplus depends on the way that surplus is allocated.
import { colours } from "report/charts/canvas.js";
import { bar, range, spanChart, unreliableSpan } from "report/charts/spans.js";
import { rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { lineName, percent, roundPercent } from "report/format.js";
import { ASSUMED, UNRELIABLE } from "report/marks.js";
import { folded, table } from "report/table.js";

const TITLE = "Return on surplus under each method";
const AXIS = "Total profit before tax, percent of surplus";

/** @typedef {EntitySheets["surplus"][0]} Share */

/** @type {Record<string, string>} */
const methods = {
  iee: "IEE",
  written_premium: "Written premium",
  incurred_loss: "Incurred loss",
  marginal_profit: "Marginal profit",
  imputed_equity: "Imputed equity",
  unpredictability: "Unpredictability",
  reserves: "Reserves",
  nycb: "NYCB",
  total_liabilities: "Total liabilities",
};

const isReliable = (/** @type {Share} */ share) => share.return_on_surplus != null && !share.return_unreliable;

/** @type {(shares: Share[]) => Content} */
const notes = (shares) => [
  note(
    tag(ASSUMED),
    " The fixed expense in marginal profit, and the leverage in imputed equity.",
    " A method that gives a line no positive surplus gives it no return.",
  ),
  shares.some((share) => share.return_unreliable) &&
    note(tag(UNRELIABLE), " A return on very little surplus means little, and is not drawn."),
];

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement} */
function byLine(results, year, lines) {
  const spans = lines.map((line) => {
    const shares = rowsAt(results.surplus, year, line).filter(isReliable);
    const returns = shares.map((share) => share.return_on_surplus);
    return range(lineName(line), returns, shares.find((share) => share.method === "iee")?.return_on_surplus, percent);
  });
  return card(
    TITLE,
    "The lowest and highest of nine ways to allocate surplus. The mark is the IEE’s.",
    spanChart(spans, AXIS, roundPercent),
    notes(results.surplus.filter((share) => share.year === year)),
  );
}

function span(/** @type {Share} */ { method, return_on_surplus: figure, return_unreliable: isUnreliable }) {
  const drawn = bar(methods[method], figure, percent, method === "iee" ? colours.navy : colours.blue);
  return isUnreliable ? unreliableSpan(drawn) : drawn;
}

/** @type {(focus: Focus, lines: string[]) => HTMLElement | null} */
export function surplusCard({ results, year, line }, lines) {
  const shares = rowsAt(results.surplus, year, line);
  if (shares.every((share) => share.return_on_surplus == null)) {
    return null;
  }

  if (line === TOTAL && shares.some(isReliable)) {
    return byLine(results, year, lines);
  }

  const figures = table(shares, [
    { head: "Method", value: (share) => methods[share.method] },
    { head: "Share of surplus", format: percent, value: (share) => share.share },
    {
      head: "Return",
      unit: "before tax",
      format: percent,
      value: (share) => share.return_on_surplus,
      marks: (share) => [share.return_unreliable && UNRELIABLE],
    },
  ]);
  return card(
    TITLE,
    "All of surplus stands behind every line, so any allocation is arbitrary.",
    shares.some(isReliable) ? [spanChart(shares.map(span), AXIS, roundPercent), folded(figures)] : figures,
    notes(shares),
  );
}
