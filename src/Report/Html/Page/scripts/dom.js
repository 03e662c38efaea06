// @ts-check
// Builds elements. Strings only ever become text nodes, so nothing in a user's files can act as markup.

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Record<string, string>, ...content: Content[]) => HTMLElementTagNameMap[Tag]} */
export function element(tag, attributes = {}, ...content) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...nodes(content));
  return made;
}

/** @type {(content: Content) => (Node | string)[]} */
export function nodes(content) {
  if (Array.isArray(content)) {
    return content.flatMap(nodes);
  }
  return content ? [content] : [];
}

/** An element that page.html is known to have. */
export const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @type {(title: Content, about: Content, ...content: Content[]) => HTMLElement} */
export const card = (title, about, ...content) =>
  element(
    "section",
    { class: "card" },
    element("h2", {}, title),
    about && element("p", { class: "about" }, about),
    content,
  );

/** Makes a card span the page. */
export function wide(/** @type {HTMLElement} */ narrow) {
  narrow.classList.add("wide");
  return narrow;
}

/** Cards that stand two in a row, of which an odd last one spans the page. */
export function paired(/** @type {(HTMLElement | null)[]} */ cards) {
  const present = cards.filter((one) => one !== null);
  if (present.length % 2 === 1) {
    wide(present[present.length - 1]);
  }
  return present;
}

let isMoreOpen = false;

/** Folds away the cards that few readers need. Once opened, it stays open from one view to the next. */
export function more(/** @type {string} */ title, /** @type {Content[]} */ ...cards) {
  const made = element("details", { class: "more" }, element("summary", {}, title), element("div", {}, cards));
  made.open = isMoreOpen;
  made.ontoggle = () => (isMoreOpen = made.open);
  return nodes(cards).length > 0 && made;
}

/** @type {(title: string, about: Content, ...controls: Content[]) => HTMLElement} */
export const heading = (title, about, ...controls) =>
  element(
    "div",
    { class: "heading" },
    element("div", {}, element("h1", {}, title), element("p", {}, about)),
    element("div", { class: "controls" }, controls),
  );

/** @type {(label: Content, action: () => void) => HTMLElement} */
export function button(label, action) {
  const made = element("button", { type: "button" }, label);
  made.onclick = action;
  return made;
}

/** A mark such as "assumed expenses". Its first word gives its colour. */
export const tag = (/** @type {string} */ words) =>
  element("span", { class: "tag", "data-kind": words.split(" ")[0] }, words);

export const note = (/** @type {Content[]} */ ...content) => element("p", { class: "note" }, content);

export const notice = (/** @type {Content[]} */ ...content) => element("p", { class: "notice" }, content);
