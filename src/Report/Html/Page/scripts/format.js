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
const largeMoney = formatter({ ...dollars, notation: "compact", minimumSignificantDigits: 4, maximumSignificantDigits: 4 });
const smallMoney = formatter({ ...dollars, trailingZeroDisplay: "stripIfInteger" });

/** @type {Format} */
export const money = (figure) => (Math.abs(figure ?? 0) < 10_000 ? smallMoney : largeMoney)(figure);
export const roundMoney = formatter({ ...dollars, notation: "compact", maximumSignificantDigits: 4 });
export const percent = formatter({ style: "percent", minimumFractionDigits: 1 });
export const roundPercent = formatter({ style: "percent", maximumFractionDigits: 1 });
export const decimal = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
export const number = formatter({});

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const lineName = (/** @type {string} */ line) => (line === TOTAL ? "All lines" : `${lines.get(line)?.name} (${line})`);

export const entityName = (/** @type {string} */ id) => entities.get(id)?.name || id;
