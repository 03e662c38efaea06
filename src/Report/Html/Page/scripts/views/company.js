// @ts-check
// One company or group, or the industry, in a year and line.
import {
  accidentProfitByLine,
  accidentProfitCard,
  bookedAgainstEstimatedCard,
  estimatedLines,
} from "report/cards/accident-years.js";
import { directBridge, economicBridge, evaBridge, ieeBridge } from "report/cards/bridges.js";
import { errorNotice, findingList, leftOutNotice, tally } from "report/cards/findings.js";
import { bookedTiles, headline } from "report/cards/headline.js";
import { bookedHistoryCard, historyCard, partHistoryCard } from "report/cards/history.js";
import { linesCard, otherMeasuresCard } from "report/cards/lines.js";
import { inputsCard, modelsByLine, modelsCard } from "report/cards/models.js";
import { payoutCard } from "report/cards/payout.js";
import { peersCard } from "report/cards/peers.js";
import { reservesCard, trianglesCard } from "report/cards/reserves.js";
import { runOffCard, stabilityCard } from "report/cards/run-off.js";
import { stateHeadline, statesAt, statesCard } from "report/cards/states.js";
import { surplusCard } from "report/cards/surplus.js";
import { irisCard, signalsCard } from "report/cards/watch.js";
import { entities, lettersOf, resultsOf, rowAt, run, TOTAL } from "report/data.js";
import { button, card, heading, more, note, notice, paired, wide } from "report/dom.js";
import { focusOn, largestFirst, latestAccidentYear, linesIn, linesWithResults } from "report/focus.js";
import { counted, entityName, lineName } from "report/format.js";
import { entityLink, lineChooser, yearChooser } from "report/route.js";
import { directory, directoryView } from "report/views/directory.js";

export const OTHER_MEASURES = "Other measures: the IEE, EVA, payout, prices and surplus";

/** @type {(entity: Entity) => Content} */
function identity({ id, type, group }) {
  if (type === "industry") {
    return "All companies in this run";
  }
  return [type === "group" ? "Group " : "Company ", id, group !== null && [" of ", entityLink(group)]];
}

/** @type {(results: Results) => Content} */
export function shortenedNote({ entity }) {
  const years = run.detail_years === 1 ? "year" : counted(run.detail_years, "year");
  return (
    entity.shortened &&
    note(
      `To keep this file small, it holds the detail of each company’s and group’s latest ${years}.`,
      " The run’s tables hold every year.",
    )
  );
}

/**
 * The years and lines that can be chosen. Direct business counts only in a year that has no net.
 * @type {(results: Results) => Row[]}
 */
function choices(results) {
  const net = linesWithResults(results);
  const direct = results.state_lines.filter(({ year }) => !net.some((row) => row.year === year));
  const ofWholeCompany = [...results.iris, ...results.signals].map(({ year }) => ({ year, line: TOTAL }));
  return [...net, ...direct, ...ofWholeCompany];
}

/**
 * Schedule P's side of the line in view. The total of a single line is shown as that line, which has ranges.
 * @type {(focus: Focus) => Content}
 */
function estimates(focus) {
  const { results, year, line } = focus;
  const estimated = estimatedLines(results, year);
  const ofLine = (/** @type {string} */ letter) => [
    paired([accidentProfitCard({ ...focus, line: letter }), bookedAgainstEstimatedCard({ ...focus, line: letter })]),
  ];
  if (line === TOTAL && estimated.length > 1) {
    const all = linesIn(results.reserves, year);
    return [ofLine(TOTAL), accidentProfitByLine(results, year), reservesCard(results, year, all)];
  }

  const letters = line === TOTAL ? estimated : lettersOf(line);
  return [
    letters.map(ofLine),
    reservesCard(results, year, letters),
    letters.map((letter) => trianglesCard({ ...focus, line: letter })),
  ];
}

/** @type {(focus: Focus & { lines: string[] }) => Promise<Content>} */
async function cards(focus) {
  const { results, year, line, lines } = focus;
  const hasNet = linesWithResults(results).some((row) => row.year === year);
  const states = hasNet ? [] : await statesAt(focus);
  const bySize = largestFirst(results, year, lines);
  const hasAccounts = rowAt(results.eva, year, line) !== undefined;
  const byLine = hasNet && linesCard(results, year, lines);
  const others = [
    hasAccounts && bookedTiles(focus),
    hasNet && otherMeasuresCard(results, year, lines),
    paired([
      bookedHistoryCard(focus),
      ieeBridge(focus),
      evaBridge(focus),
      directBridge(focus),
      hasAccounts ? partHistoryCard(focus) : null,
      payoutCard(focus, lines),
      runOffCard(focus),
      stabilityCard(focus, lines),
      modelsCard(focus) ?? (line === TOTAL ? modelsByLine(results, year, bySize) : null),
      surplusCard(focus, lines),
      inputsCard(focus),
    ]),
  ];
  const hasProfit = hasAccounts || latestAccidentYear(results, year, line)?.economic_profit != null;
  return [
    states.length === 1 ? stateHeadline(focus, states[0]) : headline(focus),
    await signalsCard(focus),
    paired([economicBridge(focus), historyCard(focus)]),
    line === TOTAL && byLine,
    states.length > 0 && statesCard(focus, states),
    estimates(focus),
    await peersCard(focus),
    line !== TOTAL && byLine,
    irisCard(focus),
    hasProfit ? more(OTHER_MEASURES, others) : others,
  ];
}

/** @type {(route: Route) => Promise<Content>} */
export async function companyView(route) {
  const entity = entities.get(route.entity ?? "");
  if (!entity) {
    return directoryView();
  }

  const results = await resultsOf(entity);
  const { findings } = results;
  const errors = errorNotice(findings, "The findings are at the foot of this page.");
  const foot = [
    directory("Members", ({ group }) => group === entity.id),
    findings.length > 0 &&
      wide(card("Findings", `${tally(findings)}, over all years and lines.`, findingList(findings, "entity"))),
  ];
  const rows = choices(results);
  if (rows.length === 0) {
    return [heading(entityName(entity.id), identity(entity)), errors, notice("It has no results."), foot];
  }

  const focus = focusOn(results, rows, route);
  const { year, line } = focus;
  return [
    heading(
      entityName(entity.id),
      [identity(entity), ` · ${lineName(line)}, ${year}`],
      yearChooser(year, focus.years),
      lineChooser(line, focus.lines),
      button("Print", () => print()),
    ),
    errors,
    leftOutNotice(results, year),
    shortenedNote(results),
    await cards(focus),
    foot,
  ];
}
