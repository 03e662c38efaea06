// @ts-check
import { ieeBridge } from "report/cards/bridges.js";
import { errorNotice, leftOutNotice } from "report/cards/findings.js";
import { headline } from "report/cards/headline.js";
import { historyByLine, historyCard } from "report/cards/history.js";
import { linesCard } from "report/cards/lines.js";
import { modelsByLine } from "report/cards/models.js";
import { datesByLine } from "report/cards/payout.js";
import { industry, rowAt, run, TOTAL } from "report/data.js";
import { heading, notice, paired } from "report/dom.js";
import { bookOf, focusOn, largestFirst } from "report/focus.js";
import { number } from "report/format.js";
import { link } from "report/route.js";

/** @type {(route: Route) => Content} */
export function industryView(route) {
  const about =
    run.companies === 1 ? "This run has one company, which stands for the industry." : `The sum of the ${number(run.companies)} companies in this run.`;
  const errors = errorNotice(run.findings, link({ view: "findings" }, "See the findings."));
  const book = bookOf(industry);
  if (book.length === 0) {
    return [
      heading("The industry", about),
      errors,
      notice("This run has no net IEE and no Schedule P to show by line. See ", link({ view: "states" }, "the states"), "."),
    ];
  }

  const { year, lines, yearChooser } = focusOn(industry, book, { year: route.year });
  const whole = { results: industry, year, line: TOTAL };
  const bySize = largestFirst(industry, year, lines);
  return [
    heading(`The industry in ${year}`, about, yearChooser),
    errors,
    leftOutNotice(industry, year),
    !rowAt(industry.iee, year, TOTAL) &&
      notice(
        rowAt(industry.eva, year, TOTAL)
          ? `There is no IEE allocation for ${year}: it needs the statements of that year and the one before.`
          : `Underwriting, IEE and EVA profit need the Insurance Expense Exhibits of ${year} and the year before, which this run lacks. Payment dates and profit provisions do not.`,
      ),
    headline(whole),
    paired([historyCard(whole), ieeBridge(whole)]),
    linesCard(industry, year, lines),
    historyByLine(industry, bySize),
    paired([datesByLine(industry, year), modelsByLine(industry, year, bySize)]),
  ];
}
