// @ts-check
// An entity's place among its peers.
import { payoutLine, peersOf, run, TOTAL } from "report/data.js";
import { card, element, note, tag, wide } from "report/dom.js";
import { decimal, MISSING, number, percent, roundMoney } from "report/format.js";
import { table } from "report/table.js";

const FEW_PEERS = 5;

function sizeOf(/** @type {number} */ sizeClass) {
  const { peer_minimum_premium: least, peer_size_limits: limits } = run.assumptions;
  const [lower, upper] = [least, ...limits.toSorted((a, b) => a - b)].slice(sizeClass - 1);
  const from = roundMoney(Math.max(least, lower));
  return upper === undefined ? `${from} or more` : `${from} to ${roundMoney(upper)}`;
}

const track = (/** @type {Figure} */ percentile) =>
  percentile == null ? MISSING : element("span", { class: "track" }, element("i", { style: `left: ${percentile * 100}%` }));

/** @type {(focus: Focus) => Promise<HTMLElement | null>} */
export async function peersCard(focus) {
  const { entity } = focus.results;
  if (entity.type === "industry") {
    return null;
  }

  const ranks = (await peersOf(focus)).map((measure) => {
    const place = measure.entity.indexOf(entity.id);
    return { ...measure, value: measure.value[place], percentile: measure.percentile[place], format: measure.unit === "fraction" ? percent : decimal };
  });
  if (ranks.length === 0) {
    return wide(
      card(
        "Among its peers",
        `Not ranked: that takes ${roundMoney(run.assumptions.peer_minimum_premium)} of earned premium in the line, and a measure to rank.`,
      ),
    );
  }

  const figures = table(ranks, [
    { head: "Measure", kind: "text", cell: (rank) => rank.caption },
    { head: `This ${entity.type}`, cell: (rank) => element("strong", {}, rank.format(rank.value)) },
    { head: "Percentile", cell: (rank) => (rank.percentile == null ? MISSING : number(Math.round(rank.percentile * 100))) },
    { head: "Lowest to highest", unit: "middle half shaded", kind: "text", cell: (rank) => track(rank.percentile) },
    { head: "First quartile", cell: (rank) => [rank.format(rank.quartiles[0])] },
    { head: "Median", cell: (rank) => [rank.format(rank.quartiles[1])] },
    { head: "Third quartile", cell: (rank) => [rank.format(rank.quartiles[2])] },
    { head: "Peers", unit: "itself included", cell: (rank) => number(rank.count) },
  ]);
  return wide(
    card(
      "Among its peers",
      `${entity.type === "group" ? "Groups" : "Companies"} with ${sizeOf(ranks[0].size_class)} of earned premium in this line. A high percentile means a high value, which is not always good.`,
      figures,
      payoutLine(focus.line) === focus.line &&
        focus.line !== TOTAL &&
        note(tag("assumed"), " The expenses behind the premium deficiency. With Schedule P alone, the loss ratio is the latest accident year’s, without A&O."),
      ranks.some(({ count }) => count < FEW_PEERS) && note(`With fewer than ${FEW_PEERS} peers, quartiles and percentiles say little.`),
    ),
  );
}
