// @ts-check
// Percentages along years or ages. A missing figure leaves a gap.
import { chart, colours, valueAxis } from "report/charts/canvas.js";
import { percent, roundPercent } from "report/format.js";
import { folded, table } from "report/table.js";

/** @typedef {{ title: string, steps: number[], series: Series[], band?: { low: Figure[], high: Figure[] } }} Curves */

export const hasFigures = (/** @type {{ values: Figure[] }} */ { values }) => values.some((value) => value != null);

/** Every year from the first of these to the last. */
export function spanOf(/** @type {number[]} */ years) {
  const first = Math.min(...years);
  return years.length === 0 ? [] : Array.from({ length: Math.max(...years) - first + 1 }, (_, place) => first + place);
}

/** @type {(series: Series, isSmall: boolean) => object} */
function line({ label, colour, values, dashed, bold }, isSmall) {
  const pointRadius = isSmall ? 1.5 : 2.5;
  const isLonePoint = values.filter((value) => value != null).length === 1;
  return {
    label,
    data: values.map((value) => value ?? null),
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: bold ? 2.75 : 1.5,
    borderDash: dashed ? [5, 4] : [],
    order: dashed || bold ? 0 : 1,
    pointRadius: dashed && !isLonePoint ? 0 : pointRadius,
    maxBarThickness: 80,
  };
}

/** @type {(label: string, values: Figure[], fill: string | false) => object} */
const edge = (label, values, fill) => ({
  label,
  data: values.map((value) => value ?? null),
  backgroundColor: colours.band,
  borderWidth: 0,
  pointRadius: 0,
  order: 2,
  fill,
});

/**
 * One of many small charts goes without axis titles. A single step is drawn as bars.
 * @type {(curves: Curves, axis: string, size?: "full" | "small") => HTMLElement}
 */
export function curveChart({ title, steps, series, band }, axis, size = "full") {
  const isSmall = size === "small";
  const edges = band ? [edge("Low end", band.low, false), edge("High end", band.high, "-1")] : [];
  const datasets = /** @type {any[]} */ ([...series.map((one) => line(one, isSmall)), ...edges]);
  return chart(`${axis}, by ${title.toLowerCase()}`, isSmall ? 140 : 270, {
    type: steps.length > 1 ? "line" : "bar",
    data: { labels: steps.map(String), datasets },
    options: {
      interaction: { mode: "index", intersect: false },
      scales: {
        x: {
          grid: { display: false },
          title: { display: !isSmall, text: title },
          ticks: { maxRotation: 0, autoSkipPadding: 12 },
        },
        y: isSmall ? valueAxis("", roundPercent, 5) : valueAxis(axis, roundPercent),
      },
      plugins: {
        tooltip: {
          callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${percent(/** @type {Figure} */ (raw))}` },
        },
      },
    },
  });
}

/** @type {(curves: Curves) => HTMLElement} */
export function curveFigures({ title, steps, series }) {
  /** @type {Column<number>[]} */
  const columns = series.map(({ label, values }) => ({
    head: label,
    format: percent,
    value: (place) => values[place],
  }));
  return folded(table([...steps.keys()], [{ head: title, value: (place) => steps[place] }, ...columns]));
}
