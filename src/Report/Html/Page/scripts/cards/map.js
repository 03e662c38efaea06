// @ts-check
// The states as equal tiles, roughly where they lie, coloured by profit.
import { legend } from "report/charts/canvas.js";
import { element } from "report/dom.js";
import { money, percent } from "report/format.js";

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

/** @type {(state: string, row: Tables["states"][0] | undefined) => HTMLElement} */
function tile(state, row) {
  const ratio = row?.insurance_profit_ratio;
  const band = ratio == null ? undefined : bands.find(({ below }) => ratio < below);
  return band
    ? element(
        "div",
        { style: `background: ${band.colour}; color: ${band.ink}`, title: `${state}: ${percent(ratio)} of ${money(row?.premiums_earned)}` },
        element("strong", {}, state),
        element("small", {}, percent(ratio)),
      )
    : element("div", { class: "none" }, state);
}

/**
 * Territories and other places follow in rows of their own.
 * @type {(rows: Tables["states"]) => Content}
 */
export function stateMap(rows) {
  const places = [...grid, ...rows.map((row) => row.state).filter((state) => !grid.includes(state))];
  return [
    element(
      "div",
      { class: "map" },
      places.map((state) =>
        state === "."
          ? element("span")
          : tile(
              state,
              rows.find((row) => row.state === state),
            ),
      ),
    ),
    legend(bands),
  ];
}
