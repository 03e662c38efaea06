// @ts-check
// The states as equal tiles, roughly where they lie, coloured by profit.
import { legend } from "report/charts/canvas.js";
import { element } from "report/dom.js";
import { money, percent } from "report/format.js";
import { address } from "report/route.js";

const grid = `
  AK .  .  .  .  .  .  .  .  .  ME
  .  .  .  .  .  WI .  .  .  VT NH
  WA ID MT ND MN IL MI .  NY MA .
  OR NV WY SD IA IN OH PA NJ CT RI
  CA UT CO NE MO KY WV VA MD DE .
  .  AZ NM KS AR TN NC SC DC .  .
  .  .  .  OK LA MS AL GA .  .  .
  HI .  .  TX .  .  .  .  FL .  .`
  .trim()
  .split(/\s+/);

const bands = [
  { below: -0.1, label: "Under −10%", colour: "#a8420f", ink: "#fff" },
  { below: -0.05, label: "−10% to −5%", colour: "#f0a165", ink: "inherit" },
  { below: 0, label: "−5% to 0", colour: "#fbe1c8", ink: "inherit" },
  { below: 0.05, label: "0 to 5%", colour: "#dbe9f5", ink: "inherit" },
  { below: 0.1, label: "5% to 10%", colour: "#92bde0", ink: "inherit" },
  { below: Infinity, label: "10% and over", colour: "#1b639f", ink: "#fff" },
];

/** @type {(state: string, row: StateRow | undefined) => HTMLElement} */
function tile(state, row) {
  const ratio = row?.economic_profit_ratio;
  const band = bands.find(({ below }) => ratio != null && ratio < below);
  if (!band) {
    return element("span", { class: "none" }, state);
  }

  const attributes = {
    href: address({ state }),
    style: `background: ${band.colour}; color: ${band.ink}`,
    title: `${state}: ${percent(ratio)} of ${money(row?.premiums_earned)}`,
  };
  return element("a", attributes, element("strong", {}, state), element("small", {}, percent(ratio)));
}

/**
 * Territories and other places follow in rows of their own.
 * @type {(rows: StateRow[]) => Content}
 */
export function stateMap(rows) {
  const byState = new Map(rows.map((row) => [row.state, row]));
  const places = [...grid, ...[...byState.keys()].filter((state) => !grid.includes(state))];
  const tiles = places.map((state) => (state === "." ? element("span") : tile(state, byState.get(state))));
  return [element("div", { class: "map" }, tiles), legend(bands)];
}
