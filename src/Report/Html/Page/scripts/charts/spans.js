// @ts-check
// Horizontal bars, each from one figure to another with its text at the side: a plain bar, a step of a bridge, or a range.
import { chart, colours, valueAxis } from "report/charts/canvas.js";
import { UNRELIABLE } from "report/marks.js";

/** @typedef {{ label: string, from: Figure, to: Figure, text: string, colour: string, mark?: Figure }} Span */

const ROW_HEIGHT = 34;
const LETTER_WIDTH = 6.6;
const BOLD_LETTER_WIDTH = 7.4;

/** The room at the right for the spans' texts. */
const textWidth = (/** @type {Span[]} */ spans) =>
  16 + BOLD_LETTER_WIDTH * Math.max(...spans.map(({ text }) => text.length));

/** Breaks a label into at most two lines, so that it takes no more than its share of a narrow chart. */
function wrapped(/** @type {string} */ label, /** @type {number} */ chartWidth) {
  const room = Math.floor((chartWidth * 0.47) / LETTER_WIDTH);
  const cut = label.lastIndexOf(" ", room);
  if (label.length <= room || cut < 0) {
    return label;
  }
  const rest = label.slice(cut + 1);
  return [label.slice(0, cut), rest.length > room ? `…${rest.slice(1 - room)}` : rest];
}

/** @type {(spans: Span[]) => import("chart.js").Plugin<"bar">} */
const annotations = (spans) => ({
  id: "annotations",
  afterDatasetsDraw({ ctx, scales, width }) {
    ctx.save();
    Object.assign(ctx, {
      font: `600 12px ${Chart.defaults.font.family}`,
      textAlign: "right",
      textBaseline: "middle",
      fillStyle: colours.ink,
    });
    spans.forEach(({ text, mark }, place) => {
      const y = scales.y.getPixelForValue(place);
      ctx.fillText(text, width - 1, y);
      if (mark != null) {
        ctx.fillRect(scales.x.getPixelForValue(mark) - 1.5, y - 11, 3, 22);
      }
    });
    ctx.restore();
  },
});

/** A mark may lie outside every bar. */
function roomForMarks(/** @type {Span[]} */ spans) {
  const marks = spans.map(({ mark }) => mark).filter((mark) => mark != null);
  return marks.length === 0 ? {} : { suggestedMin: Math.min(...marks), suggestedMax: Math.max(...marks) };
}

/** @type {(spans: Span[], axis: string, format: Format) => HTMLElement} */
export const spanChart = (spans, axis, format) =>
  chart(`${axis}. ${spans.map(({ label, text }) => `${label}: ${text}`).join("; ")}`, spans.length * ROW_HEIGHT + 56, {
    type: "bar",
    data: {
      labels: spans.map(({ label }) => label),
      datasets: [
        {
          data: spans.map(({ from, to }) => (from == null || to == null ? null : [from, to])),
          backgroundColor: spans.map(({ colour }) => colour),
          maxBarThickness: 17,
          borderRadius: 2,
          borderSkipped: false,
        },
      ],
    },
    options: {
      indexAxis: "y",
      layout: { padding: { right: textWidth(spans) } },
      scales: {
        x: { ...valueAxis(axis, format), ...roomForMarks(spans) },
        y: {
          grid: { display: false },
          border: { display: false },
          ticks: {
            autoSkip: false,
            color: colours.ink,
            callback(_, place) {
              return wrapped(spans[place].label, this.chart.width - textWidth(spans));
            },
          },
        },
      },
      plugins: { tooltip: { callbacks: { label: ({ dataIndex }) => spans[dataIndex].text } } },
    },
    plugins: [annotations(spans)],
  });

/** @type {(label: string, value: Figure, format: Format, colour?: string) => Span} */
export const bar = (label, value, format, colour = colours.blue) => ({
  label,
  from: 0,
  to: value,
  text: format(value),
  colour,
});

/** @type {(label: string, values: Figure[], mark: Figure, format: Format) => Span} */
export function range(label, values, mark, format) {
  const known = values.filter((value) => value != null).sort((a, b) => a - b);
  const from = known[0];
  const to = known.at(-1);
  return {
    label,
    from,
    to,
    mark,
    colour: colours.pale,
    text: from === to ? format(from) : `${format(from)} to ${format(to)}`,
  };
}

/**
 * Puts the word in place of the figure, whose bar would set the chart's scale.
 * @type {(span: Span) => Span}
 */
export const unreliableSpan = (span) => ({ ...span, from: null, to: null, mark: null, text: UNRELIABLE });
