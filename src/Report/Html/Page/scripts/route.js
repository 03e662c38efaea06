// @ts-check
// What is in view stands in the address after the #, so that Back works and a view can be bookmarked.
import { element } from "report/dom.js";

/** @type {() => Route} */
export const currentRoute = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** @type {(changes: Route) => string} */
const address = (changes) => `#${new URLSearchParams(Object.entries({ ...currentRoute(), ...changes }).filter(([, value]) => value))}`;

/** @type {(changes: Route, ...content: Content[]) => HTMLElement} */
export const link = (changes, ...content) => element("a", { href: address(changes) }, content);

export function go(/** @type {Route} */ changes) {
  location.hash = address(changes);
}

/** @type {(label: string, key: keyof Route, chosen: string, options: [value: string, text: string][]) => HTMLElement} */
export function chooser(label, key, chosen, options) {
  const select = element(
    "select",
    { id: key },
    options.map(([value, text]) => element("option", { value }, text)),
  );
  select.value = chosen;
  select.onchange = () => go({ [key]: select.value });
  return element("label", {}, label, select);
}
