// @ts-check
// How far the return on surplus depends on the way that surplus is allocated.
import { colours } from "report/charts/canvas.js";
import { bar, range, spanChart } from "report/charts/spans.js";
import { rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { lineName, percent, roundPercent } from "report/format.js";
import { folded, table } from "report/table.js";

const TITLE = "Return on surplus under each method";
const AXIS = "Total profit before tax, percent of surplus";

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

const assumptions = () =>
  note(
    tag("assumed"),
    " The fixed expense in marginal profit, and the leverage in imputed equity. A method that gives a line no positive surplus gives it no return.",
  );

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement} */
function byLine(results, year, lines) {
  const spans = lines.map((line) => {
    const shares = rowsAt(results.surplus, year, line);
    return range(
      lineName(line),
      shares.map((share) => share.return_on_surplus),
      shares.find((share) => share.method === "iee")?.return_on_surplus,
      percent,
    );
  });
  return card(TITLE, "The lowest and highest of nine ways to allocate surplus. The mark is the IEE’s.", spanChart(spans, AXIS, roundPercent), assumptions());
}

/** @type {(focus: Focus, lines: string[]) => HTMLElement | null} */
export function surplusCard({ results, year, line }, lines) {
  const shares = rowsAt(results.surplus, year, line);
  if (shares.every((share) => share.return_on_surplus == null)) {
    return null;
  }

  const spans = shares.map((share) => bar(methods[share.method], share.return_on_surplus, percent, share.method === "iee" ? colours.navy : colours.blue));
  return line === TOTAL
    ? byLine(results, year, lines)
    : card(
        TITLE,
        "All of surplus stands behind every line, so any allocation is arbitrary.",
        spanChart(spans, AXIS, roundPercent),
        assumptions(),
        folded(
          table(shares, [
            { head: "Method", kind: "text", cell: (share) => methods[share.method] },
            { head: "Share of surplus", cell: (share) => percent(share.share) },
            { head: "Return", unit: "before tax", cell: (share) => percent(share.return_on_surplus) },
          ]),
        ),
      );
}
