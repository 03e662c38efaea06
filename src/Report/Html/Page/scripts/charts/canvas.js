// @ts-check
// What all charts share. A chart is drawn once its canvas is in the page, where it has a size.
import { element } from "report/dom.js";

/** Blue, orange and grey stay apart for readers who confuse red and green. */
export const colours = {
  navy: "#14304f",
  blue: "#1f74b8",
  pale: "#9dc1e0",
  orange: "#e08214",
  band: "#9dc1e066",
  grey: "#8793a0",
  amber: "#e6b84a",
  loss: "#c8502a",
  ink: "#1b2733",
  muted: "#566573",
};

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = colours.muted;
Chart.defaults.font.family = getComputedStyle(document.documentElement).fontFamily;
Chart.defaults.plugins.legend.display = false;

/** @type {WeakMap<HTMLCanvasElement, import("chart.js").ChartConfiguration<any>>} */
const configurations = new WeakMap();

/** @type {<Type extends "bar" | "line">(description: string, height: number, configuration: import("chart.js").ChartConfiguration<Type>) => HTMLElement} */
export function chart(description, height, configuration) {
  const canvas = element("canvas", { role: "img", "aria-label": description });
  configurations.set(canvas, configuration);
  return element("div", { class: "chart", style: `min-height: ${height}px; max-height: ${height * 1.6}px` }, canvas);
}

/** Lets go of the last view's charts, and draws those in an element. */
export function drawCharts(/** @type {HTMLElement} */ view) {
  Object.values(Chart.instances).forEach((drawn) => drawn.destroy());
  for (const canvas of view.querySelectorAll("canvas")) {
    new Chart(canvas, /** @type {import("chart.js").ChartConfiguration} */ (configurations.get(canvas)));
  }
}

// A canvas keeps its size on the screen unless it is told of the paper's. Chart.js would measure that wrongly, as
// the printed page is zoomed.
matchMedia("print").addEventListener("change", () => {
  for (const drawn of Object.values(Chart.instances)) {
    const box = drawn.canvas.parentElement;
    drawn.resize(box?.clientWidth, box?.clientHeight);
  }
});

/** An axis of figures, with a firm line at zero. */
export const valueAxis = (/** @type {string} */ title, /** @type {Format} */ format, mostTicks = 8) => ({
  beginAtZero: true,
  title: { display: title !== "", text: title },
  border: { display: false },
  grid: {
    color: (/** @type {import("chart.js").ScriptableScaleContext} */ { tick }) =>
      tick?.value === 0 ? colours.muted : "#e9edf1",
  },
  ticks: {
    maxTicksLimit: mostTicks,
    maxRotation: 0,
    callback: (/** @type {string | number} */ value) => format(Number(value)),
  },
});

/** @type {(series: { label: string, colour: string }[]) => HTMLElement} */
export const legend = (series) =>
  element(
    "div",
    { class: "legend" },
    series.map(({ label, colour }) => element("span", {}, element("i", { style: `background: ${colour}` }), label)),
  );
