// @ts-check
// Why a company is on the watch list, its IRIS ratios, and the top of the list.
import { chance } from "report/cards/reserves.js";
import { entities, watchListOf } from "report/data.js";
import { card, element, note, wide } from "report/dom.js";
import { yearsIn } from "report/focus.js";
import { counted, decimal, entityName, MISSING, money, number, percent, roundPercent } from "report/format.js";
import { entityLink, link } from "report/route.js";
import { table } from "report/table.js";

const TOP = 5;
const IRIS_YEARS = 5;

export const NO_VERDICT = "A signal is a reason to look at a company, and no finding against it.";

export const inWords = (/** @type {string} */ code) => code[0].toUpperCase() + code.slice(1).replaceAll("_", " ");

/** @type {(year: number) => Record<string, Column<WatchRow>>} */
export const watchColumns = (year) => ({
  rank: { head: "Rank", kind: "rank", format: number, value: (row) => row.rank },
  company: {
    head: "Company",
    value: (row) => entityName(row.entity),
    show: (row) => entityLink(row.entity, { year: String(year) }),
  },
  code: { head: "Code", value: (row) => row.entity },
  group: {
    head: "Latest group",
    value: (row) => entityName(entities.get(row.entity)?.group ?? ""),
  },
  priority: { head: "Priority", format: decimal, value: (row) => row.priority },
  chance: { head: "Chance", unit: "of over 10% short", format: chance, value: (row) => row.probability_deficient },
  size: { head: "Size", unit: "reserves and premium", format: money, value: (row) => row.reserves_and_premium },
  surplus: { head: "Surplus", format: money, value: (row) => row.surplus },
  reasons: {
    head: "Reasons",
    kind: "prose",
    value: (row) => row.reasons.replaceAll("\n", " "),
    show: (row) =>
      element(
        "ul",
        {},
        row.reasons.split("\n").map((reason) => element("li", {}, reason)),
      ),
  },
});

/** @type {(year: number) => Promise<HTMLElement | null>} */
export async function topOfListCard(year) {
  const rows = await watchListOf(year);
  if (rows.length === 0) {
    return null;
  }

  const { rank, company, size, reasons } = watchColumns(year);
  const all = link({ view: "watch", year: String(year), signal: "" }, "See the whole list.");
  return wide(
    card(
      "Who to look at first",
      [`The watch list of ${year} has ${counted(rows.length, "company", "companies")}. `, all],
      table(rows.slice(0, TOP), [rank, company, size, reasons]),
    ),
  );
}

/** @type {(focus: Focus) => Promise<HTMLElement | null>} */
export async function signalsCard({ results, year }) {
  const signals = results.signals.filter((signal) => signal.year === year);
  if (signals.length === 0) {
    return null;
  }

  const list = await watchListOf(year);
  const own = list.filter((row) => row.entity === results.entity.id);
  const whole = link({ view: "watch", year: String(year), signal: "" }, "See the whole list.");
  const made = card(
    `Number ${number(own[0]?.rank)} of ${number(list.length)} on the watch list of ${year}`,
    [NO_VERDICT, " ", whole],
    table(signals, [
      { head: "Signal", value: (signal) => inWords(signal.code) },
      { head: "Reason", kind: "prose", value: (signal) => signal.message },
    ]),
  );
  made.classList.add("watched");
  return wide(made);
}

/** @typedef {EntitySheets["iris"][0]} IrisRow */

function usualRange(/** @type {IrisRow} */ { low_limit: low, high_limit: high }) {
  return low == null ? `under ${roundPercent(high)}` : `between ${roundPercent(low)} and ${roundPercent(high)}`;
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function irisCard({ results, year }) {
  const ratios = results.iris.filter((row) => row.year === year);
  if (ratios.every((row) => row.unusual === null)) {
    return null;
  }

  /** @type {(when: number) => Column<IrisRow>} */
  function yearColumn(when) {
    const rowOf = (/** @type {IrisRow} */ { ratio }) =>
      results.iris.find((row) => row.year === when && row.ratio === ratio);
    return {
      head: String(when),
      format: percent,
      isNeutral: true,
      value: (row) => rowOf(row)?.value,
      marks: (row) => [rowOf(row)?.unusual && "unusual"],
      show: when === year ? (row) => element("strong", {}, percent(row.value)) : undefined,
    };
  }

  const years = yearsIn(results.iris).filter((one) => one <= year && one > year - IRIS_YEARS);
  const unusual = ratios.filter((row) => row.unusual).length;
  const judged = ratios.filter((row) => row.unusual !== null).length;
  return wide(
    card(
      `IRIS ratios: ${unusual === 0 ? "none" : unusual} of ${judged} unusual in ${year}`,
      "The NAIC’s early-warning ratios, for the whole company.",
      table(ratios, [
        { head: "Ratio", value: (row) => `${row.ratio}. ${row.name}` },
        { head: "Usual range", value: usualRange },
        ...years.map(yearColumn),
        { head: `Why ${MISSING}`, value: (row) => row.note && inWords(row.note) },
      ]),
      note("The formulas follow published descriptions of the ratios, so they may differ from the NAIC’s own figures."),
    ),
  );
}
