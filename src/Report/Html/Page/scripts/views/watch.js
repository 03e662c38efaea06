// @ts-check
// The companies to look at first, and why.
import { chance } from "report/cards/reserves.js";
import { inWords, NO_VERDICT, watchColumns } from "report/cards/watch.js";
import { distinct, industry, shortfallsOf, TOTAL, watchListOf } from "report/data.js";
import { card, heading, notice, wide } from "report/dom.js";
import { linesWithResults, yearsIn } from "report/focus.js";
import { counted, entityName, money, number } from "report/format.js";
import { among, chooser, entityLink, yearChooser } from "report/route.js";
import { table } from "report/table.js";
import { keysOf } from "report/unpack.js";

const RULE =
  "Signals on solvency come first. The rest go by the likelihood that reserves prove short, with size as a mild weight.";

/** @type {Record<string, string>} */
const orders = { priority: "Those with a signal, by priority", expected_shortfall: "All, by expected shortfall" };

const codesOf = (/** @type {WatchRow} */ row) => row.codes.split(/[,;\s]+/);

/** @type {(rows: Sheets["shortfalls"]) => HTMLElement} */
function shortfallsCard(rows) {
  const sorted = rows.toSorted((a, b) => Number(b.expected_shortfall) - Number(a.expected_shortfall));
  const places = sorted.map((row, place) => ({ ...row, rank: place + 1 }));
  return card(
    `${counted(rows.length, "company", "companies")} by expected shortfall`,
    "The mean amount by which reserves will prove short, counting zero where they do not. It finds the most dollars, and so the largest companies.",
    table(
      places,
      [
        { head: "Rank", kind: "rank", format: number, value: (row) => row.rank },
        {
          head: "Company",
          value: (row) => entityName(row.entity),
          show: (row) => entityLink(row.entity, { year: String(row.year) }),
        },
        { head: "Code", value: (row) => row.entity },
        { head: "Expected shortfall", format: money, value: (row) => row.expected_shortfall },
        { head: "Booked reserves", format: money, value: (row) => row.booked_reserves },
        { head: "Deficiency", unit: "estimated", format: money, isNeutral: true, value: (row) => row.deficiency },
        { head: "Chance", unit: "of over 10% short", format: chance, value: (row) => row.probability_deficient },
      ],
      { limit: 50, name: "shortfalls" },
    ),
  );
}

/** @type {(route: Route) => Promise<Content>} */
export async function watchView(route) {
  const years = distinct([...yearsIn(linesWithResults(industry)), ...keysOf("watch_list").map(Number)]).sort();
  const year = among(route.year, years) ?? years.at(-1);
  if (year === undefined) {
    const why = "This run has no watch list, which needs statements, IEEs or Schedule P.";
    return [heading("Watch list", NO_VERDICT), notice(why)];
  }

  const title = `Watch list, ${year}`;
  const shortfalls = (await shortfallsOf(TOTAL)).filter((row) => row.year === year && row.expected_shortfall != null);
  const order = shortfalls.length > 0 && route.measure === "expected_shortfall" ? route.measure : "priority";
  const choosers = [
    shortfalls.length > 0 && chooser("Companies", "measure", order, Object.keys(orders), (name) => orders[name]),
    yearChooser(year, years),
  ];
  if (order === "expected_shortfall") {
    return [heading(title, NO_VERDICT, choosers), wide(shortfallsCard(shortfalls))];
  }

  const list = await watchListOf(year);
  if (list.length === 0) {
    return [heading(title, NO_VERDICT, choosers), notice(`No company has a signal in ${year}.`)];
  }

  const codes = distinct(list.flatMap(codesOf)).sort();
  const signal = among(route.signal, codes) ?? "";
  const having = (/** @type {string} */ code) => list.filter((row) => code === "" || codesOf(row).includes(code));
  const signalName = (/** @type {string} */ code) => `${code ? inWords(code) : "Any"} (${number(having(code).length)})`;
  const rows = having(signal);
  const companies = counted(rows.length, "company", "companies");
  return [
    heading(title, NO_VERDICT, chooser("Signal", "signal", signal, ["", ...codes], signalName), choosers),
    wide(
      card(
        signal ? `${inWords(signal)}: ${companies}` : `${companies} with a signal`,
        RULE,
        table(rows, Object.values(watchColumns(year)), { limit: 50, name: "watch" }),
      ),
    ),
  ];
}
