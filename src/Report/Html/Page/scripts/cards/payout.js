// @ts-check
// When losses are paid.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, curveFigures } from "report/charts/curves.js";
import { bar, spanChart } from "report/charts/spans.js";
import { industry, payoutLine, rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { largestFirst } from "report/focus.js";
import { decimal, lineName, number, percent } from "report/format.js";

/** @type {Record<string, string>} */
const sources = {
  supplied: "a patterns file",
  own: "its own triangle, weighed against the industry’s by credibility",
  industry: "the industry’s triangle",
  combined: "the patterns of the Schedule P lines that it spans",
  mcclenahan: "the McClenahan date of its reserve ratio, as there is no triangle",
  woll1985: "Woll’s 1985 industry pattern, as there is no triangle",
};

/** Whether a pattern owes nothing to the filings. */
export const isAssumed = (/** @type {Tables["dates"][0] | undefined} */ dates) => dates?.pattern_source === "supplied" || dates?.pattern_source === "woll1985";

/** @type {(results: Results, dates: Tables["dates"][0]) => Content} */
function provenance({ entity }, dates) {
  const { pattern_source: source, pattern_year: valued, year } = dates;
  const from = sources[entity.type === "industry" && source === "own" ? "industry" : source];
  return note(isAssumed(dates) && [tag("assumed"), " "], `The pattern comes from ${from}${valued != null && valued !== year ? `, as of ${valued}` : ""}.`);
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

  const ages = rowsAt(results.patterns, year, line);
  const isIndustry = results.entity.type === "industry";
  const selected = (/** @type {Results} */ whose, /** @type {string} */ name) => ({
    label: `${name}: ${decimal(rowAt(whose.dates, year, line)?.apd)} years on average`,
    values: rowsAt(whose.patterns, year, line).map((row) => row.cumulative_paid),
  });
  const series = [
    { ...selected(results, isIndustry ? "Industry" : `This ${results.entity.type}`), colour: colours.blue },
    ...(isIndustry
      ? []
      : [
          { ...selected(industry, "Industry"), colour: colours.grey, dashed: true },
          { label: "Its own triangle alone", values: ages.map((row) => row.own_cumulative_paid), colour: colours.orange, dashed: true },
        ]),
  ].filter(({ values }) => values.some((value) => value != null));
  const curves = { title: "Age of the accident year", steps: ages.map((row) => row.age), series };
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
  const dates = results.dates.filter((row) => row.year === year).sort((a, b) => (b.apd ?? 0) - (a.apd ?? 0));
  const spans = dates.map((row) => bar(lineName(row.line), row.apd, decimal, isAssumed(row) ? colours.amber : colours.blue));
  return spans.length === 0
    ? null
    : card(
        `How long losses take to pay, ${year}`,
        "The average payment date of each Schedule P line.",
        spanChart(spans, "Years after the accident", number),
        dates.some(isAssumed) && note(tag("assumed"), " The amber bars come from a patterns file or from Woll’s 1985 patterns, not from the filings."),
      );
}
