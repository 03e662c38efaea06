// @ts-check
// Economic profit over the years, and beside it the underwriting, IEE and EVA profit.
import { colours, legend } from "report/charts/canvas.js";
import { curveChart, curveFigures, hasFigures, spanOf } from "report/charts/curves.js";
import { distinct, rowAt, TOTAL } from "report/data.js";
import { card, element, note, wide } from "report/dom.js";
import { yearsIn } from "report/focus.js";
import { lineName } from "report/format.js";
import { link } from "report/route.js";

const AXIS = "Percent of earned premium";

/** @typedef {{ column: "estimated" | "economic" | "underwriting" | "iee" | "eva" } & Omit<Series, "values">} Measure */

/** @type {Measure[]} */
const headlines = [
  { column: "estimated", label: "On estimated losses", colour: colours.navy, bold: true },
  { column: "economic", label: "On booked losses", colour: colours.orange, dashed: true },
];

/** @type {Measure[]} */
const booked = [
  { column: "economic", label: "Economic profit, after tax", colour: colours.navy, bold: true },
  { column: "underwriting", label: "Underwriting profit, before tax", colour: colours.grey },
  { column: "iee", label: "IEE profit on insurance, before tax", colour: colours.blue },
  { column: "eva", label: "EVA insurance profit, after tax", colour: colours.orange },
];

/**
 * The line that the entity filed in other years in place of this one and its sister lines, or else this one.
 * @type {(results: Results, line: string) => string}
 */
const wholeLine = ({ recodings }, line) => recodings.find(({ part }) => part === line)?.whole ?? line;

/** @type {(results: Results, line: string, measures?: Measure[]) => import("report/charts/curves.js").Curves} */
function curvesOf({ history }, line, measures = headlines) {
  const steps = spanOf(yearsIn(history));
  const series = measures.map(({ column, ...look }) => ({
    ...look,
    values: steps.map((year) => rowAt(history, year, line)?.[column]),
  }));
  return { title: "Statement year", steps, series: series.filter(hasFigures) };
}

/** @type {(results: Results, line: string, title: string, about: string, measures?: Measure[]) => HTMLElement | null} */
function curvesCard(results, line, title, about, measures) {
  const curves = curvesOf(results, line, measures);
  if (curves.series.length === 0) {
    return null;
  }
  const caveats = results.findings.filter(({ code }) => code === "development_not_separated");
  const notes = caveats.map(({ message }) => note(message));
  return card(title, about, legend(curves.series), curveChart(curves, AXIS), notes, curveFigures(curves));
}

/**
 * A line that was recoded is followed through the recoding, as the whole of which it is part.
 * @type {(focus: Focus) => HTMLElement | null}
 */
export function historyCard({ results, line }) {
  const whole = wholeLine(results, line);
  const parts = results.recodings.filter((recoding) => recoding.whole === whole).map(({ part }) => part);
  const recoded = parts.length > 0 ? `, which adds up ${parts.join(" and ")} in the years that have them` : "";
  const about = `${lineName(whole)}${recoded}. After tax, as seen at each year’s end. A year without Schedule P is on booked losses.`;
  return curvesCard(results, whole, "Economic profit over the years", about);
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function bookedHistoryCard({ results, line }) {
  const whole = wholeLine(results, line);
  const about = `${lineName(whole)}. No measure includes the investment gain on surplus.`;
  return curvesCard(results, whole, "Four profits on booked losses", about, booked);
}

/**
 * The history of a recoded line alone, in the years in which it had its own row.
 * @type {(focus: Focus) => HTMLElement | null}
 */
export function partHistoryCard({ results, line }) {
  const whole = wholeLine(results, line);
  const about = `${lineName(line)}, in the years in which it was not filed as part of line ${whole}.`;
  return whole === line ? null : curvesCard(results, line, `Line ${line} alone`, about);
}

/**
 * The given lines come first, and then those of other years.
 * @type {(results: Results, lines: string[]) => HTMLElement | null}
 */
export function historyByLine(results, lines) {
  const filed = [...lines, ...results.history.map((row) => row.line)].filter((line) => line !== TOTAL);
  const panels = distinct(filed.map((line) => wholeLine(results, line)))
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
  if (panels.length === 0) {
    return null;
  }

  const recoded = results.recodings.length > 0 && " A line that was split or merged is shown whole.";
  return wide(
    card(
      "Each line’s economic profit over time",
      [`${AXIS} by statement year, the largest line first. Each chart has its own scale.`, recoded],
      legend(headlines),
      element("div", { class: "multiples" }, panels),
    ),
  );
}
