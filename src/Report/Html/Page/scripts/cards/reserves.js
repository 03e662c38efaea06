// @ts-check
// Booked against estimated reserves, and the triangles that the estimates come from.
import { distinct, rowsAt, run, TOTAL } from "report/data.js";
import { card, element, note, wide } from "report/dom.js";
import { lineName, money, percent, wholeNumber } from "report/format.js";
import { lineLink } from "report/route.js";
import { BLANK, table } from "report/table.js";

/** @typedef {EntitySheets["triangles"]} Cells */

/** A probability that rounds to none or to certainty is neither. */
export function chance(/** @type {Figure} */ probability) {
  if (probability === 0) {
    return "under 0.1%";
  }
  return probability === 1 ? "over 99.9%" : percent(probability);
}

/** @type {(results: Results, year: number, lines: string[]) => HTMLElement | null} */
export function reservesCard(results, year, lines) {
  const rows = lines.flatMap((line) => rowsAt(results.reserves, year, line));
  if (rows.length === 0) {
    return null;
  }

  const figures = table(
    rows,
    [
      { head: "Schedule P line", value: (row) => lineName(row.line), show: (row) => lineLink(results, year, row.line) },
      { head: "Booked", format: money, value: (row) => row.booked_reserves },
      { head: "Estimated", format: money, value: (row) => row.estimated_reserves },
      { head: "Low end", unit: "5%", format: money, value: (row) => row.reserves_p05 },
      { head: "High end", unit: "95%", format: money, value: (row) => row.reserves_p95 },
      { head: "Deficiency", format: money, isNeutral: true, value: (row) => row.deficiency },
      { head: "To reserves", format: percent, isNeutral: true, value: (row) => row.deficiency_to_reserves },
      { head: "To surplus", format: percent, isNeutral: true, value: (row) => row.deficiency_to_surplus },
      { head: "Chance", unit: "of over 10%", format: chance, value: (row) => row.probability_deficient },
      { head: "Paid ladder", unit: "no tail", format: money, value: (row) => row.paid_chain_ladder_reserves },
      { head: "Reported ladder", unit: "no tail", format: money, value: (row) => row.reported_chain_ladder_reserves },
    ],
    { isTotal: (row) => row.line === TOTAL },
  );
  return wide(
    card(
      `Reserves at the end of ${year}: booked against estimated`,
      [
        "Net loss and DCC. The deficiency is estimated less booked, so a negative one is a redundancy.",
        lines.includes(TOTAL) && " Choose a line for its triangles.",
      ],
      figures,
      note("This is a statistical screen on Schedule P, and no actuarial opinion."),
    ),
  );
}

/** @type {(cells: Cells, measure: "paid" | "incurred", title: string) => Content} */
function triangle(cells, measure, title) {
  const known = cells.filter((cell) => cell[measure] != null);
  if (known.length === 0) {
    return null;
  }

  const { year, unit } = known[0];
  const cellOf = (/** @type {number} */ accidentYear, /** @type {number} */ age) =>
    known.find((cell) => cell.accident_year === accidentYear && cell.age === age)?.[measure];

  /** @type {(age: number) => Column<number>} */
  const ageColumn = (age) => ({
    head: `Age ${age}`,
    format: wholeNumber,
    value: (accidentYear) => (accidentYear + age - 1 > year ? BLANK : cellOf(accidentYear, age)),
  });
  const ages = distinct(known.map((cell) => cell.age)).sort((a, b) => a - b);
  const accidentYears = distinct(known.map((cell) => cell.accident_year));
  return element(
    "div",
    { class: "titled triangle" },
    element("h3", {}, `${title}, in ${unit === 1 ? "dollars" : "thousands of dollars"}`),
    table(accidentYears, [{ head: "Accident year", value: (accidentYear) => accidentYear }, ...ages.map(ageColumn)]),
  );
}

/** @type {(focus: Focus) => HTMLElement | null} */
export function trianglesCard({ results, year, line }) {
  const cells = rowsAt(results.triangles, year, line);
  if (cells.length === 0) {
    const why = "To keep this file small, it has only those of the industry and of companies on the watch list.";
    const isLeftOut = run.is_crowded && rowsAt(results.reserves, year, line).length > 0;
    return isLeftOut ? wide(card(`Triangles: ${lineName(line)}`, why)) : null;
  }

  const isSum = results.entity.type !== "company";
  return wide(
    card(
      `Triangles: ${lineName(line)}`,
      [
        `Net loss and DCC of the latest ten accident years, from the Schedule P of ${year}.`,
        isSum && " Each accident year adds up the companies that filed it.",
      ],
      triangle(cells, "paid", "Cumulative paid"),
      triangle(cells, "incurred", "Incurred, with bulk and IBNR reserves"),
    ),
  );
}
