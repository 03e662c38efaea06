// @ts-check
// When losses are paid.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, curveFigures } from "report/charts/curves.js";
import { bar, spanChart } from "report/charts/spans.js";
import { industry, payoutLine, rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { largestFirst } from "report/focus.js";
import { decimal, entityName, lineName, number, percent } from "report/format.js";

/** @type {Record<string, string>} */
const sources = {
  supplied: "a patterns file",
  own: "its own triangle, weighed against the industry’s by credibility",
  industry: "the industry’s triangle",
  combined: "the patterns of the Schedule P lines that it spans",
  mcclenahan: "the McClenahan date of its reserve ratio, as there is no triangle",
  woll1985: "Woll’s 1985 industry pattern, as there is no triangle",
};

/** @type {(results: Results, dates: Tables["dates"][0]) => Content} */
function provenance({ entity }, { pattern_source: source, pattern_year: valued, year }) {
  const from = sources[entity.type === "industry" && source === "own" ? "industry" : source];
  return note(
    ["supplied", "woll1985"].includes(source) && [tag("assumed"), " "],
    `The pattern comes from ${from}${valued != null && valued !== year ? `, as of ${valued}` : ""}.`,
  );
}

/**
 * All lines together have no pattern, so the largest line stands in.
 * @type {(focus: Focus, lines: string[]) => HTMLElement | null}
 */
export function payoutCard({ results, year, line: chosen }, lines) {
  const line = payoutLine(chosen === TOTAL ? largestFirst(results, year, lines)[0] : chosen);
  const dates = rowAt(results.dates, year, line);
  if (!dates) {
    return null;
  }

  const series = [...new Set([results.entity.type === "industry" ? industry : results, industry])].flatMap((whose, place) => {
    const date = rowAt(whose.dates, year, line)?.apd;
    const label = `${whose === industry ? entityName(whose.entity.id) : `This ${whose.entity.type}`}: paid after ${decimal(date)} years on average`;
    const values = rowsAt(whose.patterns, year, line).map((row) => row.cumulative_paid);
    return date == null ? [] : [{ label, values, colour: place === 0 ? colours.blue : colours.grey, dashed: place > 0 }];
  });
  const curves = { title: "Age of the accident year", steps: rowsAt(results.patterns, year, line).map((row) => row.age), series };
  return card(
    `Payout: ${lineName(line)}`,
    `${chosen === TOTAL ? "The largest line. " : ""}The wait earns ${percent(dates.investment_credit_ratio)} of losses after tax. The reserves’ duration is ${decimal(dates.reserve_duration)} years.`,
    legend(series),
    curveChart(curves, "Percent of losses paid"),
    provenance(results, dates),
    curveFigures(curves),
  );
}

/** @type {(results: Results, year: number) => HTMLElement | null} */
export function datesByLine(results, year) {
  const spans = results.dates
    .filter((row) => row.year === year)
    .sort((a, b) => (b.apd ?? 0) - (a.apd ?? 0))
    .map((row) => bar(lineName(row.line), row.apd, decimal));
  return spans.length === 0
    ? null
    : card(`How long losses take to pay, ${year}`, "The average payment date of each Schedule P line.", spanChart(spans, "Years after the accident", number));
}
