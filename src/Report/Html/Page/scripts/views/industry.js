// @ts-check
// The sum of all companies in a year.
import { accidentProfitByLine, accidentProfitCard, latestProfitByLine } from "report/cards/accident-years.js";
import { directBridge, economicBridge, ieeBridge } from "report/cards/bridges.js";
import { errorNotice, leftOutNotice } from "report/cards/findings.js";
import { bookedTiles, headline } from "report/cards/headline.js";
import { bookedHistoryCard, historyByLine, historyCard } from "report/cards/history.js";
import { linesCard, otherMeasuresCard } from "report/cards/lines.js";
import { modelsByLine } from "report/cards/models.js";
import { datesByLine } from "report/cards/payout.js";
import { reservesCard } from "report/cards/reserves.js";
import { topOfListCard } from "report/cards/watch.js";
import { findings, industry, rowAt, run, TOTAL } from "report/data.js";
import { heading, more, notice, paired } from "report/dom.js";
import { focusOn, largestFirst, linesIn, linesWithResults } from "report/focus.js";
import { number } from "report/format.js";
import { link, yearChooser } from "report/route.js";
import { OTHER_MEASURES } from "report/views/company.js";

/** Says which profits a year lacks, and why. */
function gapNotice(/** @type {number} */ year) {
  if (rowAt(industry.iee, year, TOTAL)) {
    return null;
  }
  if (rowAt(industry.eva, year, TOTAL)) {
    return notice(`There is no IEE allocation for ${year}: it needs the statements of that year and the one before.`);
  }
  return notice(
    industry.accident_years.some((row) => row.year === year) &&
      "Profit here is by accident year, on losses estimated from Schedule P. ",
    `Calendar-year profit needs the Insurance Expense Exhibits of ${year} and the year before, which this run lacks.`,
  );
}

/** @type {(route: Route) => Promise<Content>} */
export async function industryView(route) {
  const about =
    run.companies === 1
      ? "This run has one company, which stands for the industry."
      : `The sum of the ${number(run.companies)} companies in this run.`;
  const errors = errorNotice(findings, link({ view: "findings" }, "See the findings."));
  const rows = linesWithResults(industry);
  if (rows.length === 0) {
    const states = link({ view: "states" }, "the states");
    return [
      heading("The industry", about),
      errors,
      notice("This run has no net IEE and no Schedule P to show by line. See ", states, "."),
    ];
  }

  const { year, years, lines } = focusOn(industry, rows, { year: route.year });
  const whole = { results: industry, year, line: TOTAL };
  const bySize = largestFirst(industry, year, lines);
  const profit = rowAt(industry.eva, year, TOTAL)
    ? [economicBridge(whole) ?? ieeBridge(whole), historyCard(whole)]
    : [latestProfitByLine(industry, year), accidentProfitCard(whole)];
  return [
    heading(`The industry in ${year}`, about, yearChooser(year, years)),
    errors,
    leftOutNotice(industry, year),
    gapNotice(year),
    headline(whole),
    paired(profit),
    linesCard(industry, year, lines),
    await topOfListCard(year),
    historyByLine(industry, bySize),
    accidentProfitByLine(industry, year),
    reservesCard(industry, year, linesIn(industry.reserves, year)),
    more(
      OTHER_MEASURES,
      bookedTiles(whole),
      otherMeasuresCard(industry, year, lines),
      paired([
        bookedHistoryCard(whole),
        directBridge(whole),
        datesByLine(industry, year),
        modelsByLine(industry, year, bySize),
      ]),
    ),
  ];
}
