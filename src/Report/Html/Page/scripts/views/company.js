// @ts-check
// One company or group, or the industry, in a year and line.
import { evaBridge, ieeBridge } from "report/cards/bridges.js";
import { errorNotice, findingList, leftOutNotice, tally } from "report/cards/findings.js";
import { headline } from "report/cards/headline.js";
import { historyCard } from "report/cards/history.js";
import { linesCard } from "report/cards/lines.js";
import { inputsCard, modelsCard } from "report/cards/models.js";
import { payoutCard } from "report/cards/payout.js";
import { peersCard } from "report/cards/peers.js";
import { surplusCard } from "report/cards/surplus.js";
import { entities, resultsOf, run } from "report/data.js";
import { card, heading, note, notice, paired, wide } from "report/dom.js";
import { bookOf, focusOn } from "report/focus.js";
import { counted, entityName, lineName } from "report/format.js";
import { link } from "report/route.js";
import { table } from "report/table.js";

const linkTo = (/** @type {string} */ entity) => link({ view: "company", entity, line: "" }, entityName(entity));

/** @type {(title: string, listed: Entity[]) => Content} */
const directory = (title, listed) =>
  listed.length > 0 &&
  wide(
    card(
      title,
      null,
      table(
        listed.toSorted((a, b) => entityName(a.id).localeCompare(entityName(b.id))),
        [
          { head: "Name", kind: "prose", cell: ({ id }) => linkTo(id) },
          { head: "Code", kind: "text", cell: ({ id }) => id },
          { head: "Latest group", kind: "prose", cell: ({ group }) => (group === null ? null : linkTo(group)) },
        ],
        { limit: 40 },
      ),
    ),
  );

/** @type {(entity: Entity) => Content} */
const identity = ({ id, type, group }) =>
  type === "industry" ? "All companies in this run" : [type === "group" ? "Group " : "Company ", id, group !== null && [" of ", linkTo(group)]];

/** @type {(results: Results) => Content} */
export const shortenedNote = ({ shortened }) =>
  shortened &&
  note(
    `To keep this file small, it holds the detail of each company’s and group’s latest ${run.detail_years === 1 ? "year" : counted(run.detail_years, "year")}. The run’s tables hold every year.`,
  );

/** @type {(route: Route) => Promise<Content>} */
export async function companyView(route) {
  const entity = entities.get(route.entity ?? "");
  if (!entity) {
    return [
      heading("Companies and groups", "Choose one here, or type its code or name in the box above."),
      directory(
        "Companies",
        run.entities.filter(({ type }) => type === "company"),
      ),
      directory(
        "Groups",
        run.entities.filter(({ type }) => type === "group"),
      ),
    ];
  }

  const results = await resultsOf(entity);
  const errors = errorNotice(results.findings, "The findings are at the foot of this page.");
  const foot = [
    directory(
      "Members",
      run.entities.filter(({ group }) => group === entity.id),
    ),
    results.findings.length > 0 && wide(card("Findings", `${tally(results.findings)}, over all years and lines.`, findingList(results.findings, "none"))),
  ];
  const book = bookOf(results);
  if (book.length === 0) {
    return [
      heading(entityName(entity.id), identity(entity)),
      errors,
      notice("It has no results by line. ", results.states.length > 0 && link({ view: "states" }, "See its states.")),
      foot,
    ];
  }

  const focus = focusOn(results, book, route);
  const { year, line, lines } = focus;
  const peers = await peersCard(focus);
  return [
    heading(entityName(entity.id), [identity(entity), ` · ${lineName(line)}, ${year}`], focus.yearChooser, focus.lineChooser),
    errors,
    leftOutNotice(results, year),
    shortenedNote(results),
    headline(focus),
    paired([ieeBridge(focus), evaBridge(focus)]),
    peers,
    paired([historyCard(focus), payoutCard(focus, lines), modelsCard(focus), surplusCard(focus, lines), inputsCard(focus)]),
    linesCard(results, year, lines),
    foot,
  ];
}
