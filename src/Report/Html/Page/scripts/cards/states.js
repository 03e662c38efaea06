// @ts-check
// An entity's states, and a state's writers. All of it is direct business.
import { economicProfitTile, tiles } from "report/cards/headline.js";
import { entities, industry, rowsAt, run, statesOf } from "report/data.js";
import { card, note, wide } from "report/dom.js";
import { entityName, finePercent, lineName, money, number, percent, wholeNumber } from "report/format.js";
import { ASSUMED_EXPENSES, assumedExpensesNote, marksOf, UNRELIABLE } from "report/marks.js";
import { entityLink, link } from "report/route.js";
import { BLANK, table } from "report/table.js";

/** @type {(row: StateRow) => Mark[]} */
const ratioMarks = (row) => [row.unreliable && row.economic_profit_ratio != null && UNRELIABLE];

/** @type {(a: StateRow, b: StateRow) => number} */
const byPremium = (a, b) =>
  (b.premiums_written ?? b.premiums_earned ?? 0) - (a.premiums_written ?? a.premiums_earned ?? 0);

/** @type {(row: StateRow, figure: Figure) => Value} */
const unlessMinor = (row, figure) => (row.is_minor ? BLANK : figure);

const minorNote = (/** @type {StateRow[]} */ rows) =>
  rows.some((row) => row.is_minor) &&
  note("To keep this file small, it has the shares and ranks of the leading writers only. The run’s tables hold all.");

/** @type {Record<string, Column<StateRow>>} */
const columns = {
  written: { head: "Written premium", format: money, value: (row) => unlessMinor(row, row.premiums_written) },
  share: { head: "Market share", format: finePercent, value: (row) => unlessMinor(row, row.market_share) },
  rank: { head: "Rank", kind: "rank", format: number, value: (row) => unlessMinor(row, row.market_rank) },
  earned: { head: "Earned premium", format: money, value: (row) => row.premiums_earned },
  lossRatio: { head: "Loss ratio", unit: "without LAE", format: percent, value: (row) => row.loss_ratio },
  profit: {
    head: "Economic profit",
    unit: "after tax",
    format: money,
    value: (row) => row.economic_profit,
    marks: (row) => [row.expenses_assumed && ASSUMED_EXPENSES],
  },
  profitRatio: { head: "To premium", format: percent, value: (row) => row.economic_profit_ratio, marks: ratioMarks },
};

/**
 * An entity's rows of a year and line, the largest state first.
 * @type {(focus: Focus) => Promise<StateRow[]>}
 */
export async function statesAt({ results, year, line }) {
  const rows = await statesOf(line);
  return rows.filter((row) => row.entity === results.entity.id && row.year === year).sort(byPremium);
}

/** @type {(year: number, line: string, state: string) => EntitySheets["markets"][0] | undefined} */
const marketOf = (year, line, state) => rowsAt(industry.markets, year, line).find((row) => row.state === state);

/** @type {(focus: Focus, row: StateRow) => Content} */
export function stateHeadline({ results, year, line }, row) {
  const market = results === industry ? marketOf(year, line, row.state) : undefined;
  const basis = `direct, in ${row.state}`;
  return tiles([
    economicProfitTile(row.economic_profit, row.economic_profit_ratio, marksOf(row)),
    { label: "Earned premium", figure: row.premiums_earned, format: money, basis },
    { label: "Loss ratio", figure: row.loss_ratio, format: percent, basis: "without LAE" },
    {
      label: "Market share",
      figure: results === industry ? null : row.market_share,
      format: finePercent,
      basis: row.market_rank == null ? "of written premium" : `of written premium, ranked ${number(row.market_rank)}`,
    },
    { label: "Companies", figure: market?.company_count, format: number, basis: "with written premium" },
    { label: "Four largest", figure: market?.group_top_four_share, format: percent, basis: "of written premium" },
    { label: "Concentration", figure: market?.group_hhi, format: wholeNumber, basis: "HHI, of 10,000" },
  ]);
}

/** @type {(focus: Focus, rows: StateRow[]) => HTMLElement} */
export function statesCard({ results, year, line }, rows) {
  const { written, share, rank, earned, lossRatio, profit, profitRatio } = columns;
  const changes = { view: "states", entity: results.entity.id, year: String(year), line };

  /** @type {Column<StateRow>[]} */
  const concentration = [
    { head: "Companies", format: number, value: (row) => marketOf(year, line, row.state)?.company_count },
    {
      head: "HHI",
      unit: "groups as one",
      format: wholeNumber,
      value: (row) => marketOf(year, line, row.state)?.group_hhi,
    },
  ];
  const figures = table(
    rows,
    [
      { head: "State", value: (row) => row.state, show: ({ state }) => link({ ...changes, state }, state) },
      written,
      ...(results === industry ? concentration : [share, rank]),
      earned,
      lossRatio,
      profit,
      profitRatio,
    ],
    { limit: 12, name: rows.length > 1 ? "states" : undefined },
  );
  return wide(
    card(
      `By state: ${lineName(line)}, ${year}`,
      "Direct business, before reinsurance. Choose a state for its leading writers.",
      figures,
      assumedExpensesNote(rows),
      minorNote(rows),
    ),
  );
}

/**
 * Groups compete with the companies that are in no group. The tables rank such a company only among companies.
 * @type {(rows: StateRow[], year: number) => StateRow[]}
 */
function asGroups(rows, year) {
  const typeOf = (/** @type {StateRow} */ row) => entities.get(row.entity)?.type;
  const groups = rows.filter((row) => typeOf(row) === "group");
  const alone = rows
    .filter((row) => typeOf(row) === "company" && !entities.get(row.entity)?.years_in_group.includes(year))
    .sort(byRank);
  const taken = new Set(groups.map((row) => row.market_rank));
  let rank = 0;
  const reranked = alone.map((row) => {
    do {
      rank++;
    } while (taken.has(rank));
    return row.market_rank == null ? row : { ...row, market_rank: rank };
  });

  // A crowded run lacks the groups below the leading ones, so no rank there can be worked out.
  const lastRank = run.is_crowded ? run.leading_writers : Infinity;
  return [...groups, ...reranked.filter((row) => (row.market_rank ?? 0) <= lastRank)];
}

/** @type {(a: StateRow, b: StateRow) => number} */
const byRank = (a, b) => (a.market_rank ?? Number.MAX_VALUE) - (b.market_rank ?? Number.MAX_VALUE) || byPremium(a, b);

/** @type {(focus: Focus, state: string, type: string) => Promise<HTMLElement>} */
export async function writersCard({ year, line }, state, type) {
  const ofState = (await statesOf(line)).filter((row) => row.year === year && row.state === state);
  const leading = ofState.filter((row) => !row.is_minor);
  const companies = leading.filter((row) => entities.get(row.entity)?.type === "company");
  const rows = (type === "group" ? asGroups(leading, year) : companies).sort(byRank);
  const title = `Leading writers in ${state}: ${lineName(line)}, ${year}`;
  if (rows.length === 0) {
    return wide(card(title, `To keep this file small, it lacks the writers of ${year}. The run’s tables hold them.`));
  }

  const { written, share, rank, earned, lossRatio, profit, profitRatio } = columns;
  const figures = table(
    rows,
    [
      rank,
      {
        head: "Name",
        value: (row) => entityName(row.entity),
        show: (row) => entityLink(row.entity, { year: String(year), line }),
      },
      { head: "Code", value: (row) => row.entity },
      written,
      share,
      earned,
      lossRatio,
      profit,
      profitRatio,
    ],
    { limit: 20, name: "writers" },
  );
  const who = type === "group" ? "Groups, and the companies that are in none," : "Companies";
  const about = `${who} by direct written premium. Shares are of the companies in this run.`;
  return wide(card(title, about, figures, assumedExpensesNote(rows), minorNote(ofState)));
}
