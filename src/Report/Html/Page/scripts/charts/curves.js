// @ts-check
// Percentages along years or ages. A missing figure leaves a gap.
import { chart, valueAxis } from "report/charts/canvas.js";
import { percent, roundPercent } from "report/format.js";
import { folded, table } from "report/table.js";

/** @typedef {{ title: string, steps: number[], series: Series[] }} Curves */

/**
 * One of many small charts goes without axis titles. A single step is drawn as bars.
 * @type {(curves: Curves, axis: string, size?: "full" | "small") => HTMLElement}
 */
export const curveChart = ({ title, steps, series }, axis, size = "full") =>
  chart(`${axis}, by ${title.toLowerCase()}`, size === "full" ? 270 : 140, {
    type: steps.length > 1 ? "line" : "bar",
    data: {
      labels: steps.map(String),
      datasets: series.map(({ label, colour, values, dashed }) => ({
        label,
        data: values.map((value) => value ?? null),
        borderColor: colour,
        backgroundColor: colour,
        borderWidth: 2,
        borderDash: dashed ? [5, 4] : [],
        order: dashed ? 0 : 1,
        pointRadius: dashed ? 0 : size === "full" ? 2.5 : 1.5,
        maxBarThickness: 80,
      })),
    },
    options: {
      interaction: { mode: "index", intersect: false },
      scales: {
        x: { grid: { display: false }, title: { display: size === "full", text: title }, ticks: { maxRotation: 0, autoSkipPadding: 12 } },
        y: size === "full" ? valueAxis(axis, roundPercent) : valueAxis("", roundPercent, 5),
      },
      plugins: {
        tooltip: { callbacks: { label: ({ datasetIndex, dataIndex }) => `${series[datasetIndex].label}: ${percent(series[datasetIndex].values[dataIndex])}` } },
      },
    },
  });

/** @type {(curves: Curves) => HTMLElement} */
export const curveFigures = ({ title, steps, series }) =>
  folded(
    table(
      [...steps.keys()],
      [
        { head: title, kind: "text", cell: (place) => String(steps[place]) },
        ...series.map(({ label, values }) => ({ head: label, cell: (/** @type {number} */ place) => percent(values[place]) })),
      ],
    ),
  );
