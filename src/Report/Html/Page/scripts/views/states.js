// @ts-check
import { stateMap } from "report/cards/map.js";
import { entities, INDUSTRY, industry, resultsOf, rowsAt, TOTAL } from "report/data.js";
import { card, heading, note, notice, tag } from "report/dom.js";
import { focusOn } from "report/focus.js";
import { entityName, lineName, money, percent } from "report/format.js";
import { chooser } from "report/route.js";
import { table } from "report/table.js";
import { shortenedNote } from "report/views/company.js";

const TITLE = "Profit by state";

/** @type {(route: Route) => Promise<Content>} */
export async function statesView(route) {
  const entity = entities.get(route.entity ?? "");
  const results = entity ? await resultsOf(entity) : industry;
  const whose = results.entity.id;
  const whoseChooser =
    whose !== INDUSTRY &&
    chooser(
      "Whose",
      "entity",
      whose,
      [whose, INDUSTRY].map((id) => [id, entityName(id)]),
    );
  if (results.states.length === 0) {
    return [
      heading(TITLE, entityName(whose), whoseChooser),
      notice(industry.states.length === 0 ? "This run has no state pages." : "It has no state pages in this run."),
    ];
  }

  const { year, line, yearChooser, lineChooser } = focusOn(results, results.states, route);
  const rows = rowsAt(results.states, year, line).sort((a, b) => (b.premiums_earned ?? 0) - (a.premiums_earned ?? 0));
  const assumed = new Set(
    results.states.filter((row) => row.year === year && (line === TOTAL || row.line === line) && row.expense_source === "assumed").map((row) => row.state),
  );
  return [
    heading(TITLE, `${entityName(whose)} · ${lineName(line)}, ${year}`, whoseChooser, yearChooser, lineChooser),
    shortenedNote(results),
    card(
      "Insurance profit after tax, percent of earned premium",
      "Direct business, before reinsurance. An outlined state has no premium.",
      stateMap(rows),
      note(
        "Underwriting profit plus what the losses will earn until they are paid, less tax. Expenses that a state page does not show come from countrywide ratios.",
      ),
      assumed.size > 0 && note(tag("assumed"), " For lack of an IEE, those ratios are assumed in the states marked in the table."),
    ),
    card(
      "The states by size",
      "Direct business.",
      table(
        rows,
        [
          { head: "State", kind: "text", cell: (row) => [row.state, assumed.has(row.state) && [" ", tag("assumed")]] },
          { head: "Earned premium", cell: (row) => money(row.premiums_earned) },
          { head: "Loss ratio", unit: "without LAE", cell: (row) => percent(row.loss_ratio) },
          { head: "Insurance profit", unit: "after tax", cell: (row) => money(row.insurance_profit) },
          { head: "To premium", cell: (row) => percent(row.insurance_profit_ratio) },
        ],
        { limit: 15 },
      ),
    ),
  ];
}
