// @ts-check
// Underwriting, IEE and EVA profit side by side over the years.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, curveFigures } from "report/charts/curves.js";
import { rowAt, TOTAL } from "report/data.js";
import { card, element, wide } from "report/dom.js";
import { yearsIn } from "report/focus.js";
import { lineName } from "report/format.js";
import { link } from "report/route.js";

const AXIS = "Percent of earned premium";

/** @type {{ label: string, colour: string, of: (results: Results, year: number, line: string) => Figure }[]} */
const measures = [
  {
    label: "Underwriting profit, before tax",
    colour: colours.grey,
    of: (results, year, line) => rowAt(results.iee_history, year, line)?.underwriting_profit_ratio,
  },
  { label: "IEE profit on insurance, before tax", colour: colours.blue, of: (results, year, line) => rowAt(results.iee_history, year, line)?.operating_margin },
  {
    label: "EVA insurance profit, after tax",
    colour: colours.orange,
    of: (results, year, line) => rowAt(results.eva_history, year, line)?.insurance_profit_ratio,
  },
];

/** @type {(results: Results, line: string) => import("report/charts/curves.js").Curves} */
function curvesOf(results, line) {
  const years = yearsIn(results.eva_history);
  const steps = years.length === 0 ? [] : Array.from({ length: Math.max(...years) - years[0] + 1 }, (_, place) => years[0] + place);
  const series = measures.map(({ of, ...look }) => ({ ...look, values: steps.map((year) => of(results, year, line)) }));
  return { title: "Statement year", steps, series: series.filter(({ values }) => values.some((value) => value != null)) };
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function historyCard({ results, line }) {
  const curves = curvesOf(results, line);
  return curves.series.length === 0
    ? null
    : card(
        "Three measures of profit",
        `${lineName(line)}. None includes the investment gain on surplus.`,
        legend(curves.series),
        curveChart(curves, AXIS),
        curveFigures(curves),
      );
}

/**
 * The given lines come first, and then those of other years.
 * @type {(results: Results, lines: string[]) => HTMLElement | null}
 */
export function historyByLine(results, lines) {
  const panels = [...new Set([...lines, ...results.eva_history.map((row) => row.line)])]
    .filter((line) => line !== TOTAL)
    .map((line) => ({ line, curves: curvesOf(results, line) }))
    .filter(({ curves }) => curves.series.length > 0 && curves.steps.length > 1)
    .map(({ line, curves }) =>
      element(
        "div",
        {},
        element("h3", {}, link({ view: "company", entity: results.entity.id, line }, lineName(line))),
        curveChart(curves, `${lineName(line)}: ${AXIS}`, "small"),
      ),
    );
  return panels.length === 0
    ? null
    : wide(
        card(
          "Each line over time",
          `${AXIS} by statement year, the largest line first. Each chart has its own scale.`,
          legend(measures),
          element("div", { class: "multiples" }, panels),
        ),
      );
}
