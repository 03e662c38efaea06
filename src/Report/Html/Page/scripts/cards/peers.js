// @ts-check
// An entity's place among its peers.
import { distinct, lettersOf, metrics, PROFIT_MEASURES, ranksOf, run } from "report/data.js";
import { card, element, note, wide } from "report/dom.js";
import { formatOf, MISSING, number, roundMoney, wholeNumber } from "report/format.js";
import { marksOf } from "report/marks.js";
import { link } from "report/route.js";
import { table } from "report/table.js";

const FEW_PEERS = 5;

/** @typedef {Awaited<ReturnType<typeof ranksOf>>[0]} Rank */

const metricOf = (/** @type {Rank} */ rank) => /** @type {Metric} */ (metrics.get(rank.metric));

function sizeOf(/** @type {Rank} */ { size_class: sizeClass }) {
  const { peer_minimum_premium: least, peer_size_limits: limits } = run.assumptions;
  const [lower, upper] = [least, ...limits.toSorted((a, b) => a - b)].slice(sizeClass - 1);
  const from = roundMoney(Math.max(least, lower));
  return upper === undefined ? `${from} or more` : `${from} to ${roundMoney(upper)}`;
}

const track = (/** @type {Figure} */ percentile) =>
  percentile == null
    ? MISSING
    : element("span", { class: "track" }, element("i", { style: `left: ${percentile * 100}%` }));

/**
 * Each row has the format of its own measure.
 * @type {(head: string, figure: "value" | "first_quartile" | "median" | "third_quartile") => Column<Rank>}
 */
const measured = (head, figure) => ({
  head,
  format: number,
  isNeutral: true,
  value: (rank) => rank[figure],
  show: (rank) => element(figure === "value" ? "strong" : "span", {}, formatOf(metricOf(rank))(rank[figure])),
});

/**
 * Estimates are ranked under the line's Schedule P letters.
 * @type {(focus: Focus) => Promise<HTMLElement | null>}
 */
export async function peersCard(focus) {
  const { results, year, line } = focus;
  const { type } = results.entity;
  if (type === "industry") {
    return null;
  }

  const lines = distinct([line, ...lettersOf(line)]);
  const all = (await Promise.all(lines.map((one) => ranksOf({ ...focus, line: one })))).flat();

  // The headline is the latest accident year's profit, or all but the same.
  const [headline, ofAccidentYear] = PROFIT_MEASURES;
  const ranks = all.some(({ metric }) => metric === headline)
    ? all.filter(({ metric }) => metric !== ofAccidentYear)
    : all;
  ranks.sort((a, b) => Number(PROFIT_MEASURES.includes(b.metric)) - Number(PROFIT_MEASURES.includes(a.metric)));
  if (ranks.length === 0) {
    const least = roundMoney(run.assumptions.peer_minimum_premium);
    const why = `Not ranked: that takes ${least} of earned premium in the line, and a reliable measure to rank.`;
    return wide(card("Among its peers", why));
  }

  const sizes = distinct(ranks.map(sizeOf));
  const figures = table(ranks, [
    {
      head: "Measure",
      value: (rank) => metricOf(rank).caption,
      show: (rank) =>
        link(
          { view: "league", type, year: String(year), line: rank.line, measure: rank.metric },
          metricOf(rank).caption,
        ),
      marks: marksOf,
    },
    { head: "Line", value: (rank) => (ranks.every((other) => other.line === line) ? null : rank.line) },
    measured(`This ${type}`, "value"),
    {
      head: "Percentile",
      format: wholeNumber,
      value: ({ percentile }) => (percentile == null ? null : Math.round(percentile * 100)),
    },
    {
      head: "Lowest to highest",
      unit: "middle half shaded",
      isPicture: true,
      value: (rank) => rank.percentile,
      show: (rank) => track(rank.percentile),
    },
    measured("First quartile", "first_quartile"),
    measured("Median", "median"),
    measured("Third quartile", "third_quartile"),
    { head: "Peers", unit: "itself included", format: number, value: (rank) => rank.count },
    { head: "Their premium", value: (rank) => (sizes.length > 1 ? sizeOf(rank) : null) },
  ]);
  const size = sizes.length === 1 ? `${sizes[0]} of earned premium` : "like earned premium";
  return wide(
    card(
      "Among its peers",
      [
        `${type === "group" ? "Groups" : "Companies"} with ${size} in this line. `,
        "A high percentile means a high value, which is not always good. Choose a measure for its league table.",
      ],
      figures,
      ranks.some(({ count }) => count < FEW_PEERS) &&
        note(`With fewer than ${FEW_PEERS} peers, quartiles and percentiles say little.`),
    ),
  );
}
