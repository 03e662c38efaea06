// @ts-check
// The companies to look at first, and why.
import { inWords, NO_VERDICT, standInNote, watchColumns } from "report/cards/watch.js";
import { distinct, industry, watchListOf } from "report/data.js";
import { card, heading, notice, wide } from "report/dom.js";
import { linesWithResults, yearsIn } from "report/focus.js";
import { counted, number } from "report/format.js";
import { among, chooser, yearChooser } from "report/route.js";
import { table } from "report/table.js";
import { keysOf } from "report/unpack.js";

const RULE =
  "Each signal has points, and the score weighs a company’s points by its size. Choose a heading to sort by it.";

const codesOf = (/** @type {WatchRow} */ row) => row.codes.split(/[,;\s]+/);

/** @type {(route: Route) => Promise<Content>} */
export async function watchView(route) {
  const years = distinct([...yearsIn(linesWithResults(industry)), ...keysOf("watch_list").map(Number)]).sort();
  const year = among(route.year, years) ?? years.at(-1);
  if (year === undefined) {
    const why = "This run has no watch list, which needs statements, IEEs or Schedule P.";
    return [heading("Watch list", NO_VERDICT), notice(why)];
  }

  const title = `Watch list, ${year}`;
  const list = await watchListOf(year);
  if (list.length === 0) {
    return [heading(title, NO_VERDICT, yearChooser(year, years)), notice(`No company has a signal in ${year}.`)];
  }

  const codes = distinct(list.flatMap(codesOf)).sort();
  const signal = among(route.signal, codes) ?? "";
  const having = (/** @type {string} */ code) => list.filter((row) => code === "" || codesOf(row).includes(code));
  const signalName = (/** @type {string} */ code) => `${code ? inWords(code) : "Any"} (${number(having(code).length)})`;
  const rows = having(signal);
  const companies = counted(rows.length, "company", "companies");
  return [
    heading(
      title,
      NO_VERDICT,
      chooser("Signal", "signal", signal, ["", ...codes], signalName),
      yearChooser(year, years),
    ),
    wide(
      card(
        signal ? `${inWords(signal)}: ${companies}` : `${companies} with a signal`,
        RULE,
        table(rows, Object.values(watchColumns(year)), { limit: 50, name: "watch" }),
        standInNote(rows),
      ),
    ),
  ];
}
