// @ts-check
// Profit by state, of the industry or of the entity last chosen, and the writers of one state.
import { directBridge } from "report/cards/bridges.js";
import { stateMap } from "report/cards/map.js";
import { stateHeadline, statesAt, statesCard, writersCard } from "report/cards/states.js";
import { entities, INDUSTRY, industry, resultsOf } from "report/data.js";
import { card, heading, notice, paired, wide } from "report/dom.js";
import { focusOn } from "report/focus.js";
import { entityName, lineName } from "report/format.js";
import { assumedExpensesNote } from "report/marks.js";
import { among, chooser, lineChooser, typeChooser, typeOf, yearChooser } from "report/route.js";
import { shortenedNote } from "report/views/company.js";

const TITLE = "Profit by state";

/** @type {(rows: StateRow[]) => HTMLElement} */
const mapCard = (rows) =>
  card(
    "Economic profit after tax, percent of earned premium",
    "Direct business, on booked losses. Expenses that a state page does not show come from countrywide ratios. An outlined state has no premium.",
    stateMap(rows),
    assumedExpensesNote(rows),
  );

/** @type {(route: Route) => Promise<Content>} */
export async function statesView(route) {
  const entity = entities.get(route.entity ?? INDUSTRY);
  const results = entity && entity !== industry.entity ? await resultsOf(entity) : industry;
  const whose = results.entity.id;
  const whoseChooser = whose !== INDUSTRY && chooser("Whose", "entity", whose, [whose, INDUSTRY], entityName);
  if (results.state_lines.length === 0) {
    const why =
      industry.state_lines.length === 0 ? "This run has no state pages." : "It has no state pages in this run.";
    return [heading(TITLE, entityName(whose), whoseChooser), notice(why)];
  }

  const focus = focusOn(results, results.state_lines, route);
  const { year, line } = focus;
  const rows = await statesAt(focus);
  const states = rows.map((row) => row.state);
  const state = among(route.state, states) ?? states[0];
  const writers = await writersCard(focus, state, typeOf(route));
  const ofState = [stateHeadline(focus, rows[states.indexOf(state)]), writers];
  const ofAllStates = [wide(mapCard(rows)), statesCard(focus, rows)];
  const toNet = paired([directBridge(focus)]);
  const isOneState = states.length === 1 || state === route.state;
  return [
    heading(
      isOneState ? `Profit in ${state}` : TITLE,
      `${entityName(whose)} · ${lineName(line)}, ${year}`,
      whoseChooser,
      chooser("State", "state", isOneState ? state : "", stateChoices(states), (one) => one || "All states"),
      typeChooser("Writers", route),
      yearChooser(year, focus.years),
      lineChooser(line, focus.lines),
    ),
    shortenedNote(results),
    isOneState ? [ofState, states.length === 1 && toNet] : [ofAllStates, toNet, writers],
  ];
}

const stateChoices = (/** @type {string[]} */ states) => (states.length === 1 ? states : ["", ...states.toSorted()]);
