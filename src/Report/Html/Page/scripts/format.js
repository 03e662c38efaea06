// @ts-check
// Figures and names as text. A figure that could not be computed is never shown as a number.
import { entities, lines, TOTAL } from "report/data.js";

export const MISSING = "n/a";
export const MINUS = "−";

/** @type {(options: Intl.NumberFormatOptions) => Format} */
function formatter(options) {
  const format = new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
  return (figure) => (figure == null ? MISSING : format.format(figure).replace("-", MINUS));
}

const dollars = /** @type {const} */ ({ style: "currency", currency: "USD" });
const largeMoney = formatter({
  ...dollars,
  notation: "compact",
  minimumSignificantDigits: 4,
  maximumSignificantDigits: 4,
});
const smallMoney = formatter({ ...dollars, trailingZeroDisplay: "stripIfInteger" });

/** @type {Format} */
export const money = (figure) => (Math.abs(figure ?? 0) < 10_000 ? smallMoney : largeMoney)(figure);
export const roundMoney = formatter({ ...dollars, notation: "compact", maximumSignificantDigits: 4 });
export const percent = formatter({ style: "percent", minimumFractionDigits: 1 });
export const finePercent = formatter({ style: "percent", minimumFractionDigits: 2 });
export const roundPercent = formatter({ style: "percent", maximumFractionDigits: 1 });
export const decimal = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
export const number = formatter({});
export const wholeNumber = formatter({ maximumFractionDigits: 0 });

export const formatOf = (/** @type {Metric} */ metric) => (metric.unit === "fraction" ? percent : decimal);

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const lineName = (/** @type {string} */ line) =>
  line === TOTAL ? "All lines" : `${lines.get(line)?.name} (${line})`;

export const entityName = (/** @type {string} */ id) => entities.get(id)?.name || id;

const plain = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/**
 * Tests whether a text has all the words of a query, whatever their case and accents. A code may have leading zeros.
 * @type {(query: string) => (text: string) => boolean}
 */
export function hasWords(query) {
  const words = plain(query).trim().split(/\s+/).map(withoutLeadingZeros);
  return (text) => {
    const searched = plain(text);
    return words.every((word) => searched.includes(word));
  };
}

export const withoutLeadingZeros = (/** @type {string} */ word) => word.replace(/^0+(?=\d+$)/, "");
