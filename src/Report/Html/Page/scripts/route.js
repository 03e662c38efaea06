// @ts-check
// What is in view stands in the address after the #, so that Back works and a view can be bookmarked.
import { run, TOTAL } from "report/data.js";
import { element } from "report/dom.js";
import { entityName, lineName } from "report/format.js";

/** @type {() => Route} */
export const currentRoute = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** An empty value takes its key out of the address. */
export function address(/** @type {Route} */ changes) {
  const entries = Object.entries({ ...currentRoute(), ...changes });
  return `#${new URLSearchParams(entries.filter(([, value]) => value))}`;
}

/** @type {(changes: Route, ...content: Content[]) => HTMLElement} */
export const link = (changes, ...content) => element("a", { href: address(changes) }, content);

/** @type {(entity: string, changes?: Route) => HTMLElement} */
export const entityLink = (entity, changes = {}) =>
  link({ view: "company", entity, line: "", ...changes }, entityName(entity));

/** @type {(results: Results, year: number, line: string) => HTMLElement} */
export const lineLink = ({ entity }, year, line) =>
  link({ view: "company", entity: entity.id, year: String(year), line }, lineName(line));

export function go(/** @type {Route} */ changes) {
  location.hash = address(changes);
}

/** @type {<T extends string | number>(label: string, key: keyof Route, chosen: T, choices: T[], textOf?: (choice: T) => string) => HTMLElement} */
export function chooser(label, key, chosen, choices, textOf = String) {
  const options = choices.map((choice) => element("option", { value: String(choice) }, textOf(choice)));
  const select = element("select", { id: key }, options);
  select.value = String(chosen);
  select.onchange = () => go({ [key]: select.value });
  return element("label", {}, label, select);
}

/** @type {(year: number, years: number[]) => HTMLElement} */
export function yearChooser(year, years) {
  const latestFirst = years.toSorted((a, b) => b - a);
  return chooser("Year", "year", year, latestFirst);
}

/** @type {(line: string, lines: string[]) => HTMLElement} */
export function lineChooser(line, lines) {
  const totalFirst = lines.toSorted((a, b) => Number(b === TOTAL) - Number(a === TOTAL));
  return chooser("Line", "line", line, totalFirst, lineName);
}

/**
 * The choice that the address asks for, if it is one of these.
 * @type {<T extends string | number>(asked: string | undefined, choices: T[]) => T | undefined}
 */
export const among = (asked, choices) => choices.find((choice) => String(choice) === asked);

const hasGroups = run.entities.some(({ type }) => type === "group");

/** Whether companies or groups are to be ranked. */
export const typeOf = (/** @type {Route} */ route) => (hasGroups && route.type === "group" ? "group" : "company");

/** @type {(label: string, route: Route) => Content} */
export const typeChooser = (label, route) =>
  hasGroups &&
  chooser(label, "type", typeOf(route), ["company", "group"], (type) => (type === "group" ? "Groups" : "Companies"));
