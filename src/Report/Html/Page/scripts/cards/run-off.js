// @ts-check
// What the reserves will pay, and whether claims are being paid faster or slower.
import { bar, spanChart } from "report/charts/spans.js";
import { payoutLine, rowsAt, TOTAL } from "report/data.js";
import { card, note, tag } from "report/dom.js";
import { largestFirst } from "report/focus.js";
import { decimal, lineName, money, number, roundMoney } from "report/format.js";
import { UNRELIABLE } from "report/marks.js";
import { folded, table } from "report/table.js";

const LAST_YEAR = 10;

/** @type {(focus: Focus) => HTMLElement | null} */
export function runOffCard({ results, year, line }) {
  const letter = line === TOTAL ? TOTAL : payoutLine(line);
  const payments = rowsAt(results.run_off, year, letter);
  if (payments.length === 0) {
    return null;
  }

  const when = (/** @type {{ future_year: number }} */ { future_year: ahead }) =>
    ahead > LAST_YEAR ? "Later" : String(year + ahead);
  const { reserve_apd: date, reserve_duration: duration } = payments[0];
  return card(
    `Run-off of the reserves: ${lineName(letter)}`,
    `The booked reserves are paid after ${decimal(date)} years on average, and their duration is ${decimal(duration)} years.`,
    spanChart(
      payments.map((row) => bar(when(row), row.paid, money)),
      "Paid",
      roundMoney,
    ),
    note("It spreads the booked reserves along the payout pattern, and is no forecast."),
    folded(
      table(payments, [
        { head: "Year", value: when },
        { head: "Paid", format: money, value: (row) => row.paid },
        { head: "Present value", format: money, value: (row) => row.present_value },
      ]),
    ),
  );
}

/** @type {(focus: Focus, lines: string[]) => HTMLElement | null} */
export function stabilityCard({ results, year, line }, lines) {
  const letter = payoutLine(line === TOTAL ? largestFirst(results, year, lines)[0] : line);
  const dates = rowsAt(results.stability, year, letter).filter((row) => row.date_to_age != null);
  if (dates.length < 2) {
    return null;
  }

  return card(
    `Speed of payment: ${lineName(letter)}`,
    [
      line === TOTAL && "The largest line. ",
      "The average date of each accident year’s first three years of payments. A rise means slower payment.",
    ],
    spanChart(
      dates.map((row) => bar(String(row.accident_year), row.date_to_age, decimal)),
      "Years after the accident",
      number,
    ),
    dates[0].unreliable &&
      note(tag(UNRELIABLE), " With under $100 million of premium a year, chance moves these dates."),
  );
}
