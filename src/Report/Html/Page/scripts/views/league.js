// @ts-check
// Companies or groups ranked on one measure, in any line and year.
import {
  distinct,
  entities,
  inBlankOrder,
  leagueOf,
  lines as allLines,
  metrics,
  PROFIT_MEASURES,
  run,
} from "report/data.js";
import { card, heading, note, notice, wide } from "report/dom.js";
import { nearestLine, yearsIn } from "report/focus.js";
import { counted, entityName, formatOf, lineName, money, number, roundMoney } from "report/format.js";
import { ASSUMED_EXPENSES } from "report/marks.js";
import { among, chooser, entityLink, lineChooser, link, typeChooser, typeOf, yearChooser } from "report/route.js";
import { table } from "report/table.js";
import { keysOf } from "report/unpack.js";

const TITLE = "League tables";
/** @type {Record<string, string>} */
const bases = {
  estimated_economic_profit_ratio: " Business that has no Schedule P counts as booked.",
  economic_profit_ratio: " Booked losses flatter a company that books them too low.",
};

/** The measures that stand beside the chosen one. */
const BESIDE = [
  "estimated_economic_profit_ratio",
  "economic_profit_ratio",
  "combined_ratio",
  "reserve_deficiency_ratio",
];
const LEAST_PREMIUMS = [0, 1e6, 1e7, 1e8, 1e9];

/** @typedef {{ name: string, caption: string, format: Format, of: (row: LeagueRow) => Figure }} Measure */
/** @typedef {{ rank: number, row: LeagueRow }} Place */

const isDirect = (/** @type {LeagueRow} */ row) => row.source === "state_pages";

/** @type {Measure[]} */
const ratios = run.metrics.map((metric) => ({
  name: metric.name,
  caption: metric.caption,
  format: formatOf(metric),
  of: (row) => row[metric.name],
}));

/** @type {Measure[]} */
const premiums = [
  {
    name: "net_premium",
    caption: "Net earned premium",
    format: money,
    of: (row) => (isDirect(row) ? null : row.premium),
  },
  {
    name: "direct_premium",
    caption: "Direct earned premium",
    format: money,
    of: (row) => (isDirect(row) ? row.premium : null),
  },
];

/**
 * Each entity's first row that has the measure. It can have one from each source of measures.
 * @type {(rows: LeagueRow[], year: number, measure: Measure) => Map<string, LeagueRow>}
 */
function measured(rows, year, measure) {
  const found = new Map();
  for (const row of rows) {
    if (row.year === year && measure.of(row) != null && !found.has(row.entity)) {
      found.set(row.entity, row);
    }
  }
  return found;
}

/**
 * The highest comes first. Figures that are equal as shown share a rank.
 * @type {(rows: LeagueRow[], measure: Measure) => Place[]}
 */
function ranked(rows, { of }) {
  const sorted = rows.toSorted((a, b) => Number(of(b)) - Number(of(a)) || b.premium - a.premium);
  let rank = 0;
  return sorted.map((row, place) => {
    if (place === 0 || of(row) !== of(sorted[place - 1])) {
      rank = place + 1;
    }
    return { rank, row };
  });
}

/** @type {(measure: Measure, rows: Map<string, LeagueRow>) => Column<Place>} */
const measureColumn = ({ name, caption, format, of }, rows) => ({
  head: caption,
  format,
  isNeutral: name.includes("deficiency"),
  value({ row }) {
    const own = rows.get(row.entity);
    return own && of(own);
  },
  marks: ({ row }) => [
    metrics.get(name)?.may_assume_expenses && rows.get(row.entity)?.expenses_assumed && ASSUMED_EXPENSES,
  ],
});

/** @type {(places: Place[], measure: Measure, rows: LeagueRow[], line: string) => HTMLElement} */
function leagueTable(places, measure, rows, line) {
  const { year } = places[0].row;
  const yearBefore = measured(rows, year - 1, measure);
  const before = (/** @type {Place} */ { row }) => yearBefore.get(row.entity);
  const columnOf = (/** @type {Measure} */ one) => measureColumn(one, measured(rows, year, one));
  const chosen = columnOf(measure);
  const others = ratios.filter((other) => other !== measure && BESIDE.includes(other.name)).map(columnOf);
  const made = table(
    places,
    [
      { head: "Rank", kind: "rank", format: number, value: ({ rank }) => rank },
      {
        head: "Name",
        value: ({ row }) => entityName(row.entity),
        show: ({ row }) => entityLink(row.entity, { year: String(row.year), line }),
      },
      { head: "Code", value: ({ row }) => row.entity },
      chosen,
      {
        head: "The year before",
        format: measure.format,
        isNeutral: chosen.isNeutral,
        value(place) {
          const row = before(place);
          return row && measure.of(row);
        },
      },
      { head: "Earned premium", format: money, value: ({ row }) => (premiums.includes(measure) ? null : row.premium) },
      ...others,
    ],
    { limit: 50, name: `league ${measure.name}` },
  );
  made.classList.add("league");
  return made;
}

/** @type {(line: string, lines: string[]) => Content} */
function comparableNote(line, lines) {
  const comparable = allLines.get(line)?.comparable ?? line;
  return (
    comparable !== line &&
    lines.includes(comparable) &&
    note(
      "Only those that filed under this code are here. Others, and other years, may stand under ",
      link({ line: comparable }, lineName(comparable)),
      ".",
    )
  );
}

/** @type {(route: Route) => Promise<Content>} */
export async function leagueView(route) {
  const lines = inBlankOrder(keysOf("league"));
  const line = nearestLine(route.line, lines);
  const type = typeOf(route);
  const rows = (await leagueOf(line)).filter((row) => entities.get(row.entity)?.type === type && row.premium > 0);
  if (rows.length === 0) {
    const choosers = lines.length > 0 && [typeChooser("Of", route), lineChooser(line, lines)];
    return [heading(TITLE, null, choosers), notice("There is nothing to rank: that takes earned premium.")];
  }

  const years = yearsIn(rows);
  const year = among(route.year, years) ?? years[years.length - 1];
  const ofYear = rows.filter((row) => row.year === year);
  const measures = [...premiums, ...ratios].filter(({ of }) => ofYear.some((row) => of(row) != null));
  const named = (/** @type {string | undefined} */ name) => measures.find((one) => one.name === name);
  const measure = [route.measure, ...PROFIT_MEASURES].map(named).find((one) => one) ?? measures[0];
  const leastPremiums = distinct([...LEAST_PREMIUMS, run.assumptions.peer_minimum_premium]).sort((a, b) => a - b);
  const least = among(route.least, leastPremiums) ?? run.assumptions.peer_minimum_premium;

  const all = [...measured(ofYear, year, measure).values()];
  const places = ranked(
    all.filter((row) => row.premium >= least),
    measure,
  );
  const who = type === "group" ? counted(places.length, "group") : counted(places.length, "company", "companies");
  const smaller = all.length - places.length;
  return [
    heading(
      `League table, ${year}`,
      `${lineName(line)} · ${who}`,
      typeChooser("Of", route),
      chooser(
        "Measure",
        "measure",
        measure.name,
        measures.map(({ name }) => name),
        (name) => named(name)?.caption ?? name,
      ),
      chooser("Least premium", "least", least, leastPremiums, (premium) => (premium ? roundMoney(premium) : "Any")),
      yearChooser(year, years),
      lineChooser(line, lines),
    ),
    wide(
      card(
        `${measure.caption}: ${lineName(line)}`,
        [
          "The highest is first, which is not always the best. Unreliable figures are left out",
          smaller > 0 && `, and so are ${number(smaller)} with under ${roundMoney(least)} of premium`,
          ". Choose a heading to sort by it.",
          bases[measure.name],
        ],
        places.length > 0 && leagueTable(places, measure, rows, line),
        comparableNote(line, lines),
      ),
    ),
  ];
}
