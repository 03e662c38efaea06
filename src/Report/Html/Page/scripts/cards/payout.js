// @ts-check
// When losses are paid.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, curveFigures, hasFigures } from "report/charts/curves.js";
import { bar, spanChart } from "report/charts/spans.js";
import { industry, payoutLine, rowAt, rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { largestFirst } from "report/focus.js";
import { decimal, lineName, number, percent } from "report/format.js";
import { ASSUMED } from "report/marks.js";

/** @type {Record<string, string>} */
const sources = {
  supplied: "a patterns file",
  own: "its own triangle, weighed against the industry’s by credibility",
  industry: "the industry’s triangle",
  combined: "the patterns of the Schedule P lines that it spans",
  mcclenahan: "the McClenahan date of its reserve ratio, as there is no triangle",
  woll1985: "Woll’s 1985 industry pattern, as there is no triangle",
};

/** @typedef {EntitySheets["dates"][0]} Dates */

/** Whether a pattern owes nothing to the filings. */
export const isAssumed = (/** @type {Dates | undefined} */ dates) =>
  dates?.pattern_source === "supplied" || dates?.pattern_source === "woll1985";

/**
 * A line has the dates of its Schedule P line, unless it shares that with another and so has its own.
 * @type {(results: Results, year: number, line: string) => Dates | undefined}
 */
export function datesOf(results, year, line) {
  const ofLetter = rowAt(results.dates, year, payoutLine(line));
  return ofLetter && { ...ofLetter, ...rowAt(results.subline_dates, year, line) };
}

/** @type {(results: Results, dates: Dates) => Content} */
function provenance({ entity }, dates) {
  const { pattern_source: source, pattern_year: valued, year, line } = dates;
  const from = sources[entity.type === "industry" && source === "own" ? "industry" : source];
  return note(
    isAssumed(dates) && [tag(ASSUMED), " "],
    `The pattern comes from ${from}`,
    valued != null && valued !== year && `, as of ${valued}`,
    line !== payoutLine(line) && `. It is that of line ${payoutLine(line)}, bent toward this line’s own reserve ratio`,
    ".",
  );
}

/** @type {(results: Results, year: number, line: string, name: string) => { label: string, values: Figure[] }} */
function selectedPattern(results, year, line, name) {
  const ofSubline = rowsAt(results.subline_patterns, year, line);
  const ages = ofSubline.length > 0 ? ofSubline : rowsAt(results.patterns, year, payoutLine(line));
  return {
    label: `${name}: ${decimal(datesOf(results, year, line)?.apd)} years on average`,
    values: ages.map((row) => row.cumulative_paid),
  };
}

/**
 * All lines together have no pattern, so the largest line stands in.
 * @type {(focus: Focus, lines: string[]) => HTMLElement | null}
 */
export function payoutCard({ results, year, line: chosen }, lines) {
  const line = chosen === TOTAL ? largestFirst(results, year, lines)[0] : chosen;
  const dates = datesOf(results, year, line);
  if (!dates) {
    return null;
  }

  const ages = rowsAt(results.patterns, year, payoutLine(line));
  const ofIndustry = selectedPattern(industry, year, dates.line, "Industry");
  const ofEntity = [
    { ...selectedPattern(results, year, line, `This ${results.entity.type}`), colour: colours.blue },
    { ...ofIndustry, colour: colours.grey, dashed: true },
    {
      label: `Its own triangle of line ${payoutLine(line)} alone`,
      values: ages.map((row) => row.own_cumulative_paid),
      colour: colours.orange,
      dashed: true,
    },
  ];
  const series = results.entity.type === "industry" ? [{ ...ofIndustry, colour: colours.blue }] : ofEntity;
  const curves = {
    title: "Age of the accident year",
    steps: ages.map((row) => row.age),
    series: series.filter(hasFigures),
  };
  return card(
    `Payout: ${lineName(dates.line)}`,
    [
      chosen === TOTAL && "The largest line. ",
      `The wait earns ${percent(dates.investment_credit_ratio)} of losses after tax.`,
      dates.reserve_duration != null && ` The reserves’ duration is ${decimal(dates.reserve_duration)} years.`,
    ],
    legend(curves.series),
    curveChart(curves, "Percent of losses paid"),
    provenance(results, dates),
    curveFigures(curves),
  );
}

/** @type {(results: Results, year: number) => HTMLElement | null} */
export function datesByLine(results, year) {
  const dates = results.dates.filter((row) => row.year === year).sort((a, b) => (b.apd ?? 0) - (a.apd ?? 0));
  const spans = dates.map((row) =>
    bar(lineName(row.line), row.apd, decimal, isAssumed(row) ? colours.amber : colours.blue),
  );
  return spans.length === 0
    ? null
    : card(
        `How long losses take to pay, ${year}`,
        "The average payment date of each Schedule P line.",
        spanChart(spans, "Years after the accident", number),
        dates.some(isAssumed) &&
          note(
            tag(ASSUMED),
            " The amber bars come from a patterns file or from Woll’s 1985 patterns, not from the filings.",
          ),
      );
}
